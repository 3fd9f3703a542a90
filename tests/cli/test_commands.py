import json
import subprocess
import sys
from pathlib import Path

import pytest

import tracer
from tests.support.cases import LECTURES, PROBLEMS
from tracer.cli import main

MAXIMIZE = LECTURES / "maximize.yaml"


def test_json_trace(run):
    result = run("solve", MAXIMIZE, "--json")
    trace = json.loads(result.stdout)
    assert (result.exit_code, result.stderr) == (0, "")
    assert (trace["format"], trace["status"], trace["objective"]) == (1, "optimal", "60")
    assert trace["solution"] == {"x1": "2", "x2": "2"}
    assert trace["certificate"] == {"duals": ["0", "9", "3"]}
    first, _, last = trace["steps"]
    assert (first["kind"], first["entering"], first["leaving"]) == ("pivot", "x1", "s2")
    assert first["leaving_choice"]["ratios"] == {"s1": "5", "s2": "3"}
    assert (last["kind"], last["entering"], last["leaving"]) == ("end", None, None)


def test_detail_result_leaves_the_tableaux_out(run):
    steps = json.loads(run("solve", MAXIMIZE, "--json", "--detail", "result").stdout)["steps"]
    assert ["tableau" in step for step in steps] == [False] * 3


def test_piped_text_is_plain(run):
    text = run("solve", MAXIMIZE).stdout
    assert "[2]" in text
    assert "\x1b" not in text


@pytest.mark.parametrize(
    ("words", "status"),
    [
        (["solve", PROBLEMS / "infeasible.yaml"], 0),
        (["solve", PROBLEMS / "unbounded.yaml"], 0),
        (["solve", PROBLEMS / "cycling.yaml", "--on-cycle", "stop"], 0),
        (["solve", MAXIMIZE, "--max-pivots", "1"], 1),
        (["solve", MAXIMIZE, "--rule", "fastest"], 2),
        (["solve", MAXIMIZE, "--pivots", "s1"], 2),
        (["solve", "absent.yaml"], 2),
        (["solve", "--no-such-flag"], 2),
        (["verify", MAXIMIZE], 2),
        (["render", MAXIMIZE, "-o", MAXIMIZE / "inside"], 1),
    ],
)
def test_exit_status_and_streams(run, words, status):
    result = run(*words)
    assert result.exit_code == status
    assert (bool(result.stdout), bool(result.stderr)) == (status == 0, status != 0)


def test_one_bad_file_stops_no_other(run, spec):
    assert run("render", spec("minimize: x y"), MAXIMIZE, "--format", "tex").exit_code == 2
    assert Path("output/maximize.tex").exists()


def test_verify(run):
    saved = run("solve", MAXIMIZE, "--json").stdout
    Path("right.json").write_text(saved)
    Path("wrong.json").write_text(saved.replace('["54", "0", "-3"', '["54", "0", "-4"'))
    Path("later.json").write_text(saved.replace('"format": 1', '"format": 99'))
    right, wrong, later = (run("verify", f"{name}.json") for name in ("right", "wrong", "later"))
    assert (right.exit_code, wrong.exit_code, later.exit_code) == (0, 1, 2)
    assert "step 2 (pivot): the cell in row 0, column x2 is -4, but should be -3" in wrong.stderr
    assert "Upgrade" in later.stderr


def test_new_writes_a_spec_that_solves_and_replaces_nothing(run):
    assert run("new").exit_code == 0
    assert tracer.solve("problem.yaml").objective == 340
    Path("problem.yaml").write_text("mine")
    assert (run("new").exit_code, Path("problem.yaml").read_text()) == (2, "mine")


def test_schema_and_version(run):
    assert "subject_to" in json.loads(run("schema").stdout)["properties"]
    assert run("--version").stdout == f"tracer {tracer.__version__}\n"


@pytest.mark.parametrize("command", ["", *main.commands])
def test_help_has_an_example(run, command):
    assert f"  tracer {command}" in run(*command.split(), "--help").stdout.partition("Example")[2]


@pytest.mark.parametrize("flags", [[], ["--json"]])
def test_a_closed_pipe_is_quiet(flags):
    command = [sys.executable, "-m", "tracer", "solve", PROBLEMS / "cycling.yaml", *flags]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert process.stderr.read() == b""


def test_solving_loads_no_heavy_library():
    code = "import sys, tracer.cli; tracer.cli.main(standalone_mode=False); print(*sys.modules)"
    command = [sys.executable, "-c", code, "solve", PROBLEMS / "bakery.yaml"]
    loaded = subprocess.check_output(command, encoding="utf-8").splitlines()[-1].split()
    assert "tracer.writers.terminal.text" in loaded
    assert {"sympy", "typst", "jinja2", "pypdf", "wcwidth"} & set(loaded) == set()
