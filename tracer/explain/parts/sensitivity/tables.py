"""The tables of shadow prices and ranges, filled in or blank."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from tracer.document.blocks import Grid, Row
from tracer.document.text import Blank, formula
from tracer.explain.notation.formulas import symbol
from tracer.explain.notation.notation import Notation
from tracer.explain.notation.systems import cells, table
from tracer.explain.notation.words import Field
from tracer.explain.page import Page
from tracer.explain.parts.sensitivity.cautions import price_sign
from tracer.explain.programmes.story import constraint_label, variable_label
from tracer.model.solves.sensitivity import Interval, Ranging, Sensitivity
from tracer.model.solves.trace import Trace

_BLANK_WIDTH = 4


class RangeTables(NamedTuple):
    """One has a row for each constraint, and the other for each variable."""

    rhs: Grid
    costs: Grid

    def filled(self) -> list[Grid]:
        """The tables that have a row."""
        return [grid for grid in self if grid.rows]


def range_tables(
    trace: Trace, notation: Notation, page: Page, ranges: Sensitivity, ranging: Ranging
) -> RangeTables:
    """The tables with their answers."""
    duals = trace.certificate.duals if trace.certificate else None
    prices = [price_sign(notation) * dual for dual in duals or ()]
    rhs = [
        (
            constraint_label(notation, i, change.side),
            change.current,
            prices[i],
            *_ends(ranges.rhs[i]),
        )
        for i, change in enumerate(ranging.rhs)
    ]
    # A worksheet may ask elsewhere what the variables mean.
    labels = (
        variable_label(x) if page.has_answers else symbol(x.name) for x in trace.problem.variables
    )
    of_costs = zip(labels, ranging.cost, ranges.cost, strict=True)
    costs: list[Sequence[Field]] = [
        (label, change.current, *_ends(interval)) for label, change, interval in of_costs
    ]
    return _tables(notation, page, rhs, costs)


def blank_tables(trace: Trace, notation: Notation, page: Page) -> RangeTables:
    """The tables to fill in, whose shape does not tell whether there is an optimum."""
    if page.checks_entries and trace.sensitivity and trace.ranging:
        answers = range_tables(trace, notation, page, trace.sensitivity, trace.ranging)
        return RangeTables(*(_to_be_checked(page, grid) for grid in answers))
    problem, blank = trace.problem, Blank(_BLANK_WIDTH)
    labels = (constraint_label(notation, index) for index in range(len(problem.constraints)))
    rhs = [(label, blank, blank, blank, blank) for label in labels]
    costs = [(symbol(name), blank, blank, blank) for name in problem.names]
    return _tables(notation, page, rhs, costs)


def _to_be_checked(page: Page, answers: Grid) -> Grid:
    rows = []
    for row in answers.rows:
        label, *numbers = row.cells
        rows.append(Row((label, *cells(*(page.blank(_BLANK_WIDTH, n.text) for n in numbers)))))
    return replace(answers, rows=tuple(rows))


def _tables(
    notation: Notation, page: Page, rhs: Iterable[Sequence[Field]], costs: Iterable[Sequence[Field]]
) -> RangeTables:
    say, family = notation.say, page.family("ranges")
    now, price, low, high = (say(f"ranges.{key}") for key in ("now", "price", "from", "to"))
    return RangeTables(
        table([now, price, low, high], rhs, family, say("ranges.rhs.of")),
        table([now, low, high], costs, family, say("ranges.cost.of")),
    )


def _ends(interval: Interval) -> tuple[Field, Field]:
    low, high = interval
    left: Field = formula("−", "∞") if low is None else low
    right: Field = formula("∞") if high is None else high
    return left, right
