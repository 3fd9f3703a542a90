from fractions import Fraction

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import tracer
from tests.support import highs
from tests.support.awkward import awkward_problems, dot
from tests.support.cases import pivots_of


@given(awkward_problems())
def test_outcome_agrees_with_highs_and_passes_the_audit(problem):
    trace = tracer.solve(problem.spec())
    status, objective = highs.outcome(problem)
    assert trace.status == status
    if status == "optimal":
        assert float(trace.objective) == pytest.approx(objective, abs=1e-7)
    tracer.verify(trace)


@given(awkward_problems())
def test_other_optima_are_found_exactly_when_there_are_any(problem):
    trace = tracer.solve(problem.spec())
    assume(trace.status == "optimal")
    best = trace.objective - problem.constant
    face = [*problem.rows, (problem.costs, best, best)]
    moves = False
    for j, name in enumerate(problem.names):
        for sign in (1, -1):
            costs = [sign * (k == j) for k in range(len(problem.names))]
            status, least = highs.minimum(costs, face, problem.bounds)
            moves |= status == "unbounded" or least < sign * trace.solution[name] - 1e-6
    assert bool(trace.other_optima) == moves


@given(awkward_problems())
def test_certificate_holds_by_its_definition(problem):
    """Worked from the generator's own numbers, so that it shares nothing with our audit."""
    trace = tracer.solve(problem.spec())
    certificate, sign = trace.certificate, 1 if problem.sense == "minimize" else -1
    ranges = [limits for _, *limits in problem.rows] + problem.bounds
    assume(all(None in limits or limits[0] <= limits[1] for limits in ranges))
    if trace.status == "unbounded":
        point, ray = ([v[x] for x in problem.names] for v in (certificate.point, certificate.ray))
        assert sign * dot(problem.costs, ray) < 0
        for distance in (0, 10**9):
            x = [p + distance * r for p, r in zip(point, ray, strict=True)]
            values = [dot(row, x) for row, *_ in problem.rows] + x
            for value, (lower, upper) in zip(values, ranges, strict=True):
                assert lower is None or value >= lower
                assert upper is None or value <= upper
        return
    optimal = trace.status == "optimal"
    y = [sign * d for d in certificate.duals] if optimal else [-f for f in certificate.farkas]
    costs = [sign * c * optimal for c in problem.costs]
    reduced = [c - dot(y, [row[j] for row, *_ in problem.rows]) for j, c in enumerate(costs)]
    # A multiplier of the wrong sign meets a limit of None, and fails here.
    bound = sum(m * limits[m < 0] for m, limits in zip(y + reduced, ranges, strict=True) if m)
    assert bound == sign * (trace.objective - problem.constant) if optimal else bound > 0


@given(awkward_problems(), st.data())
def test_choosing_the_rules_own_pivots_changes_nothing(problem, data):
    trace = tracer.solve(problem.spec())
    made = pivots_of(trace)
    count = data.draw(st.integers(0, len(made)))
    again = tracer.solve(problem.spec(), pivots=[":".join(pivot) for pivot in made[:count]])
    assert (pivots_of(again), again.objective) == (made, trace.objective)
    tracer.verify(again)


def test_numbers_beyond_pythons_limit_on_printing():
    rows = ["x1 <= 1e900"] + [f"x{j + 1} <= 1e900 x{j}" for j in range(1, 6)]
    trace = tracer.solve({"maximize": "x6", "subject_to": rows})
    assert tracer.verify(trace).objective == Fraction(10**5400)
