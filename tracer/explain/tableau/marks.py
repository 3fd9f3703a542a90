"""Lights a grid's pivot row and column, and adds columns of notes beside it."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from itertools import chain, repeat

from tracer.document.blocks import Cell, Column, Grid, Mark
from tracer.document.text import Styled, Text
from tracer.explain.notation.notation import Notation
from tracer.explain.page import Page, Stage
from tracer.model.solves.steps import RowFirst, Step

COMPACT = 0.85  # the scale of what is printed for a marker


def with_ratios(
    notation: Notation, page: Page, grid: Grid, notes: Iterable[Text], stage: Stage = Stage.ENTERING
) -> Grid:
    """The grid with a column of ratios beside it."""
    return _with_notes(page, grid, notation.say("tableau.ratio"), notes, stage, detachable=False)


def with_operations(
    notation: Notation,
    page: Page,
    grid: Grid,
    notes: Iterable[Text],
    stage: Stage = Stage.ENTERING,
    detachable: bool = True,
) -> Grid:
    """The grid with a column of row operations, which may go below it if they name their rows."""
    return _with_notes(page, grid, notation.say("tableau.operation"), notes, stage, detachable)


def _with_notes(
    page: Page, grid: Grid, title: Text, notes: Iterable[Text], stage: Stage, detachable: bool
) -> Grid:
    """The rows below the grid's frame need no note."""
    rows = (
        replace(row, cells=(*row.cells, Cell(page.revealed(stage, note))))
        for row, note in zip(grid.rows, chain(notes, repeat(())), strict=False)
    )
    heading = Cell(page.revealed(stage, (Styled("muted", title),)))
    column = Column("note", heading, detachable=detachable)
    return replace(grid, columns=(*grid.columns, column), rows=tuple(rows))


def marked(
    notation: Notation,
    page: Page,
    step: Step,
    grid: Grid,
    rows: Collection[int],
    column: int | None,
    label: int = 0,
    column_arrow: bool = True,
) -> Grid:
    """These rows and this column lit. An arrow stands in the column `label` of each such row."""

    def with_mark(cell: Cell, mark: Mark, is_of_column: bool) -> Cell:
        if page.is_staged and step.selection:
            return replace(cell, mark=mark, cues=_cues(step, mark, is_of_column))
        return replace(cell, mark=mark)

    def in_the_body(cell: Cell, i: int, j: int) -> Cell:
        if i in rows and j == label:
            return with_mark(cell, "left-arrow", is_of_column=False)
        if i in rows and j == column:
            return with_mark(cell, "pivot", is_of_column=True)
        if j == column or (i in rows and grid.columns[j].framed):
            return with_mark(cell, "lit", is_of_column=j == column)
        return cell

    columns = list(grid.columns)
    if column is not None and column_arrow:
        heading = with_mark(columns[column].heading, "down-arrow", is_of_column=True)
        columns[column] = replace(columns[column], heading=heading)
    body = list(grid.rows)
    for i, row in enumerate(grid.rows):
        if not row.outside:
            cells = (in_the_body(cell, i, j) for j, cell in enumerate(row.cells))
            body[i] = replace(row, cells=tuple(cells))
    pivot_mark = notation.style.pivot_mark
    return replace(grid, columns=tuple(columns), rows=tuple(body), pivot_mark=pivot_mark)


def _cues(step: Step, mark: Mark, is_of_column: bool) -> tuple[tuple[int, Mark], ...]:
    """A slide lights the row and the column in the order in which the step picks them."""
    early, late = Stage.ENTERING.value, Stage.PIVOT.value
    if mark == "pivot":
        return (early, "lit"), (late, "pivot")
    is_picked_first = not is_of_column if isinstance(step, RowFirst) else is_of_column
    return ((early if is_picked_first else late, mark),)
