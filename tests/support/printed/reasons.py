"""What each reason under a tableau claims. Each function gets the Step, and the named fields."""

import re

from tests.support.printed.dictionary import least
from tests.support.printed.maths import (
    CONSTANT,
    M,
    formulas,
    has_sign,
    linear,
    names,
    number,
    plus,
    sides,
    times,
)
from tests.support.printed.patterns import Patterns

reasons = Patterns()
_ROW = "row of {basic}{:(?: in \\$[^$]*\\$)?}"


@reasons("For now, only {cost}s with a {sign} coefficient of $M$ count.")
def restricted(step, sign):
    step.only_m = True
    step.sign_of_m = sign


@reasons("{name} enters: it has the only {sign} {cost}, {value}.")
def enters_alone(step, name, sign, value):
    assert not step.only_m
    assert step.with_sign(sign) == {name: number(value)}
    step.entering = name


@reasons("{name} enters: its {cost}, {value}, is the only such one.")
def enters_alone_by_m(step, name, value):
    enters_first(step, name, value, step.sign_of_m)
    assert list(step.with_sign(step.sign_of_m)) == [name]


@reasons("{name} enters: its {cost}, {value}, is the most {sign}.")
def enters_by_dantzig(step, name, value, sign):
    enters_from_a_tie(step, [name], sign, value, name)


@reasons("{tied*} tie for the most {sign} {cost}, {value}; {name} enters, as the {first}.")
def enters_from_a_tie(step, tied, sign, value, name, first=None):
    assert least({x: -abs(cost) for x, cost in step.with_sign(sign).items()}) == tied
    assert (step.first(first, tied), step.costs[name]) == (name, number(value))
    step.entering = name


@reasons(
    "{name} enters by Bland’s rule: its {cost}, {value}, is the {first} {sign} one.",
    "{name} enters: its {cost}, {value}, is the {first} {sign} one.",
    "{name} enters: its {cost}, {value}, is the first {sign} one, so no more are worked out.",
)
def enters_first(step, name, value, sign, first="earliest"):
    assert (step.first(first, step.with_sign(sign)), step.costs[name]) == (name, number(value))
    step.entering = name


@reasons("{name} enters: its {cost}, {value}, is the {first} of those.")
def enters_first_by_m(step, name, value, first):
    enters_first(step, name, value, step.sign_of_m, first)


@reasons(
    "We choose {name} to enter: its {cost}, {value}, is {sign}, and any {sign} one will do.",
    "We choose {name} to enter, with the {cost} {value}.",
)
def is_chosen_to_enter(step, name, value, sign=None):
    assert step.costs[name] == number(value)
    assert sign is None or has_sign(sign, step.costs[name])
    step.entering = name


def _rivals(step, name):
    """The variables that may enter, as this one may."""
    return step.with_sign("positive" if step.costs[name] > 0 else "negative")


@reasons(
    "{name} enters: its full step improves the objective most, by {gain}.",
    "{tied*} tie for the greatest improvement, {gain}; {name} enters, as the {first}.",
)
def improves_most(step, name, gain, tied=None, first=None):
    rivals = _rivals(step, name).items()
    losses = {x: -abs(cost) * min(step.truth.ratios(x).values()) for x, cost in rivals}
    assert (least(losses), -losses[name]) == (tied or [name], number(gain))
    step.entering = step.first(first, least(losses))
    assert step.entering == name


@reasons("{name} enters: it is the {first} that can improve the objective without limit.")
def improves_for_ever(step, name, first):
    assert step.first(first, [x for x in _rivals(step, name) if not step.truth.ratios(x)]) == name
    step.entering = name


@reasons(
    "{name} enters: its score is the largest, so its edge is the steepest.",
    "{tied*} tie for the steepest edge; {name} enters, as the {first}.",
)
def is_steepest(step, name, tied=None, first=None):
    rivals = _rivals(step, name).items()
    best = least({x: -(cost**2) / step.truth.squared_length(x) for x, cost in rivals})
    assert (best, step.first(first, best)) == (tied or [name], name)
    step.entering = name


