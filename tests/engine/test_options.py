from fractions import Fraction

import pytest

import tracer
from tests.support.cases import LECTURES, PROBLEMS, REPORTS, pivots_of

MIXED = {
    "minimize": "x1 + x2 + x3",
    "subject_to": ["x1 + x2 <= 4", "x1 - x2 + 2 x3 = 6", "x1 + 2 x2 >= 1"],
}
SMALL = {"maximize": "2 x1 + 5 x2", "subject_to": ["x1 <= 4", "x1 + x2 <= 6", "x2 <= 5"]}
TIED = {"maximize": "x1", "subject_to": ["x1 + x2 <= 2", "x1 + 2 x2 <= 2", "x1 - x2 <= 2"]}


def refusal(source, **options):
    with pytest.raises(tracer.InputError) as caught:
        tracer.solve(source, **options)
    return str(caught.value)


@pytest.mark.parametrize(
    ("setting", "basis"),
    [
        ("needed", ("x4", "x3", "y3")),
        ("no-slack", ("x4", "y2", "y3")),
        ("all", ("y1", "y2", "y3")),
    ],
)
def test_artificials(setting, basis):
    assert tracer.solve(MIXED, artificials=setting).steps[0].basis == basis


@pytest.mark.parametrize(("rule", "first"), [("dantzig", "x2"), ("bland", "x1")])
def test_rule(rule, first):
    assert tracer.solve(SMALL, rule=rule).steps[0].entering == first


@pytest.mark.parametrize(
    ("ties", "leaving"), [("smallest-index", "x3"), ("first-row", "x4"), ("lexicographic", "x5")]
)
def test_ties(ties, leaving):
    step = tracer.solve(TIED, ties=ties, basis="x4,x3,x5").steps[0]
    assert (step.leaving, step.leaving_choice.by) == (leaving, ties)
    assert step.leaving_choice.tied == ("x4", "x3", "x5")


def test_lexicographic_rule_compares_the_first_basis_where_a_row_starts_negative():
    spec = {"maximize": "x2", "subject_to": ["-x1 + x2 <= 0", "-2 x1 + x2 <= 0", "x1 <= 1"]}
    step = tracer.solve(spec, ties="lexicographic").steps[0]
    assert step.leaving_choice.comparison.columns == ("x3", "x4", "x5")
    assert step.leaving == "x4"


def test_names_are_numbered_by_row():
    trace = tracer.solve(MIXED, names={"slack": "s", "surplus": "e", "artificial": "a"})
    assert trace.steps[0].columns == ("x1", "x2", "x3", "s1", "e3", "a3")


def test_added_names_avoid_the_users_own():
    trace = tracer.solve({"minimize": "s1 + y1", "subject_to": ["s1 + y1 >= 1", "s1 + y1 <= 3"]})
    assert trace.steps[0].columns == ("s1", "y1", "s2", "s3", "y2")


def test_every_kind_of_variable_is_mapped_back():
    trace = tracer.solve(
        {
            "maximize": "a - b + c - d + e + 10",
            "subject_to": ["b - a >= -9"],
            "bounds": ["1 <= a <= 4", "b free", "c <= -2", "d >= -3", "e = 1/2"],
        }
    )
    assert trace.objective == Fraction(41, 2)
    assert [trace.solution[name] for name in "cde"] == [-2, -3, Fraction(1, 2)]
    assert trace.solution["a"] - trace.solution["b"] == 9


def test_duals_are_shadow_prices():
    assert tracer.solve(LECTURES / "maximize.yaml").certificate.duals == (0, 9, 3)


def test_a_dropped_row_is_a_combination_and_keeps_its_multiplier():
    trace = tracer.solve(PROBLEMS / "redundant-row.yaml")
    (drop,) = (step.redundancy for step in trace.steps if step.kind == "drop-row")
    supply_less_demand = (1, 1, -1, -1)
    own = supply_less_demand[drop.equation]
    assert drop.combination == tuple(
        0 if i == drop.equation else -own * w for i, w in enumerate(supply_less_demand)
    )
    assert len(trace.certificate.duals) == 4


@pytest.mark.parametrize(
    ("basis", "reason"),
    [
        ("x1,x3,x4", "singular: the column of x4 depends linearly on x1, x3"),
        ("x1,x1,x2", "names x1 twice"),
        ("x1,x2,x4", "infeasible: it gives x4 = -3"),
        ("x1,x2", "one variable a row: 3, not 2"),
        ("x1,x2,x9", "x9 is not a column"),
    ],
)
def test_a_bad_basis_is_refused_with_the_reason(basis, reason):
    assert reason in refusal(SMALL, basis=basis)


def test_chosen_pivots_come_first_and_then_the_rule_goes_on():
    trace = tracer.solve(SMALL, pivots="x1")
    assert pivots_of(trace) == [("x1", "x3"), ("x2", "x4"), ("x3", "x5")]
    assert [step.entering_choice.by for step in trace.steps[:2]] == ["lecturer", "dantzig"]


@pytest.mark.parametrize(
    ("pivots", "reason"),
    [
        ("x3", "x3 is already basic"),
        ("x9", "no column x9"),
        ("x1:x4", "the ratio of x4 is 6, and the smallest is 4"),
        ("x1:x5", "the row of x5 sets no limit to x1"),
        ("x1:x2", "x2 is not basic"),
    ],
)
def test_an_illegal_pivot_is_refused_naming_the_legal_ones(pivots, reason):
    message = refusal(SMALL, pivots=pivots)
    assert reason in message
    assert "x1:x3, x2:x5" in message


def test_a_pivot_after_the_end_is_refused():
    assert "pivot 3 of pivots is illegal" in refusal(SMALL, pivots="x2,x1,x5")


def test_a_refused_pivot_has_its_own_line(spec):
    path = spec("maximize: x1 + x2\nsubject_to: [x1 <= 1, x2 <= 1]\npivots:\n  - x1\n  - x1\n")
    assert refusal(path).startswith(f"{path}:5: pivot 2")


def test_a_cycle_stops_or_goes_on_by_blands_rule():
    stopped = tracer.solve(PROBLEMS / "cycling.yaml", on_cycle="stop")
    assert (stopped.status, stopped.certificate) == ("cycling", None)
    assert (len(stopped.steps), stopped.steps[-1].cycle.back_to) == (7, 0)
    finished = tracer.solve(PROBLEMS / "cycling.yaml")
    assert finished.objective == Fraction(-5, 4)
    assert {step.entering_choice.by for step in finished.steps[7:-1]} == {"bland"}


@pytest.mark.parametrize("remedy", [{"rule": "bland"}, {"ties": "lexicographic"}])
@pytest.mark.parametrize("path", [PROBLEMS / "cycling.yaml", REPORTS / "cycling-chvatal.yaml"])
def test_either_remedy_prevents_a_cycle(path, remedy):
    assert tracer.solve(path, on_cycle="stop").status == "cycling"
    assert tracer.solve(path, on_cycle="stop", **remedy).status in ("optimal", "unbounded")


def test_max_pivots_allows_just_that_many():
    assert tracer.solve(SMALL, max_pivots=2).status == "optimal"
    with pytest.raises(tracer.LimitError, match="max_pivots = 1"):
        tracer.solve(SMALL, max_pivots=1)


def test_a_zero_reduced_cost_at_a_degenerate_optimum_is_no_second_point():
    trace = tracer.solve({"maximize": "x1", "subject_to": ["x1 <= 1", "x1 + x2 <= 1"]})
    *_, last = trace.tableaux()
    assert last.reduced_costs()["x2"] == 0
    assert "x2" not in last.basis
    assert trace.other_optima == ()
