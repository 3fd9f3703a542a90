"""Tableaux with their marks and notes."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from itertools import chain, repeat

from tracer.document.blocks import Cell, Column, Grid, Mark, Row
from tracer.document.text import Styled, Text
from tracer.explain.arrangement import Arranged, arranged
from tracer.explain.formulas import symbol, term
from tracer.explain.margins import operations, ratios, rows_below
from tracer.explain.narrator import Narrator, Stage
from tracer.explain.words import as_text, joined
from tracer.model.solves.steps import Comparison, Step
from tracer.model.solves.tableau import Tableau

COMPACT = 0.85


def tableau_grid(
    n: Narrator, step: Step, tableau: Tableau, compact: bool = False, with_operations: bool = True
) -> Grid:
    """With its pivot marked, and its ratios and row operations beside it.

    For a marker it is `compact`: small, and with only the values of the ratios.
    """
    shown = arranged(n, step, tableau)
    grid = replace(_marked_tableau(n, step, tableau, shown), scale=COMPACT if compact else 1)
    if step.entering_choice and step.kind != "drive-out" and not step.dual_leaving and step.basis:
        notes = in_printed_order(shown, ratios(n, step, tableau, worked=not compact))
        grid = with_notes(n, grid, "tableau.ratio", notes, Stage.RATIOS)
    if with_operations and step.row_operations and n.style.layout == "full":
        notes = in_printed_order(shown, operations(n, step, tableau))
        grid = with_notes(n, grid, "tableau.operation", notes, Stage.PIVOT)
    return grid


def in_printed_order(shown: Arranged, notes: Iterable[Text]) -> list[Text]:
    listed = list(notes)
    return [() if i is None else listed[i] for i in shown.rows]


def with_notes(
    n: Narrator, grid: Grid, key: str, notes: Iterable[Text], stage: Stage = Stage.ENTERING
) -> Grid:
    """The grid with one more column beside it. The rows below its frame need no note."""
    rows = (
        replace(row, cells=(*row.cells, Cell(n.revealed(stage, note or ()))))
        for row, note in zip(grid.rows, chain(notes, repeat(())), strict=False)
    )
    is_blank = grid.family == n.family("blank")
    heading = Cell(n.revealed(stage, (Styled("muted", n.say(key)),)))
    return replace(
        grid,
        columns=(
            *grid.columns,
            Column("note", heading, detachable=key == "tableau.operation" and not is_blank),
        ),
        rows=tuple(rows),
    )


def marked(
    n: Narrator,
    step: Step,
    grid: Grid,
    rows: Collection[int],
    column: int | None,
    label: int = 0,
    arrow: bool = True,
) -> Grid:
    """These rows and this column lit, in the order in which the step picks them."""
    early, late = Stage.ENTERING.value, Stage.PIVOT.value
    row_stage, column_stage = (early, late) if step.dual_leaving else (late, early)

    def shown(cell: Cell, i: int | None, j: int) -> Cell:
        mark = _mark(i in rows, j == column)
        if (
            mark == "plain"
            or (i is None and not arrow)
            or not (grid.columns[j].framed or j == label)
        ):
            return cell
        mark = "down-arrow" if i is None else "left-arrow" if j == label else mark
        cues: tuple[tuple[int, Mark], ...] = ((column_stage if j == column else row_stage, mark),)
        if mark == "pivot":
            cues = ((early, "lit"), (late, mark))
        return replace(cell, mark=mark, cues=cues if n.staged and step.selection else ())

    headed = (replace(c, heading=shown(c.heading, None, j)) for j, c in enumerate(grid.columns))
    body = (
        row
        if row.outside
        else replace(row, cells=tuple(shown(c, i, j) for j, c in enumerate(row.cells)))
        for i, row in enumerate(grid.rows)
    )
    return replace(grid, columns=tuple(headed), rows=tuple(body), pivot_mark=n.style.pivot_mark)


def _marked_tableau(n: Narrator, step: Step, tableau: Tableau, shown: Arranged) -> Grid:
    """Redundant rows all leave at once."""
    leaving = {step.leaving}
    if step.kind == "drop-row":
        leaving = {other.leaving for other in n.trace.steps if other.kind == "drop-row"}
    grid = replace(shown.grid, rows=(*shown.grid.rows, *rows_below(n, step, shown.columns[1:])))
    rows = {shown.rows.index(tableau.row_of(basic)) for basic in leaving if basic}
    column = shown.columns.index(step.entering) if step.entering else None
    return marked(n, step, grid, rows, column, shown.columns.index("<basis>"))


def comparison_grid(n: Narrator, step: Step, tableau: Tableau, comparison: Comparison) -> Grid:
    """The tied rows after division, in the order compared, with the column that decides lit."""
    assert step.entering is not None
    divisors, rows = tableau.column(step.entering), []
    for basic, entries in comparison.rows.items():
        label = term(1 / divisors[basic], n.row(tableau.row_of(basic)))
        note = n.say("tableau.row_of", name=symbol(basic))
        if basic == step.leaving:
            note = joined([note, Styled("accent", n.say("tableau.smallest"))])
        numbers = (
            Cell(as_text(entry), _mark(False, name == comparison.decided_by))
            for name, entry in zip((None, *comparison.columns), entries, strict=True)
        )
        has_row_names = n.is_tableau and n.style.layout == "full"
        rows.append(Row((Cell((label,) if has_row_names else ()), *numbers, Cell(note))))
    headings = (Column("entry", Cell(as_text(symbol(name)))) for name in comparison.columns)
    columns = (Column("label"), Column("key", rule_after=True), *headings, Column("note"))
    return Grid(columns, tuple(rows), n.family("tableau"), stage=n.stage(Stage.PIVOT))


def _mark(in_row: bool, in_column: bool) -> Mark:
    if in_row and in_column:
        return "pivot"
    return "lit" if in_row or in_column else "plain"