@reasons(
    "{name} leaves: it is the {only:only} basic variable that falls, and it reaches zero at {at}.",
    "{name} leaves: it is the {only:only} basic variable that would fall, and it is already zero.",
    "{name} leaves: it is the first to reach zero, at {at}.",
    "{name} leaves: it has the smallest ratio, 0.",
)
def leaves_by_ratio(step, name, only=None, at=None):
    ratios = step.truth.ratios(step.entering)
    entering, ratio = sides(at) if at else (step.entering, "0")
    assert (entering, least(ratios), ratios[name]) == (step.entering, [name], number(ratio))
    assert (len(ratios) == 1) == bool(only)
    step.leaving = name


def _tied_rows(step):
    return least(step.truth.ratios(step.entering))


@reasons("{tied*} tie for the smallest ratio, {ratio}.")
def rows_tie(step, tied, ratio):
    assert _tied_rows(step) == tied
    assert step.truth.ratios(step.entering)[tied[0]] == number(ratio)


@reasons("{name} leaves by the smallest-index rule: of these, it comes first in the order {order}.")
def leaves_by_index(step, name, order):
    assert min(_tied_rows(step), key=names(order).index) == name
    assert names(order) == list(step.truth.columns[: len(names(order))])
    step.leaving = name


@reasons("{name} leaves by the first-row rule: its row is the highest of the tied ones.")
def leaves_by_row(step, name):
    step.leaving = _tied_rows(step)[0]
    assert step.leaving == name


@reasons(
    "{name} leaves: it is the {artificial:artificial} variable, which goes as soon as it can.",
    "We choose {name} to leave.",
)
def leaves_by_choice(step, name, artificial=None):
    assert name in _tied_rows(step)
    assert not artificial or step.page.artificials == [name]
    step.leaving = name


@reasons(
    "It compares them from left to right, as below. " + "The column of {column} decides: the row "
    "of {name} is the smallest, so {name} leaves.",
    "and then the variables basic there, {order*}. The column of {column} decides: the row of "
    "{name} is the smallest, so {name} leaves.",
)
def leaves_lexicographically(step, column, name, order=None):
    truth, order = step.truth, order or step.truth.columns
    rows = {
        basic: [truth.entry(basic, x) / truth.entry(basic, step.entering) for x in order]
        for basic in _tied_rows(step)
    }
    decisive = order.index(column)
    assert least({basic: row[: decisive + 1] for basic, row in rows.items()}) == [name]
    assert len(least({basic: row[:decisive] for basic, row in rows.items()})) > 1
    step.leaving, step.compared = name, rows


@reasons(
    "The pivot is degenerate: the basis changes, but the point and {} do not.",
    "This pivot is degenerate too.",
    "The row’s value is 0, so the point does not move.",
)
def is_degenerate(step):
    assert step.truth.values[step.leaving] == 0


@reasons("The pivot is dual degenerate: the basis changes, but {} does not.")
def is_dual_degenerate(step):
    assert step.truth.pivoted(step.entering, step.leaving).value == step.truth.value


@reasons("We are back at the {:\\w+} of Iteration {back:\\d+}{order:[^.]*}. The last {count:\\d+} ")
def cycles(step, back, order, count):
    then, now = step.page.bases[int(back)], step.truth.basis
    assert (set(then), then != now) == (set(now), order == ", with its rows in another order")
    assert int(count) == max(step.page.bases) + 1 - int(back)


@reasons(
    "the only non-zero entry in the " + _ROW + " is {entry}, so {name} takes the place of {basic}.",
    "the {first} non-zero entry in the " + _ROW + " is {entry}, so {name} takes the place of {}.",
)
def drives_out(step, basic, entry, name, first=None):
    real = (x for x in step.truth.columns if x not in step.page.artificials)
    usable = [x for x in real if step.entry(basic, x)]
    assert (step.first(first, usable), len(usable) > 1) == (name, bool(first))
    is_chosen_to_drive_out(step, name, basic, entry)


@reasons("We choose {name} to take the place of {}, since its entry in the " + _ROW + ", {entry},")
def is_chosen_to_drive_out(step, name, basic, entry):
    assert basic in step.page.artificials
    assert step.entry(basic, name) == number(entry) != 0
    step.entering, step.leaving = name, basic


@reasons("A {sign} pivot is allowed here: the row’s value is 0, so the point does not move.")
def has_an_unusual_pivot(step, sign):
    assert has_sign(sign, step.entry(step.leaving, step.entering))
    assert step.truth.entry(step.leaving, step.entering) < 0
    is_degenerate(step)


