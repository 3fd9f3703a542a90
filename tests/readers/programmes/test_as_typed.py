"""An ordinary file gives the same problem as a clean one, or a message that names the cause."""

import json
import os
import subprocess
import sys

import pytest

import tracer
from tests.support.cases import TYPED

CLEAN = "maximize: -3 x1 + 1/2 x2\nsubject_to:\n  - -x1 + 2.5 x2 <= 10\n  - x1 + x2 >= 1\n"
EXPECTED = json.loads((TYPED / "expected.json").read_text())


@pytest.fixture
def problem(spec):
    return lambda text: tracer.load(spec(text)).problem


@pytest.mark.parametrize("name", EXPECTED)
def test_the_samples(name, run):
    result, expected = run("solve", TYPED / name, "--json"), EXPECTED[name]
    if "refused" in expected:
        assert result.exit_code == 2
        assert expected["refused"] in result.stderr
    else:
        assert json.loads(result.stdout).items() >= expected.items()


@pytest.mark.parametrize(
    "row",
    [
        "−x₁ + 2.5x₂ ≤ 10",
        "–𝑥1 + 2½ 𝑥2 ⩽ 10;",
        "-x1\u00a0+\u20092,5·x2 ≦ 10.",
        r"$-x_{1} + \frac{5}{2} \cdot x_2 &\leq 10, \\$",
        r'"-x_1 + \tfrac52 x_2 \le 10"',
        r"\(-x_1 + 2{,}5\,x_2 \leqslant 10\)",
        "- x1 + 2.5 x2 <= 10",
        "2.5*x2 =< 10 + x1",
        "5 x2/2 - (x1 + 3) <= 7",
        "10 => 25e-1 x2 - x1",
        "-x1 + 2.5 x2 <= 010",
        "-x1 + 2.5 x2 < 10",
    ],
)
def test_a_row_in_any_spelling(row, problem, caplog):
    assert problem(CLEAN.replace("-x1 + 2.5 x2 <= 10", row)) == problem(CLEAN)
    assert ["< is read as <=" in message for message in caplog.messages] == [True] * (" < " in row)


@pytest.mark.parametrize(
    "text",
    [
        "MAX: z = -3 x1 + 0,5 x2\ns.t.: [-x1 + 2,5 x2 <= 10, x1 + x2 >= 1, x1, x2 >= 0]",
        "Maximise: - 3 x1 + x2/2\nConstraints: |\n  -x1 + 2.5 x2 <= 10\n  x1 + x2 >= 1",
        "maximizar: -3 x1 + ½ x2\nRestrições:\n\t- -x1 + 2.5 x2 <= 10\n  - x1 + x2 >= 1",
        "maximizar: -3 x1 + .5 x2\nsujeto a:\n  -x1 + 2.5 x2 <= 10\n  x1 + x2 >= 1",
        "max: [-3; 0,5]\nA: [[-1; 2,5], [1; 1]]\nb: [10, 1]\nrelations: [<=, >=]",
        "max: [-3, 1/2]\nA:\n  - - -1\n    - 2.5\n  - - 1\n    - 1\nb: [10, 1]\nrelations: [≤, ≥]",
    ],
)
def test_a_spec_in_any_layout(text, problem):
    assert problem(text) == problem(CLEAN)


def test_the_number_of_a_line_is_no_factor(problem, caplog):
    assert problem(CLEAN.replace("10", r"10 \quad (2)").replace("x2\n", "x2  (0)\n")) == problem(
        CLEAN
    )
    assert len(caplog.messages) == 2


def test_names_and_signs(problem):
    read = problem(
        "title: Week 3: duals\nvariables: [no, on, feijão, x1, x2, x3, x4]\nmin: no + on + feijão\n"
        "st:\n  yes: x1 + x2 + x3 + x4 == 1\n  signs: x1, ..., x3 <= 0\n  more: x4 unrestricted"
    )
    assert (read.title, [row.name for row in read.constraints]) == ("Week 3: duals", ["yes"])
    limits = [(variable.lower, variable.upper) for variable in read.variables]
    assert limits == [(0, None)] * 3 + [(None, 0)] * 3 + [(None, None)]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("max: 2,5 x + 1.000 y", "could be in thousands"),
        ("max: 1.000.000 x", "decimals or thousands"),
        (r"max: 2\frac{1}{2} x", "a sum or a product"),
        ("max:\n  - 3 x + y", "a bullet or a minus"),
        ("max: x\nst: |\n  - x <= 1\n  - y <= 1", "a bullet or a minus"),
        ("max: x\nmaximise: y", "given twice"),
        ("max: x1\nst: x1 + ... + x4 <= 1", "what the dots stand for"),
        ("max: x²", "not linear"),
        ("max: x + y\nst: (2) x + y <= 4", "the number of the line"),
        ("max: 1 1/2 x", "a sum or a product"),
        ("max: x1\nst: х1 <= 4", "their alphabet"),
    ],
)
def test_what_has_two_readings_is_refused(text, words, problem):
    with pytest.raises(tracer.InputError, match=words):
        problem(text)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_encodings_and_line_ends(encoding, line_end, problem, tmp_path):
    text, path = f"title: Ração – 5 €\n{CLEAN}", tmp_path / "lição 1.yaml"
    path.write_bytes(text.replace("\n", line_end).encode(encoding))
    assert tracer.load(path).problem == problem(text)


def test_a_console_with_a_windows_code_page(spec):
    path = spec(f"title: Ω ≤ я\n{CLEAN}metod: ≤", "lição 1.yaml")
    command = [sys.executable, "-m", "tracer", "solve", path]
    legacy = os.environ | {"PYTHONIOENCODING": "cp1252"}
    assert subprocess.run(command, env=legacy, capture_output=True).returncode == 2
    spec(f"title: Ω ≤ я\n{CLEAN}", path.name)
    assert "Ω ≤ я" in subprocess.check_output(command, env=legacy).decode()


def test_integer_variables_are_kept_whole_unless_relaxed(run, spec):
    path = spec("max: x + y\nst: [2 x + y <= 4]\nbounds: [x integer, y binary]")
    assert json.loads(run("solve", path, "--json").stdout)["objective"] == "2"
    assert json.loads(run("solve", "--relax", path, "--json").stdout)["objective"] == "5/2"
