"""`tracer verify` audits the saved answer to each part."""

import json
import re
from fractions import Fraction

import pytest

import tracer

PROBLEM = {
    "maximize": "3 x1 + 5 x2",
    "subject_to": ["x1 <= 4", "2 x2 <= 12", "3 x1 + 2 x2 <= 18"],
}
PARTS = [
    {"ask": "graph"},
    {"ask": "standard-form"},
    {"ask": "basic-solutions"},
    {"ask": "simplex", "stop_after": 1},
    {"ask": "read-tableau", "number": 2, "hide": 2},
    {"ask": "dual"},
    {"ask": "check-point", "point": [2, 6]},
    {"ask": "check-point", "point": [4, 3]},
    {"ask": "check-basis", "basis": ["x1", "x2", "x4"]},
    {"ask": "check-basis", "basis": ["x1", "x3", "x5"]},
    {"ask": "sensitivity"},
]
# These say what was asked, or are the whole solve, whose audit has its own tests.
GIVEN = ("asked", "options", "solve")
# One of many that would do.
FREE = ("through", "test", "direction", "certificate")


def changed(value):
    """Each copy of some JSON with one number or verdict changed, and the path to it."""
    if isinstance(value, bool):
        yield (), not value
    elif isinstance(value, str) and re.fullmatch(r"-?[0-9/]+", value):
        yield (), str(Fraction(value) + 1)
    elif isinstance(value, dict):
        for key in (key for key in value if key not in (*GIVEN, *FREE)):
            yield from (((key, *path), value | {key: new}) for path, new in changed(value[key]))
    elif isinstance(value, list):
        for k, item in enumerate(value):
            for path, new in changed(item):
                yield (k, *path), [*value[:k], new, *value[k + 1 :]]


def passes(trace, part, file):
    file.write_text(json.dumps(trace | {"parts": [part]}))
    try:
        tracer.verify(file)
    except tracer.AuditError as error:
        assert f"part (a), {part['ask']}" in str(error)  # noqa: PT017
        return False
    return True


@pytest.mark.parametrize("asked", PARTS, ids=str)
def test_any_changed_number_or_verdict_fails(asked, tmp_path):
    trace, file = json.loads(tracer.solve(PROBLEM, parts=[asked]).to_json()), tmp_path / "t.json"
    (part,) = trace["parts"]
    assert passes(trace, part, file)
    changes = list(changed(part))
    assert changes
    assert [path for path, wrong in changes if passes(trace, wrong, file)] == []


@pytest.mark.parametrize(("ask", "key"), [("graph", "vertices"), ("basic-solutions", "bases")])
def test_a_lost_entry_fails(ask, key, tmp_path):
    trace = json.loads(tracer.solve(PROBLEM, parts=ask).to_json())
    (part,) = trace["parts"]
    shorter = {name: part[name][1:] for name in (key, "corners") if name in part}
    assert not passes(trace, part | shorter, tmp_path / "t.json")
