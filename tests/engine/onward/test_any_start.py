"""The dual method from a start that is not dual feasible."""

from collections import Counter

import pytest

import tracer
from tests.support import highs
from tests.support.cases import PROBLEMS
from tests.support.onward import from_any_start
from tests.support.tampering import unnoticed

EXAMPLE = PROBLEMS / "dual-any-start.yaml"


def test_the_outcome_is_that_of_highs():
    seen = Counter()
    for seed in range(300):
        problem = from_any_start(seed)
        trace = tracer.verify(tracer.solve(problem.spec(), sensitivity=True))
        assert (trace.status, pytest.approx(trace.objective)) == highs.outcome(problem), seed
        if slack := trace.steps[0].bound:
            seen[trace.status] += 1
            seen["released"] += any(
                step.entering == slack and not step.dual_leaving for step in trace.steps
            )
            for tableau in list(trace.tableaux())[1:]:
                assert not tableau.improving()
    assert len(seen) == 4
    assert min(seen.values()) > 3


def test_m_is_a_symbol():
    assert [str(step.cost) for step in tracer.solve(EXAMPLE).steps][:2] == ["0", "-2M"]


@pytest.mark.parametrize(
    ("options", "says"),
    [
        ({"form": "revised"}, "needs a tableau"),
        ({"pivots": "x1"}, "makes its own pivots"),
        ({"parts": "read-tableau"}, "depend on M"),
        ({"parts": [{"ask": "simplex", "stop_after": 1}]}, "no place to stop"),
    ],
)
def test_what_cannot_go_with_m_is_refused(options, says):
    with pytest.raises(tracer.InputError, match=says):
        tracer.solve(EXAMPLE, **options)


def test_the_audit_notices_any_changed_number():
    assert unnoticed(tracer.solve(EXAMPLE), "steps") == []
