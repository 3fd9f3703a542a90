"""LP and MPS files. Those that other tools wrote lie in the folder TRACER_PUBLIC_CASES."""

import json
import os
from pathlib import Path

import pytest

import tracer
from tests.support.engines import ENGINES
from tests.support.pages import least_margin, pdf_text

PUBLIC = Path(os.environ.get("TRACER_PUBLIC_CASES", "no public cases"))
EXPECTED = json.loads((PUBLIC / "expected.json").read_text()) if PUBLIC.is_dir() else {}
public = pytest.mark.skipif(not EXPECTED, reason="TRACER_PUBLIC_CASES names no folder")

LP = "Maximize\n obj: 2 x + 0.1 y\nSubject To\n c: x + y <= 4\n{}\nEnd\n"
MPS = "NAME t\nROWS\n N obj\n {} c\nCOLUMNS\n x obj 1 c 1 $ a comment\nRHS\n rhs c 4\n{}\nENDATA\n"


@public
@pytest.mark.parametrize("name", EXPECTED)
def test_the_public_problems(name):
    trace, expected = tracer.solve(PUBLIC / name), EXPECTED[name]
    assert (trace.status, str(trace.objective)) == (expected["status"], str(expected["objective"]))
    assert bool(trace.certificate.farkas) == (trace.status == "infeasible")


@public
@pytest.mark.needs("pdftotext")
@pytest.mark.parametrize("engine", ENGINES)
def test_afiro_in_brief(engine, tmp_path):
    pdf = tracer.render(PUBLIC / "afiro.mps", tmp_path, engine=engine, detail="brief")[0]
    assert "406659" in pdf_text(pdf)
    assert least_margin(pdf) > 19.5


@pytest.mark.parametrize(
    ("kind", "spread", "limits"),
    [("L", 3, (1, 4)), ("L", -3, (1, 4)), ("G", -3, (4, 7)), ("E", 3, (4, 7)), ("E", -3, (1, 4))],
)
def test_ranges(kind, spread, limits, spec):
    path = spec(MPS.format(kind, f"RANGES\n r c {spread}"), "a.mps")
    (row,) = tracer.load(path).problem.constraints
    assert (row.lower, row.upper) == limits


@pytest.mark.parametrize(
    ("name", "text", "objective", "words"),
    [
        ("a.mps", "*SENSE:Maximize\n" + MPS.format("L", ""), 4, "only a comment"),
        ("a.mps", MPS.format("G", " rhs obj 10"), -6, "minus its constant"),
        ("a.mps", MPS.format("L", "BOUNDS\n UP b x -1"), None, "unbounded below"),
        ("a.mps", MPS.format("G", " other c 9"), 4, "only the first set"),
        ("a.lp", LP.format("").removesuffix("End\n"), 8, "no End"),
        ("a.lp", LP.format("\\* constant term = 10 *\\\nsemi"), 18, "only a comment"),
    ],
)
def test_where_tools_disagree_there_is_a_warning(name, text, objective, words, spec, caplog):
    assert tracer.solve(spec(text, name)).objective == objective
    assert words in caplog.text


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.lp", LP.format("General\n x")),
        ("a.lp", LP.format("Binary\n x")),
        ("a.mps", MPS.format("L", "BOUNDS\n BV b x")),
        ("a.mps", MPS.format("L", "").replace(" x obj", " m 'MARKER' 'INTORG'\n x obj")),
    ],
)
def test_integer_variables_are_read_as_such(name, text, spec):
    trace = tracer.solve(spec(text, name))
    assert [variable.name for variable in trace.problem.variables if variable.integer] == ["x"]
    assert trace.nodes


@pytest.mark.parametrize(
    ("name", "text", "line", "words"),
    [
        ("a.lp", LP.format(" d: [ x ^ 2 ] <= 1"), 5, "not linear"),
        ("a.lp", LP.format(" d: x <= 1 + y"), 5, "right-hand side"),
        ("a.lp", LP.format("SOS\n s: x"), 5, "cannot stand here"),
        ("a.lp", LP.format(" d: 2(x + y) <= 1"), 5, "cannot hold"),
        ("a.lp", LP.format(" d: x/2 <= 1"), 5, "cannot hold x/2"),
        ("a.mps", MPS.format("L", " rhs d 1"), 9, "no row d"),
        ("a.mps", MPS.format("L", "BOUNDS\n SC b x 1"), 10, "SC is no bound"),
        ("a.mps", MPS.format("L", "QUADOBJ"), 9, "no section"),
        ("a.mps", MPS.format("L", "").removesuffix("ENDATA\n"), None, "cut short"),
    ],
)
def test_a_fault_has_its_line(name, text, line, words, spec):
    with pytest.raises(tracer.InputError, match=words) as caught:
        tracer.load(spec(text, name))
    assert caught.value.faults[0].line == line
