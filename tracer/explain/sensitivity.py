"""After the optimum: the dual problem, complementary slackness, shadow prices and ranges."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from tracer.document.blocks import Block, Grid, Group, Heading, Paragraph, Row
from tracer.document.text import Blank, Formula, Symbol, Text, formula
from tracer.explain.cautions import (
    cautions,
    conventions,
    idle_slacks,
    price_sign,
    prices_from_multipliers,
)
from tracer.explain.duality import duality
from tracer.explain.formulas import added, symbol
from tracer.explain.letters import COST, PRICE, REDUCED_COST, RHS
from tracer.explain.narrator import Narrator
from tracer.explain.systems import cells, table
from tracer.explain.words import Field, joined, paragraph
from tracer.model.exact.numbers import ZERO
from tracer.model.solves.sensitivity import Change, Condition, Interval, Ranging, Sensitivity


def sensitivity_section(n: Narrator) -> Iterator[Block]:
    yield from duality(n)
    ranges, working = n.trace.sensitivity, n.trace.ranging
    if ranges is None or working is None:
        return
    with_work = n.trace.options.detail != "result"
    yield Heading(1, n.say("ranges.heading"))
    said = list(conventions(n))
    if with_work and n.trace.options.form == "revised":
        said += prices_from_multipliers(n, working)
    yield from paragraph(*said)
    yield from paragraph(*cautions(n, working, with_work))
    rhs, costs = range_tables(n, ranges, working)
    if not with_work:  # which names variables that only the standard form defines
        yield Group((Paragraph(n.say("ranges.in_short")), *(g for g in (rhs, costs) if g.rows)))
        return
    if working.rhs:
        gain = n.say("ranges.rises" if price_sign(n) > 0 else "ranges.falls")
        how = n.say("ranges.rhs.how", b=RHS.sub("i"), delta=n.delta, gain=gain)
        yield Group((Heading(2, n.say("ranges.rhs")), Paragraph(how), rhs))
    for i, (change, interval) in enumerate(zip(working.rhs, ranges.rhs, strict=True)):
        yield _derivation(n, RHS.sub(str(i + 1)), change, interval, of_costs=False)
    yield Group((Heading(2, n.say("ranges.cost")), Paragraph(joined(_how_costs_move(n))), costs))
    for name, change, interval in zip(n.problem.names, working.cost, ranges.cost, strict=True):
        yield _derivation(n, n.indexed(n.coefficient, name), change, interval, of_costs=True)


def _how_costs_move(n: Narrator) -> Iterator[Text]:
    coefficient, posed = n.indexed(n.coefficient, "j"), n.goals[2].posed
    if n.coefficient != COST:
        link = formula(coefficient, "=", "−", COST.sub("j"))
        yield n.say("ranges.cost.own", costs=COST.sub("j"), posed=posed, z=n.z, link=link)
    yield n.at[2](
        "ranges.cost.how", c=coefficient, delta=n.delta, reduced=_reduced_cost(n, "j"), posed=posed
    )
    yield from idle_slacks(n)


def _reduced_cost(n: Narrator, variable: str) -> Formula:
    if n.style.signs == "z-c":
        return formula(n.indexed(PRICE, variable), "−", n.indexed(COST, variable))
    if n.style.cost_rows:
        return formula(n.indexed(COST, variable), "−", n.indexed(PRICE, variable))
    return formula(n.indexed(REDUCED_COST, variable))


def range_tables(n: Narrator, ranges: Sensitivity, working: Ranging) -> tuple[Grid, Grid]:
    duals = n.trace.certificate.duals if n.trace.certificate else None
    rhs = (
        (n.constraint(i, change.side), change.current, price_sign(n) * price, *_ends(interval))
        for i, (change, price, interval) in enumerate(
            zip(working.rhs, duals or (), ranges.rhs, strict=True)
        )
    )
    costs = (
        (symbol(name), change.current, *_ends(interval))
        for name, change, interval in zip(n.problem.names, working.cost, ranges.cost, strict=True)
    )
    return _rhs_table(n, rhs), _cost_table(n, costs)


def blank_range_tables(n: Narrator) -> Iterator[Grid]:
    """Their shape does not tell whether there is an optimum."""
    constraints = range(len(n.problem.constraints))
    blanks = (
        _rhs_table(n, ((n.constraint(i, None), *[Blank(4)] * 4) for i in constraints)),
        _cost_table(n, ((symbol(x), *[Blank(4)] * 3) for x in n.problem.names)),
    )
    if not (n.trace.options.practice and n.trace.sensitivity and n.trace.ranging):
        yield from blanks
        return
    for grid in range_tables(n, n.trace.sensitivity, n.trace.ranging):
        rows = (
            Row((r.cells[0], *cells(*(n.blank(4, c.text) for c in r.cells[1:])))) for r in grid.rows
        )
        yield replace(grid, rows=tuple(rows))


def _rhs_table(n: Narrator, rows: Iterable[Sequence[Field]]) -> Grid:
    keys = ("ranges.now", "ranges.price", "ranges.from", "ranges.to")
    return table(map(n.say, keys), rows, n.family("ranges"), n.say("ranges.rhs.of"))


def _cost_table(n: Narrator, rows: Iterable[Sequence[Field]]) -> Grid:
    return table(
        map(n.say, ("ranges.now", "ranges.from", "ranges.to")),
        rows,
        n.family("ranges"),
        n.say("ranges.cost.of"),
    )


def _ends(interval: Interval) -> tuple[Field, Field]:
    low, high = interval
    return formula("−", "∞") if low is None else low, formula("∞") if high is None else high


def _derivation(
    n: Narrator, name: Symbol, change: Change, interval: Interval, of_costs: bool
) -> Paragraph:
    moved = formula(name, "=", added([(change.current, None), (Fraction(1), n.delta)]))
    if not change.conditions:
        key = "ranges.pinned" if change.pinned else "ranges.free"
        return Paragraph(n.say(key, moved=moved), hanging=True)
    needs = (_condition(n, each, of_costs) for each in change.conditions)
    low, high = interval
    if low is None or high is None:
        result = formula(name, "≤", high) if high is not None else formula(name, "≥", low or ZERO)
    else:
        result = formula(name, "=", low) if low == high else formula(low, "≤", name, "≤", high)
    return Paragraph(
        n.say("ranges.needs", moved=moved, needs=n.say.listing(needs), result=result), hanging=True
    )


def _condition(n: Narrator, condition: Condition, of_costs: bool) -> Formula:
    name, sign = condition.variable, n.goals[2].row_sign if of_costs else 1
    subject = _reduced_cost(n, name) if of_costs else formula(symbol(name))
    moving = added([(sign * condition.value, None), (sign * condition.slope, n.delta)])
    return formula(subject, "=", moving, "≥" if sign > 0 else "≤", ZERO)