@reasons(
    "The row{:s?} of {dropped*}{:(?: in \\$[^$]*\\$)?} {:is|are} now zero outside the artificial "
    "columns, so {:[a-z ]+} redundant: leaving the artificials aside, {sums:[^.]*}. Drop"
)
def drops_rows(step, dropped, sums):
    truth, artificials = step.truth, step.page.artificials
    assert all(set(truth.rows[basic]) <= set(artificials) for basic in dropped)
    real = [{x: a for x, a in each.items() if x not in artificials} for each in truth.equations]
    for own, *others in map(sides, formulas(sums)):
        weights = linear(others[0]) if others else {}
        combined = plus(*(times(w, real[int(name[2:]) - 1]) for name, w in weights.items()))
        assert real[int(own[2:]) - 1] == combined
        step.dropped_equations.append(int(own[2:]) - 1)
    assert len(step.dropped_equations) == len(dropped)
    step.dropped = dropped


@reasons("{:No|no} {cost} is {sign}")
def cannot_improve(step, sign):
    assert not step.with_sign(sign)


@reasons(
    " and {letter} is 0", "the {:minimum|maximum} of {letter} is {value}. Since it is {side:\\w+} 0"
)
def ends_phase_one(step, letter, value="0", side=None):
    assert (letter, number(value)) == (step.notation.letter, step.objective)
    assert side == (None if value == "0" else "above" if step.objective > 0 else "below")


@reasons(
    "But the artificial variable{:s?} {stuck*} {:is|are} still basic, at zero",
    "No artificial variable is basic, so",
)
def has_artificials_at_zero(step, stuck=()):
    assert [basic for basic in step.truth.basis if basic in step.page.artificials] == list(stuck)
    assert not any(step.truth.values[basic] for basic in stuck)


@reasons(
    "every artificial variable is zero",
    "The artificial variables stay at zero",
    "Yet {positive*} {:is|are} positive",
)
def has_these_artificials(step, positive=()):
    values = step.truth.values
    assert [x for x in values if values[x] and x in step.page.artificials] == list(positive)


@reasons("But an artificial variable is still positive", "An artificial variable is positive.")
def has_a_positive_artificial(step):
    assert any(map(step.truth.values.get, step.page.artificials))


@reasons("No {cost} has a {sign} coefficient of $M$")
def cannot_lower_the_artificials(step, sign):
    assert not any(abs(cost) > M / 10**9 for cost in step.with_sign(sign).values())


@reasons("In the basic variables’ rows, the column of {name} has no {sign} entry")
def column_sets_no_limit(step, name, sign):
    assert step.page.has_tableau
    assert not any(has_sign(sign, step.entry(basic, name)) for basic in step.truth.basis)
    assert not step.truth.ratios(name)
    step.entering = name


@reasons("The vector {column} has no {sign} entry")
def vector_sets_no_limit(step, column, sign):
    step.entering, factor = step.variable_of(column.split()[-1]), -1 if "−" in column else 1
    entries = (factor * step.truth.entry(basic, step.entering) for basic in step.truth.basis)
    assert not any(has_sign(sign, entry) for entry in entries)
    assert not step.truth.ratios(step.entering)


@reasons("Nothing limits {name}, and {} {way:falls|rises} without bound.")
def is_unbounded(step, name, way):
    rate = step.truth.reduced_cost(name) * step.notation.posed[step.notation.letter]
    assert rate < 0 if way == "falls" else rate > 0


@reasons("{name} has {cost} 0 but gives no other point: {half} would rise with it, and {free} stay")
def is_a_twin(step, name, half, free):
    assert set(step.page.substitutions[free]) == {name, half}
    assert (step.costs[name], step.truth.rows[half][name]) == (0, 1)


@reasons(
    "{zero*} {:is|are} non-basic with {cost} 0, {then:and raising}",
    "{zero*} {:is|are} non-basic with {cost} 0, {then:but}",
)
def has_zero_costs(step, zero, then):
    for name in zero:
        assert (name in step.truth.non_basic, step.costs[name]) == (True, 0)
        assert (0 in step.truth.ratios(name).values()) == (then == "but")


