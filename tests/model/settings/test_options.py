import json
import shutil
import subprocess
import sys

from tests.support.cases import PROBLEMS, ROOT

SEED = "    seed: int = "
NEW = '    spare_lines: Annotated[int, Meta(le=9)] = option(2, "Lines to spare.")\n'


def test_one_line_gives_a_new_option_its_flag_key_keyword_and_schema(tmp_path):
    for folder in ("tracer", "templates"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    module = tmp_path / "tracer" / "model" / "settings" / "options.py"
    module.write_text(module.read_text("utf-8").replace(SEED, NEW + SEED), "utf-8")
    (tmp_path / "spec.yaml").write_text("minimize: x\nspare_lines: 4")

    def python(*words):
        command = [sys.executable, *words]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8")

    def saved(*words):
        return json.loads(python("-m", "tracer", "solve", "--json", *words).stdout)["options"]

    assert "--spare-lines N" in python("-m", "tracer", "render", "--help").stdout
    assert saved(PROBLEMS / "bakery.yaml", "--spare-lines", "7")["spare_lines"] == 7
    assert saved("spec.yaml")["spare_lines"] == 4
    keyword = "import tracer; tracer.load('spec.yaml', spare_lines=10)"
    assert "spare_lines must be a whole number from 0 to 9" in python("-c", keyword).stderr
    assert json.loads(python("-m", "tracer", "schema").stdout)["properties"]["spare_lines"] == {
        "description": "Lines to spare.",
        "type": "integer",
        "minimum": 0,
        "maximum": 9,
        "default": 2,
    }
