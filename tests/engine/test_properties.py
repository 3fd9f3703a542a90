import copy
from fractions import Fraction

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import tracer
from tests.support import highs
from tests.support.awkward import FORMS, any_method, dot
from tests.support.cases import pivots_of


@given(any_method())
def test_outcome_agrees_with_highs_and_passes_the_audit(problem):
    trace = tracer.solve(problem.spec())
    status, objective = highs.outcome(problem)
    assert trace.status == status
    if status == "optimal":
        assert float(trace.objective) == pytest.approx(objective, abs=1e-7)
    tracer.verify(trace)


@given(any_method())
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


@given(any_method())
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


@given(any_method(), st.data())
def test_choosing_the_rules_own_pivots_changes_nothing(problem, data):
    trace = tracer.solve(problem.spec())
    assume(all(step.kind != "undecided" for step in trace.steps))
    made = pivots_of(trace)
    count = data.draw(st.integers(0, len(made)))
    again = tracer.solve(problem.spec(), pivots=[":".join(pivot) for pivot in made[:count]])
    assert (pivots_of(again), again.objective) == (made, trace.objective)
    tracer.verify(again)


@given(any_method())
def test_every_form_makes_the_tableaus_pivots(problem):
    plain = {"form": "tableau", "inverse": "explicit", "reinvert": 5}
    tableau = tracer.solve(problem.spec(), **plain)
    for form in FORMS:
        other = tracer.solve(problem.spec(), **plain | form)
        assert (pivots_of(other), other.certificate) == (pivots_of(tableau), tableau.certificate)


@given(any_method(), st.data())
def test_within_a_range_highs_agrees_with_the_price(problem, data):
    trace = tracer.solve(problem.spec())
    assume(trace.status == "optimal")

    def inside(interval, current):
        low, high = interval
        ends = (current - 9 if low is None else low, current + 9 if high is None else high)
        assert ends[0] <= current <= ends[1]
        return data.draw(st.sampled_from(ends))

    j = data.draw(st.integers(0, len(problem.costs) - 1))
    moved = copy.deepcopy(problem)
    moved.costs[j] = inside(trace.sensitivity.cost[j], problem.costs[j])
    same_point = dot(moved.costs, map(trace.solution.get, problem.names)) + problem.constant
    assert highs.outcome(moved) == ("optimal", pytest.approx(float(same_point), abs=1e-6))
    for i, (row, lower, upper) in enumerate(problem.rows):
        side, moved = trace.ranging.rhs[i].side, copy.deepcopy(problem)
        current = lower if side == ">=" else upper
        new = inside(trace.sensitivity.rhs[i], current)
        moved.rows[i] = (row, lower if side == "<=" else new, upper if side == ">=" else new)
        predicted = trace.objective + trace.certificate.duals[i] * (new - current)
        assert highs.outcome(moved) == ("optimal", pytest.approx(float(predicted), abs=1e-6))


def test_numbers_beyond_pythons_limit_on_printing():
    rows = ["x1 <= 1e900"] + [f"x{j + 1} <= 1e900 x{j}" for j in range(1, 6)]
    trace = tracer.solve({"maximize": "x6", "subject_to": rows})
    assert tracer.verify(trace).objective == Fraction(10**5400)