def _negative(step):
    return {x: step.truth.values[x] for x in step.truth.columns if step.truth.values.get(x, 0) < 0}


@reasons(
    "{name} leaves: it is the {only:only} negative basic variable, at {value}.",
    "We choose {name} to leave, at the value {value}.",
    "{name} is next to leave, at the value {value}, but cannot.",
)
def leaves_below_zero(step, name, value, only=None):
    assert _negative(step)[name] == number(value)
    assert not only or len(_negative(step)) == 1
    step.leaving = name


@reasons(
    "{name} leaves: its value, {value}, is the most negative.",
    "{tied*} tie for the most negative value, {value}; {name} leaves, with the smallest index.",
)
def is_most_negative(step, name, value, tied=None):
    assert least(_negative(step)) == (tied or [name])
    assert step.first("smallest index", tied or [name]) == name
    leaves_below_zero(step, name, value)


@reasons("{name} leaves by Bland’s rule: of the negative variables, it has the smallest index.")
def is_first_negative(step, name):
    step.leaving = step.first("smallest index", _negative(step))
    assert step.leaving == name


@reasons("{name} enters in its place: it rises just far enough")
def brings_in_x0(step, name):
    assert min(step.truth.pivoted(name, step.leaving).values.values()) >= 0
    step.entering = name


@reasons("{name} enters: it is the only variable with a {sign} entry in the " + _ROW + ".")
def is_alone_in_its_row(step, name, sign, basic):
    assert basic == step.leaving
    assert [x for x in step.truth.non_basic if has_sign(sign, step.entry(basic, x))] == [name]
    step.entering = name


@reasons(
    "{name} enters: its ratio, {ratio}, is the smallest, so no {cost} turns {sign}.",
    "{tied*} tie for the smallest ratio, {ratio}; {name} enters, as the {first}.",
    "{tied*} tie for the smallest ratio, {ratio}; we choose {name} to enter.",
)
def enters_by_dual_ratio(step, name, ratio, tied=None, first=None, sign=None):
    ratios = step.truth.dual_ratios(step.leaving)
    assert (least(ratios), ratios[name]) == (tied or [name], number(ratio))
    assert not first or step.first(first, tied) == name
    after = step.notation.costs(step.truth.pivoted(name, step.leaving))
    assert not sign or not any(has_sign(sign, cost) for cost in after.values())
    step.entering = name


@reasons("No basic variable is negative")
def is_feasible(step):
    assert not _negative(step)


@reasons("No variable has a {sign} entry in the " + _ROW + ", so none can raise")
def cannot_be_raised(step, basic, sign):
    assert not any(has_sign(sign, step.entry(basic, x)) for x in step.truth.non_basic)
    assert set(step.truth.rows[basic]) >= {CONSTANT}
    assert max(step.truth.rows[basic].values()) < 0
    step.leaving = basic


@reasons("{entering} enters and {leaving} leaves{noted:(?: \\(.*?\\))?}.")
def pivots_in_short(step, entering, leaving, noted):
    step.entering, step.leaving = entering, leaving
    check_remarks(step, noted.strip(" ()"))


def check_remarks(step, noted):
    """The few words that a key or a brief handout has for a pivot."""
    remarks, truth = noted.split("; "), step.truth
    is_dual = truth.values[step.leaving] < 0
    if "drives out an artificial" in remarks:
        assert (step.leaving in step.page.artificials, truth.values[step.leaving]) == (True, 0)
        return
    if "replaces the most negative" in remarks:
        assert step.leaving in least(truth.values)
    else:
        ratios = truth.dual_ratios(step.leaving) if is_dual else truth.ratios(step.entering)
        assert (step.entering if is_dual else step.leaving) in least(ratios)
        is_zero = min(ratios.values()) == 0
        assert (("dual degenerate" if is_dual else "degenerate") in remarks) == is_zero
        assert len(least(ratios)) == 1 or any(remark.startswith("tie") for remark in remarks)
    if "tie, smallest index leaves" in remarks:
        tied = least(truth.values) if is_dual else _tied_rows(step)
        assert (len(tied) > 1, step.first("smallest index", tied)) == (True, step.leaving)
    if "tie, first row leaves" in remarks:
        leaves_by_row(step, step.leaving)
    if re.search("tie, earliest enters", noted):
        assert step.page.stated_order
