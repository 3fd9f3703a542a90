import pytest

import tracer
from tests.support.cases import PROBLEMS, pivots_of
from tests.support.traps import DUAL_CYCLE, EARLY_RAY

RULES = ["dantzig", "bland", "greatest-improvement", "steepest-edge"]


def solved(source, **options):
    return tracer.verify(tracer.solve(source, **options))


def refusal(source, **options):
    with pytest.raises(tracer.InputError) as caught:
        tracer.solve(source, **options)
    return str(caught.value)


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("m", ["M", 100])
@pytest.mark.parametrize("status", EARLY_RAY)
def test_big_m_is_not_fooled_by_an_early_unbounded_column(status, m, rule):
    trace = solved(EARLY_RAY[status], method="big-m", big_m=m, rule=rule)
    assert trace.status == status
    if m == "M" and rule in ("bland", "greatest-improvement"):
        assert trace.steps[0].kind == "undecided"


@pytest.mark.parametrize(
    ("spec", "symptom"),
    [
        ({"minimize": "5 x", "subject_to": ["x >= 1", "x <= 3"]}, "an artificial stays positive"),
        (
            {"minimize": "-5 x", "subject_to": ["y - x >= 1", "y - 2 x <= 3"]},
            "the problem is feasible",
        ),
        (
            {"minimize": "-5 x", "subject_to": ["-x + y = 1", "y <= 3"]},
            "penalised problem is unbounded",
        ),
    ],
)
def test_a_small_m_is_reported_and_never_an_answer(spec, symptom):
    options = {"method": "big-m", "artificials": "no-slack"}
    truth = tracer.solve(spec)
    message = refusal(spec, big_m=2, **options)
    assert "M = 2 is too small" in message
    assert symptom in message
    assert "big_m: 20 is enough" in message
    assert solved(spec, big_m=20, **options).objective == truth.objective


def test_the_auxiliary_method_has_the_one_variable_x0():
    trace = solved(PROBLEMS / "auxiliary.yaml")
    assert trace.steps[0].columns == ("x1", "x2", "x3", "x4", "x5", "x0")
    assert next(trace.tableaux()).column("x0") == {"x3": -1, "x4": -1, "x5": -1}
    assert pivots_of(trace)[0] == ("x0", "x4")


def test_the_auxiliary_variable_avoids_the_users_name():
    trace = solved({"minimize": "x0", "subject_to": ["x0 >= 1"]}, method="auxiliary")
    assert pivots_of(trace)[0] == ("y0", "s1")


def test_the_dual_method_keeps_its_reduced_costs_non_negative():
    trace = solved(PROBLEMS / "dual-simplex.yaml")
    assert pivots_of(trace) == [("x2", "x3"), ("x1", "x4")]
    assert all(min(tableau.reduced_costs().values()) >= 0 for tableau in trace.tableaux())


def test_the_dual_method_from_a_given_basis_with_chosen_pivots():
    trace = solved(PROBLEMS / "dual-simplex.yaml", basis="x4,x3", pivots="x1:x4")
    assert (pivots_of(trace)[0], trace.objective) == (("x1", "x4"), 11)
    assert "are x2:x3, x1:x4" in refusal(PROBLEMS / "dual-simplex.yaml", pivots="x1:x3")


def test_the_dual_method_survives_a_cycle():
    assert solved(DUAL_CYCLE, on_cycle="stop").status == "cycling"
    assert solved(DUAL_CYCLE).objective == solved(DUAL_CYCLE, method="two-phase").objective


@pytest.mark.parametrize(
    ("name", "scores"),
    [("greatest-improvement", ["-8", "-24"]), ("steepest-edge", ["-1/2", "-4/3"])],
)
def test_a_rule_records_its_scores(name, scores):
    choice = solved(PROBLEMS / f"{name}.yaml").steps[0].entering_choice
    assert (choice.variable, list(map(str, choice.scores.values()))) == ("x2", scores)


@pytest.mark.parametrize("inverse", ["explicit", "product", "lu"])
def test_the_revised_form_never_pivots_a_tableau(inverse, monkeypatch):
    monkeypatch.setattr("tracer.model.solves.tableau.Tableau.pivot", None)
    trace = tracer.solve(PROBLEMS / "klee-minty.yaml", form="revised", inverse=inverse)
    updates = [step.working.updates for step in trace.steps]
    assert updates == ([0] * 8 if inverse == "explicit" else [0, 1, 2, 3, 4, 0, 1, 2])


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"method": "dual", "form": "revised"}, "tableau"),
        ({"method": "dual", "rule": "steepest-edge"}, "picks a row"),
        ({"method": "dual", "ties": "first-row"}, "between columns"),
        ({"method": "auxiliary", "artificials": "all"}, "no row an artificial"),
        ({"big_m": 5}, "does not use"),
        ({"method": "big-m", "big_m": 0}, "positive"),
        ({"inverse": "lu"}, "only the revised form"),
        ({"form": "revised", "reinvert": 2}, "never inverted again"),
        ({"figure": "columns"}, "sums them all to 1"),
    ],
)
def test_options_that_make_no_sense_are_refused(options, reason):
    assert reason in refusal(PROBLEMS / "bakery.yaml", **options)
