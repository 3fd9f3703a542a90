"""Parts are read wherever options are, and one that cannot be asked is refused at its line."""

import json

import pytest

import tracer

DOORS = """\
maximize: 3 x1 + 5 x2
subject_to: [x1 <= 4, 2 x2 <= 12, 3 x1 + 2 x2 <= 18]
parts:
  - dual
"""
WIDE = "maximize: [1, 1, 1, 1, 1, 1]\nsubject_to: [x1 <= 1, x2 <= 1, x3 <= 1, x4 <= 1, x5 <= 1]\n"


def asks(spec):
    return [part.asked.ask for part in spec.parts]


@pytest.mark.parametrize(
    ("part", "reason"),
    [
        ("grpah", "Did you mean graph"),
        ("{points: 3}", "does not say what it asks"),
        ("{ask: graph, point: [1, 2]}", "key of graph called point"),
        ("{ask: graph, paper: letter}", "holds for the whole problem"),
        ("{ask: graph, points: many}", "points"),
        ("formulate", "needs a story"),
        ("check-point", "needs a point"),
        ("{ask: check-point, point: [1, 2, 3]}", "which makes 2, not 3"),
        ("{ask: check-point, point: {x1: 1, x9: 2}}", "no variable x9"),
        ("{ask: check-point, point: {x1: 1}}", "x2"),
        ("{ask: check-basis, basis: [x1, x2]}", "which makes 3, not 2"),
        ("{ask: check-basis, basis: [x1, x2, x9]}", "no column x9"),
        ("{ask: check-basis, basis: [x1, x1, x2]}", "x1 twice"),
        ("{ask: read-tableau, number: 9}", "no tableau 9"),
        ("{ask: read-tableau, number: 0}", "1 or more"),
        ("{ask: read-tableau, hide: 40}", "at most 6 cells"),
        ("{ask: read-tableau, form: revised}", "cannot go with this form"),
        ("{ask: simplex, stop_after: -1}", "0 or more"),
        ("{ask: simplex, pivots: x9}", "x9"),
        ("text", "needs a text"),
        (r"{ask: text, text: 'Is \(b[nine]\) enough?'}", "nine"),
        (r"{ask: text, text: '$\foo$', markup: markdown}", r"\foo"),
    ],
)
@pytest.mark.parametrize(
    "command", [["solve"], ["solve", "--json"], ["render", "--format", "html"]], ids=" ".join
)
def test_a_part_that_cannot_be_asked_is_refused_at_its_line(run, spec, command, part, reason):
    result = run(*command, spec(f"{DOORS}  - {part}\n"))
    assert result.exit_code == 2
    assert "spec.yaml:5" in result.output
    assert reason in " ".join(result.output.split())


@pytest.mark.parametrize(
    ("ask", "reason"), [("graph", "two variables"), ("basic-solutions", "at most 126")]
)
def test_a_problem_too_large_for_a_part(run, spec, ask, reason):
    result = run("solve", spec(f"{WIDE}parts:\n  - {ask}\n"))
    assert (result.exit_code, "spec.yaml:4" in result.output) == (2, True)
    assert reason in result.output


def test_hints_that_would_give_another_part_away_are_refused(run, spec):
    result = run("solve", spec(f"{DOORS}  - {{ask: simplex, hints: faded}}\n  - standard-form\n"))
    assert (result.exit_code, "spec.yaml:5" in result.output) == (2, True)


def test_the_flag_and_the_keyword_replace_a_specs_parts(run, spec):
    result = run("solve", spec(DOORS), "--parts", "graph,standard-form", "--json")
    assert [part["ask"] for part in json.loads(result.stdout)["parts"]] == [
        "graph",
        "standard-form",
    ]
    parts = ["graph", {"ask": "check-point", "point": {"x2": 6, "x1": 2}}]
    assert tracer.solve(spec(DOORS), parts=parts).parts[1].optimal


def test_a_sets_entry_beats_its_defaults(spec):
    spec(DOORS.partition("parts")[0], "doors.yaml")
    entries = "[doors.yaml, {file: doors.yaml, parts: [graph, simplex]}]"
    read = tracer.load(spec(f"defaults: {{parts: [dual]}}\nproblems: {entries}\n"))
    assert list(map(asks, read.problems)) == [["dual"], ["graph", "simplex"]]


def test_a_spec_that_is_written_out_again_keeps_its_parts(run, spec, tmp_path):
    source = spec(f"{DOORS}  - {{ask: check-point, point: [1/2, 6], points: 2, language: pt}}\n")
    assert run("new", "clean.yaml", "--from", source).exit_code == 0
    assert tracer.solve(tmp_path / "clean.yaml").parts == tracer.solve(source).parts
