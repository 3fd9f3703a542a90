"""The saved answer to each part, against enumeration and HiGHS."""

import json
from fractions import Fraction
from itertools import combinations

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import tracer
from tests.support import highs
from tests.support.awkward import dot
from tests.support.questions import asked, is_feasible, solution, value, vertices

questions = st.randoms(use_true_random=True).map(asked)
quick = settings(max_examples=60)


def answer(question, ask):
    assume(question.has(ask))
    (part,) = json.loads(tracer.solve(question.spec(ask)).to_json())["parts"]
    assert part["ask"] == ask
    return part


def asking(question, ask):
    return next(part for part in question.parts if part["ask"] == ask)


def matrix_of(standard_form, names):
    return [[row.coefficients.get(name, 0) for name in names] for row in standard_form.equations]


@quick
@given(questions)
def test_a_graph_has_each_vertex_once(question):
    listed = [tuple(map(Fraction, each.values())) for each in answer(question, "graph")["vertices"]]
    assert sorted(listed) == sorted(vertices(question.problem))


@quick
@given(questions)
def test_a_points_verdicts(question):
    found, problem = answer(question, "check-point"), question.problem
    point, (_, best) = asking(question, "check-point")["point"], highs.outcome(problem)
    assert found["feasible"] == is_feasible(problem, point)
    assert found["vertex"] == (tuple(point) in vertices(problem))
    assert found["optimal"] == (found["feasible"] and best == pytest.approx(value(problem, point)))


@quick
@given(questions)
def test_every_choice_of_columns_is_solved(question):
    bases, form = answer(question, "basic-solutions")["bases"], _standard_form(question)
    choices = list(combinations(form.columns, len(form.equations)))
    assert [tuple(each["basis"]) for each in bases] == choices
    for each in bases:
        values = solution(matrix_of(form, each["basis"]), form.rhs)
        assert each["feasible"] == (values is not None and all(x >= 0 for x in values))
        if values is None:
            assert each["point"] is None
        else:
            point = dict.fromkeys(form.columns, 0) | dict(zip(each["basis"], values, strict=True))
            assert {name: Fraction(x) for name, x in each["point"].items()} == point


@quick
@given(questions)
def test_a_basis_verdicts(question):
    found, form = answer(question, "check-basis"), _standard_form(question)
    basis = asking(question, "check-basis")["basis"]
    matrix = matrix_of(form, basis)
    values = solution(matrix, form.rhs)
    assert found["singular"] == (values is None)
    if values is None:
        assert not found["optimal"]
        return
    prices = solution(list(zip(*matrix, strict=True)), [form.costs.get(x, 0) for x in basis])
    columns = zip(*matrix_of(form, form.columns), strict=True)
    costs = [
        form.costs.get(x, 0) - dot(prices, a) for x, a in zip(form.columns, columns, strict=True)
    ]
    assert found["feasible"] == all(x >= 0 for x in values)
    assert found["dual_feasible"] == all(cost >= 0 for cost in costs)
    assert found["optimal"] == (found["feasible"] and found["dual_feasible"])
    if found["optimal"]:
        assert float(Fraction(found["objective"])) == pytest.approx(
            highs.outcome(question.problem)[1]
        )


def _standard_form(question):
    return tracer.solve(question.spec("standard-form")).parts[0].standard_form


@quick
@given(questions)
def test_parts_leave_the_problems_own_keys_as_they_were_and_pass_the_audit(question):
    trace = tracer.solve(question.spec())
    saved = json.loads(trace.to_json())
    assert [part["ask"] for part in saved.pop("parts")] == [part["ask"] for part in question.parts]
    assert saved == json.loads(tracer.solve(question.keys).to_json())
    assert tracer.verify(trace).to_json() == trace.to_json()


@quick
@given(questions)
def test_a_stopped_solve_starts_as_the_whole_one_does(question):
    steps = answer(question, "simplex")["steps"]
    whole = json.loads(tracer.solve(question.keys).to_json())["steps"]
    assert [step["tableau"] for step in steps] == [step["tableau"] for step in whole[: len(steps)]]


def test_a_part_has_its_own_options_and_a_flag_beats_them():
    spec = {"maximize": "x + 2 y", "subject_to": ["x + y <= 4"]}
    spec["parts"] = ["simplex", {"ask": "simplex", "rule": "bland"}]
    assert [part.steps[0].entering for part in tracer.solve(spec).parts] == ["y", "x"]
    assert [part.steps[0].entering for part in tracer.solve(spec, rule="dantzig").parts] == [
        "y"
    ] * 2
