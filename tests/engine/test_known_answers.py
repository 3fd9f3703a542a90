import json

import tracer
from tests.support.cases import LECTURES, REPORTS, TEXTBOOK, each_spec


def solved(path):
    trace = tracer.solve(path)
    tracer.verify(trace)
    return json.loads(trace.to_json())


@each_spec(LECTURES)
def test_lecture_cell_for_cell(path):
    expected, trace = json.loads(path.with_suffix(".expected.json").read_text()), solved(path)
    assert (trace["status"], trace["objective"]) == (expected["status"], expected["objective"])
    pivots = [[s["entering"], s["leaving"]] for s in trace["steps"]]
    assert [pivot for pivot in pivots if all(pivot)] == expected["pivots"]
    steps = iter(trace["steps"])
    for tableau in expected["tableaux"]:
        assert any(tableau.items() <= step.items() for step in steps), tableau


@each_spec(REPORTS)
def test_problem_that_broke_another_solver(path):
    expected, trace = json.loads((REPORTS / "expected.json").read_text())[path.name], solved(path)
    assert (trace["status"], trace["objective"]) == (expected["status"], expected["objective"])


@each_spec(TEXTBOOK)
def test_textbook_duals_and_ranges(path):
    trace = solved(path)
    found = {key: trace[key] for key in ("status", "objective", "sensitivity")} | trace[
        "certificate"
    ]
    assert found == json.loads((TEXTBOOK / "expected.json").read_text())[path.name]
