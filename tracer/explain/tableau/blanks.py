"""Room beside and below an empty grid, for a student's ratios and row operations.

`rows` has, for each row of the grid, its number in the tableau if it has one.
"""

from collections.abc import Sequence
from dataclasses import replace

from tracer.document.blocks import Cell, Grid, Row
from tracer.document.text import Blank, Text
from tracer.explain.notation.notation import Notation
from tracer.explain.page import Page
from tracer.explain.tableau.marks import with_operations, with_ratios
from tracer.model.solves.steps import Step

_COLUMNS_BESIDE_OPERATIONS = 7


def with_blank_ratios(
    notation: Notation, page: Page, grid: Grid, step: Step, rows: Sequence[int | None]
) -> Grid:
    """A blank beside the row of each basic variable."""
    notes = (_ratio(page, step, step.basis[i - 1], 2.8) if i else () for i in rows)
    return with_ratios(notation, page, grid, notes)


def with_ratio_row(
    notation: Notation, page: Page, grid: Grid, step: Step, columns: Sequence[str]
) -> Grid:
    """A blank below the column of each variable."""
    blanks = (_ratio(page, step, name, 2.0) if name in step.columns else () for name in columns[1:])
    below = Row((Cell(notation.say("tableau.ratio")), *map(Cell, blanks)), outside=True)
    return replace(grid, rows=(*grid.rows, below))


def with_blank_operations(
    notation: Notation, page: Page, grid: Grid, rows: Sequence[int | None]
) -> Grid:
    """A blank beside each row, if there is room for it."""
    if page.checks_entries:  # they can be written in too many ways to be checked
        return grid
    if sum(column.role != "note" for column in grid.columns) > _COLUMNS_BESIDE_OPERATIONS:
        return grid
    notes = (() if i is None else (Blank(6.2),) for i in rows)
    return with_operations(notation, page, grid, notes, detachable=False)


def _ratio(page: Page, step: Step, name: str, width: float) -> Text:
    ratios = step.ratio_test.ratios if step.ratio_test else {}
    return (page.blank(width, ratios.get(name, ())),)
