"""Tableaux, and the other tables of numbers that go with them."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from itertools import chain, repeat

from tracer.document.blocks import Cell, Column, Grid, Mark, Row
from tracer.document.text import Styled, Text, formula
from tracer.explain.formulas import symbol, term
from tracer.explain.margins import operations, ratios, rows_below
from tracer.explain.narrator import Narrator, Stage
from tracer.explain.words import Field, as_text, joined
from tracer.model.big_m import Cost
from tracer.model.numbers import ZERO
from tracer.model.steps import Comparison, Step
from tracer.model.tableau import Tableau

COMPACT = 0.85


def tableau_grid(n: Narrator, step: Step, tableau: Tableau) -> Grid:
    """A step's tableau, with its pivot marked and its ratios and row operations beside it."""
    grid = _marked_tableau(n, step, tableau)
    if _has_ratio_test(step):
        grid = with_notes(n, grid, "tableau.ratio", ratios(n, step, tableau, True), Stage.RATIOS)
    if step.row_operations and step.leaving:
        factors = operations(n, step.row_operations, tableau.row_of(step.leaving))
        grid = with_notes(n, grid, "tableau.operation", factors, Stage.PIVOT)
    return grid


def compact_grid(n: Narrator, step: Step, tableau: Tableau) -> Grid:
    """For a marker: small, and with only the values of the ratios beside it."""
    grid = replace(_marked_tableau(n, step, tableau), scale=COMPACT)
    if _has_ratio_test(step):
        return with_notes(n, grid, "tableau.ratio", ratios(n, step, tableau, False))
    return grid


def plain_grid(n: Narrator, tableau: Tableau) -> Grid:
    rows = (
        Row((_label(basic), *(Cell(as_text(entry)) for entry in entries)), rule_after=not basic)
        for basic, entries in zip((None, *tableau.basis), tableau.matrix, strict=True)
    )
    return Grid(_columns(tableau.columns), tuple(rows), n.family("tableau"))


def with_notes(
    n: Narrator, grid: Grid, key: str, notes: Iterable[Text], stage: Stage = Stage.ENTERING
) -> Grid:
    """The grid with one more column beside it. The rows below its frame need no note."""
    rows = (
        replace(row, cells=(*row.cells, Cell(n.revealed(stage, note or ()))))
        for row, note in zip(grid.rows, chain(notes, repeat(())), strict=False)
    )
    heading = Cell(n.revealed(stage, (Styled("muted", n.say(key)),)))
    return replace(grid, columns=(*grid.columns, Column("note", heading)), rows=tuple(rows))


def marked(
    n: Narrator,
    step: Step,
    grid: Grid,
    rows: Collection[int],
    column: int | None,
    arrow: bool = True,
) -> Grid:
    """These rows and this column lit, in the order in which the step picks them."""
    early, late = Stage.ENTERING.value, Stage.PIVOT.value
    row_stage, column_stage = (early, late) if step.dual_leaving else (late, early)

    def shown(cell: Cell, i: int | None, j: int) -> Cell:
        mark = _mark(i in rows, j == column)
        if mark == "plain" or (i is None and not arrow):
            return cell
        mark = "down-arrow" if i is None else "left-arrow" if j == 0 else mark
        cues: tuple[tuple[int, Mark], ...] = ((column_stage if j == column else row_stage, mark),)
        if mark == "pivot":
            cues = ((early, "lit"), (late, mark))
        return Cell(cell.text, mark, cues if n.staged and step.selection else ())

    headed = (replace(c, heading=shown(c.heading, None, j)) for j, c in enumerate(grid.columns))
    body = (
        row
        if row.outside
        else replace(row, cells=tuple(shown(c, i, j) for j, c in enumerate(row.cells)))
        for i, row in enumerate(grid.rows)
    )
    return replace(grid, columns=tuple(headed), rows=tuple(body))


def _has_ratio_test(step: Step) -> bool:
    is_primal = step.entering_choice and step.kind != "drive-out" and not step.dual_leaving
    return bool(is_primal and step.basis)


def _marked_tableau(n: Narrator, step: Step, tableau: Tableau) -> Grid:
    """Redundant rows all leave at once."""
    leaving = {step.leaving}
    if step.kind == "drop-row":
        leaving = {other.leaving for other in n.trace.steps if other.kind == "drop-row"}
    grid = plain_grid(n, tableau)
    grid = replace(grid, rows=(*grid.rows, *rows_below(n, step, (None, *tableau.columns))))
    column = tableau.column_of(step.entering) + 1 if step.entering else None
    return marked(n, step, grid, {tableau.row_of(basic) for basic in leaving if basic}, column)


def comparison_grid(n: Narrator, step: Step, tableau: Tableau, comparison: Comparison) -> Grid:
    """The tied rows after division, with the column that decides lit."""
    assert step.entering is not None
    divisors = tableau.column(step.entering)
    marks = [
        _mark(False, column == comparison.decided_by) for column in (None, *comparison.columns)
    ]
    rows = []
    for basic, entries in comparison.rows.items():
        label = Cell((term(1 / divisors[basic], n.row(tableau.row_of(basic))),))
        note = n.say("tableau.row_of", name=symbol(basic))
        if basic == step.leaving:
            note = joined([note, Styled("accent", n.say("tableau.smallest"))])
        rows.append(Row((label, *_numbers(entries, marks), Cell(note))))
    columns = (*_columns(comparison.columns), Column("note"))
    return Grid(columns, tuple(rows), n.family("tableau"), stage=n.stage(Stage.PIVOT))


def pricing_grid(n: Narrator, tableau: Tableau) -> Grid:
    """Row 0 as a sum: the costs, less each basic variable's row times its cost."""
    costs, top = n.trace.costs(2), next(iter(tableau.matrix))
    body = [row.entries() for row in tableau.matrix.rows[1:]]
    lines: list[tuple[Field, Sequence[Cost]]] = [
        (n.say("tableau.costs"), [-n.form.constant, *(costs.get(c, ZERO) for c in tableau.columns)])
    ]
    for i, (basic, entries) in enumerate(zip(tableau.basis, body, strict=True), 1):
        if cost := costs.get(basic):
            label = formula("−" if cost > 0 else "+", term(abs(cost), n.row(i)))
            lines.append((label, [-cost * entry for entry in entries]))
    lines.append((n.row(0), top))
    marks: list[Mark] = ["plain"] * len(top)
    rows = (
        Row((Cell(as_text(label)), *_numbers(entries, marks)), rule_after=i == len(lines) - 2)
        for i, (label, entries) in enumerate(lines)
    )
    return Grid(_columns(tableau.columns), tuple(rows), n.family("tableau"))


def _label(basic: str | None) -> Cell:
    return Cell((formula(symbol(basic), "="),) if basic else ())


def _columns(names: Iterable[str]) -> tuple[Column, ...]:
    entries = (Column("entry", Cell(as_text(symbol(name)))) for name in names)
    return (Column("label"), Column("key", rule_after=True), *entries)


def _mark(in_row: bool, in_column: bool) -> Mark:
    if in_row and in_column:
        return "pivot"
    return "lit" if in_row or in_column else "plain"


def _numbers(entries: Iterable[Cost], marks: Iterable[Mark]) -> Iterable[Cell]:
    return (Cell(as_text(entry), mark) for entry, mark in zip(entries, marks, strict=True))
