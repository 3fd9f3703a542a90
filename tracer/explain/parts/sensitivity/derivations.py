"""Derives each range from the inequalities that keep the basis optimal."""

from collections.abc import Iterator, Sequence

from tracer.document.blocks import Block, Group, Heading, Paragraph
from tracer.document.text import Formula, Symbol, Text, formula
from tracer.explain.notation.alphabet import indexed
from tracer.explain.notation.formulas import added, symbol
from tracer.explain.notation.letters import COST, PRICE, REDUCED_COST, RHS
from tracer.explain.notation.notation import Notation
from tracer.explain.notation.words import joined
from tracer.explain.parts.sensitivity.cautions import idle_slacks, price_sign
from tracer.explain.parts.sensitivity.tables import RangeTables
from tracer.model.exact.numbers import ONE, ZERO
from tracer.model.solves.sensitivity import Change, Condition, Interval, Ranging, Sensitivity
from tracer.model.solves.trace import Trace


def derivations(
    trace: Trace, notation: Notation, ranges: Sensitivity, ranging: Ranging, tables: RangeTables
) -> Iterator[Block]:
    """Each table, and then a line for each of its ranges."""
    say = notation.say
    if ranging.rhs:
        gain = say("ranges.rises" if price_sign(notation) > 0 else "ranges.falls")
        how = say("ranges.rhs.how", b=RHS.sub("i"), delta=notation.letters.delta, gain=gain)
        yield Group((Heading(2, say("ranges.rhs")), Paragraph(how), tables.rhs))
    for number, (change, interval) in enumerate(zip(ranging.rhs, ranges.rhs, strict=True), 1):
        needs = [_stays_feasible(notation, each) for each in change.conditions]
        yield _derivation(notation, RHS.sub(str(number)), change, needs, interval)

    how = joined([*_how_costs_move(notation), *idle_slacks(trace, notation)])
    yield Group((Heading(2, say("ranges.cost")), Paragraph(how), tables.costs))
    for name, change, interval in zip(trace.problem.names, ranging.cost, ranges.cost, strict=True):
        needs = [_stays_optimal(notation, each) for each in change.conditions]
        yield _derivation(notation, indexed(notation.coefficient, name), change, needs, interval)


def _how_costs_move(notation: Notation) -> Iterator[Text]:
    say, letters, posed = notation.in_phase(2), notation.letters, notation.goals[2].posed
    coefficient = indexed(notation.coefficient, "j")
    if notation.coefficient != COST:
        link = formula(coefficient, "=", "−", COST.sub("j"))
        yield say("ranges.cost.own", costs=COST.sub("j"), posed=posed, z=letters.z, link=link)
    reduced = _reduced_cost(notation, "j")
    yield say("ranges.cost.how", c=coefficient, delta=letters.delta, reduced=reduced, posed=posed)


def _reduced_cost(notation: Notation, variable: str) -> Formula:
    cost, price = indexed(COST, variable), indexed(PRICE, variable)
    if notation.style.signs == "z-c":
        return formula(price, "−", cost)
    if notation.style.cost_rows:
        return formula(cost, "−", price)
    return formula(indexed(REDUCED_COST, variable))


def _stays_feasible(notation: Notation, condition: Condition) -> Formula:
    moving = added([(condition.value, None), (condition.slope, notation.letters.delta)])
    return formula(symbol(condition.variable), "=", moving, "≥", ZERO)


def _stays_optimal(notation: Notation, condition: Condition) -> Formula:
    sign = notation.goals[2].row_sign
    moving = added(
        [(sign * condition.value, None), (sign * condition.slope, notation.letters.delta)]
    )
    reduced = _reduced_cost(notation, condition.variable)
    return formula(reduced, "=", moving, "≥" if sign > 0 else "≤", ZERO)


def _derivation(
    notation: Notation, name: Symbol, change: Change, needs: Sequence[Formula], interval: Interval
) -> Paragraph:
    say = notation.say
    moved = formula(name, "=", added([(change.current, None), (ONE, notation.letters.delta)]))
    if needs:
        result = _within(name, interval)
        text = say("ranges.needs", moved=moved, needs=say.listing(needs), result=result)
    else:
        text = say("ranges.pinned" if change.pinned else "ranges.free", moved=moved)
    return Paragraph(text, hanging=True)


def _within(name: Symbol, interval: Interval) -> Formula:
    """Says that a number is within an interval, which has at least one end."""
    low, high = interval
    if high is None:
        return formula(name, "≥", low or ZERO)
    if low is None:
        return formula(name, "≤", high)
    if low == high:
        return formula(name, "=", low)
    return formula(low, "≤", name, "≤", high)
