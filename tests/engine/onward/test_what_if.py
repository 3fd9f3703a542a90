"""A what-if against a fresh solve of the changed problem, and against HiGHS."""

from collections import Counter

import pytest
from msgspec.structs import replace

import tracer
from tests.support import highs
from tests.support.cases import PROBLEMS
from tests.support.onward import with_a_change
from tests.support.tampering import unnoticed

DOORS = {
    "maximize": "3 x1 + 5 x2",
    "subject_to": ["x1 <= 4", "2 x2 <= 12", {"glass": "3 x1 + 2 x2 <= 18"}],
}


def answer(spec=DOORS, **keys):
    return tracer.solve(spec, parts=[{"ask": "what-if", **keys}]).parts[0]


def test_the_outcome_is_that_of_the_changed_problem():
    seen = Counter()
    for seed in range(300):
        before, part, after = with_a_change(seed)
        trace = tracer.verify(tracer.solve(before.spec(), parts=[part]))
        (found,) = trace.parts
        fresh = tracer.solve(after.spec(), method="two-phase", rule="dantzig")
        assert (found.status, found.objective) == (fresh.status, fresh.objective), seed
        assert (found.status, pytest.approx(found.objective)) == highs.outcome(after), seed
        if found.old_basis_fails in ("neither", "feasibility", "optimality"):
            assert found.steps[0].basis[: len(found.origin.basis)] == found.origin.basis
            assert (len(found.steps) == 1 and found.status == "optimal") == (
                found.old_basis_fails == "neither"
            )
        seen[found.old_basis_fails] += 1
    assert len(seen) == 7


@pytest.mark.parametrize(
    ("keys", "fails", "objective", "pivots"),
    [
        ({"b": {2: 24}}, "feasibility", 45, 1),
        ({"b": {"glass": 20}}, "neither", 38, 0),
        ({"c": {"x1": 9}}, "optimality", 51, 1),
        ({"A": {3: {"x1": 2}}}, "neither", 39, 0),
        ({"add_constraint": "x1 + x2 <= 7"}, "feasibility", 33, 1),
        ({"add_constraint": "x1 = 1"}, "feasibility", 33, 1),
        ({"add_variable": {"name": "x9", "c": 4, "A": [2, 3, 1]}}, "neither", 36, 0),
        ({"A": {3: {"x1": 0}}}, "singular", 42, 2),
        ({"b": {2: 24}, "c": {"x1": 9}}, "both", 51, 2),
    ],
)
def test_a_textbook_problem(keys, fails, objective, pivots):
    found = answer(**keys)
    assert (found.old_basis_fails, found.objective) == (fails, objective)
    assert sum(step.is_pivot for step in found.steps) == pivots


def test_a_dropped_row_that_moves_is_no_longer_redundant():
    spec = {"minimize": "x", "subject_to": ["x + y = 2", "2 x + 2 y = 4"]}
    assert (answer(spec, b={2: 5}).old_basis_fails, answer(spec, b={2: 5}).status) == (
        "not-redundant",
        "infeasible",
    )
    assert answer(spec, b={1: 3, 2: 6}).old_basis_fails == "neither"


@pytest.mark.parametrize(
    ("keys", "says"),
    [
        ({}, "needs a change"),
        ({"b": {"glas": 1}}, "Did you mean glass"),
        ({"b": {3: 1, "glass": 2}}, "constraint 3 is given twice"),
        ({"b": 4}, "b must say what each number is for"),
        ({"c": {"x7": 1}}, "there is no variable x7"),
        ({"A": {1: 2}}, "A must say"),
        ({"add_constraint": "x1 + y <= 3"}, "there is no variable y"),
        ({"add_constraint": "x1 < 3"}, "strict"),
        ({"add_variable": {"name": "x1", "c": 1, "A": [1, 1, 1]}}, "has a variable x1 already"),
        ({"add_variable": {"name": "x3", "c": 1, "A": [1, 1, 1]}}, "names: {slack: s}"),
        ({"add_variable": {"name": "v", "c": 1, "A": [1]}}, "one number a constraint: 3, not 1"),
        ({"add_variable": {"name": "v"}}, "needs just a name, a cost c and a column A"),
    ],
)
def test_a_change_that_makes_no_sense_is_refused(keys, says):
    with pytest.raises(tracer.InputError) as raised:
        answer(**keys)
    assert says in str(raised.value)


@pytest.mark.parametrize("part", [1, 2, 3, 4])
def test_the_audit_notices_any_changed_number(part):
    trace = tracer.solve(PROBLEMS / "what-if.yaml")

    alone = replace(trace, parts=trace.parts[part : part + 1])
    assert unnoticed(alone, "parts", 0, but=("before", "options", "format", "steps")) == []
