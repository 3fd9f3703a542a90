import os
import subprocess
import sys
import zipfile

from hatchling.builders.wheel import WheelBuilder

from tests.support.cases import ROOT


def test_the_wheel_works_from_any_folder(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    site, elsewhere = tmp_path / "site", tmp_path / "aulas de março"
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(site)
    elsewhere.mkdir()

    def python(*words):
        environment = os.environ | {"PYTHONPATH": str(site)}
        command = [sys.executable, *words]
        return subprocess.check_output(command, cwd=elsewhere, env=environment, text=True)

    assert python("-c", "import tracer; print(tracer.__file__)").startswith(str(site))
    python("-m", "tracer", "new")
    python("-m", "tracer", "render", "problem.yaml", "--engine", "typst")
    assert (elsewhere / "output" / "problem.pdf").read_bytes().startswith(b"%PDF")
    assert (site / "tracer" / "py.typed").exists()
