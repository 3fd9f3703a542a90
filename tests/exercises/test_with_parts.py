"""Problems that are drawn for a question in parts."""

import pytest
import yaml

import tracer
from tests.support.pages import pdf_text
from tracer.model.exact.numbers import dot


def check_can_be_drawn(spec):
    graph = tracer.solve(spec, parts="graph").parts[0]
    assert all(x.denominator == 1 and abs(x) <= 10 for at in graph.vertices for x in at.values())
    for row in spec.problem.constraints:
        assert any(dot(row.coefficients, at) in (row.lower, row.upper) for at in graph.vertices)


@pytest.mark.parametrize("order", [{}, {"constraints": 3}, {"with": ["phase-one"]}], ids=str)
def test_a_graph_has_its_corners_on_the_grid_and_no_idle_constraint(order):
    entries = [{"generate": order} for _ in range(10)]
    drawn = tracer.load({"defaults": {"parts": ["graph", "simplex"]}, "problems": entries}, seed=7)
    assert len({str(spec.problem) for spec in drawn.problems}) == 10
    for spec in drawn.problems:
        check_can_be_drawn(spec)


def test_generate_writes_the_parts_into_its_specs(run, tmp_path):
    assert run("generate", "--parts", "graph,dual", "--seed", 3, "-o", "new").exit_code == 0
    (written,) = (tmp_path / "new").glob("*.yaml")
    assert "graph" in str(yaml.safe_load(written.read_text()))
    read = tracer.load(written)
    for spec in getattr(read, "problems", [read]):
        assert [part.asked.ask for part in spec.parts] == ["graph", "dual"]
        check_can_be_drawn(spec)


def test_a_graph_of_three_variables_cannot_be_ordered(run, spec):
    result = run("solve", spec("problems:\n  - {generate: {variables: 3}, parts: [graph]}\n"))
    assert result.exit_code == 2
    assert "two variables" in result.output


@pytest.mark.needs("pdftotext")
def test_each_student_of_a_roster_gets_the_parts(run, spec, tmp_path):
    quiz = spec("problems:\n  - {generate: {}, parts: [graph, dual]}\n", "quiz.yaml")
    roster = spec("id,name\n1,Ana\n2,Bo\n", "class.csv")
    modes = ["--mode", "sheet", "--mode", "key", "--engine", "typst"]
    assert run("render", quiz, "--roster", roster, *modes, "-o", "out").exit_code == 0
    sheets = [pdf_text(path) for path in (tmp_path / "out").rglob("*-sheet.pdf")]
    assert len(set(sheets)) >= 2
    assert all("(b) Write the dual" in sheet for sheet in sheets)
