"""Inputs that are easily misread, and whole programmes in the forms of course sheets."""

import json

import pytest

import tracer
from tests.support.cases import CASES

EXPECTED = {
    folder / name: expected
    for folder in (CASES / "misread", CASES / "pasted")
    for name, expected in json.loads((folder / "expected.json").read_text()).items()
}
READABLE = [path for path, expected in EXPECTED.items() if "refused" not in expected]


@pytest.mark.parametrize("path", EXPECTED, ids=lambda path: path.name)
def test_each_gives_its_answer(path, run):
    expected = EXPECTED[path]
    result = run("solve", path, "--json", *expected.get("flags", []))
    if "refused" in expected:
        assert (result.exit_code, expected["refused"] in result.stderr) == (2, True)
        return
    trace = json.loads(result.stdout)
    variables = trace["problem"]["variables"]
    assert (trace["status"], trace["objective"]) == (expected["status"], expected["objective"])
    assert len(variables) == expected["variables"]
    assert "note:" in result.stderr or not expected.get("note")
    free = {each["name"] for each in variables if each["lower"] is each["upper"] is None}
    assert free >= set(expected.get("free", []))


@pytest.mark.parametrize("path", READABLE, ids=lambda path: path.name)
def test_a_clean_spec_states_the_same_problem_and_needs_no_note(path, run, caplog):
    assert run("new", "clean.yaml", "--from", path).exit_code == 0
    original = tracer.load(path, relax=True)
    caplog.clear()
    clean = tracer.load("clean.yaml", relax=True)
    assert clean.problem == original.problem
    assert caplog.messages == []
