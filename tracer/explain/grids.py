"""Tableaux, and the other tables of numbers that go with them."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction

from tracer.document.blocks import Cell, Column, Grid, Mark, Row
from tracer.document.text import Formula, Styled, Text, formula
from tracer.explain.formulas import added, symbol, term
from tracer.explain.narrator import Narrator, Stage
from tracer.explain.words import Field, as_text, joined
from tracer.model.numbers import ONE, ZERO
from tracer.model.steps import Comparison, Step
from tracer.model.tableau import Tableau

COMPACT = 0.85
_CUES: dict[Mark, tuple[tuple[Stage, Mark], ...]] = {
    "down-arrow": ((Stage.ENTERING, "down-arrow"),),
    "left-arrow": ((Stage.PIVOT, "left-arrow"),),
    "pivot": ((Stage.ENTERING, "lit"), (Stage.PIVOT, "pivot")),
}


def tableau_grid(n: Narrator, step: Step, tableau: Tableau) -> Grid:
    """A step's tableau, with its pivot marked and its ratios and row operations beside it."""
    notes: list[tuple[str, Stage, Iterable[Text]]] = []
    if _has_ratio_test(step):
        notes.append(("tableau.ratio", Stage.RATIOS, _ratios(n, step, tableau, worked=True)))
    if step.row_operations and step.leaving:
        operations = _operations(n, step.row_operations, tableau.row_of(step.leaving))
        notes.append(("tableau.operation", Stage.PIVOT, operations))
    grid = _marked(n, step, tableau)
    for key, stage, texts in notes:
        heading = n.revealed(stage, (Styled("muted", n.say(key)),))
        grid = with_notes(grid, heading, (n.revealed(stage, text) for text in texts))
    return grid


def compact_grid(n: Narrator, step: Step, tableau: Tableau) -> Grid:
    """For a marker: small, and with only the values of the ratios beside it."""
    grid = replace(_marked(n, step, tableau), scale=COMPACT)
    if not _has_ratio_test(step):
        return grid
    heading = (Styled("muted", n.say("tableau.ratio")),)
    return with_notes(grid, heading, _ratios(n, step, tableau, worked=False))


def plain_grid(n: Narrator, tableau: Tableau) -> Grid:
    rows = (
        Row((_label(basic), *(Cell(as_text(entry)) for entry in entries)), rule_after=not basic)
        for basic, entries in zip((None, *tableau.basis), tableau.matrix, strict=True)
    )
    return Grid(_columns(tableau.columns), tuple(rows), n.family("tableau"))


def with_notes(grid: Grid, heading: Text, notes: Iterable[Text]) -> Grid:
    rows = (
        replace(row, cells=(*row.cells, Cell(note)))
        for row, note in zip(grid.rows, notes, strict=True)
    )
    return replace(grid, columns=(*grid.columns, Column("note", Cell(heading))), rows=tuple(rows))


def _has_ratio_test(step: Step) -> bool:
    return step.entering is not None and step.kind != "drive-out" and bool(step.basis)


def _marked(n: Narrator, step: Step, tableau: Tableau) -> Grid:
    """The entering column and the leaving row lit. Redundant rows all leave at once."""
    leaving = {step.leaving}
    if step.kind == "drop-row":
        leaving = {other.leaving for other in n.trace.steps if other.kind == "drop-row"}
    lit_rows = {tableau.row_of(basic) for basic in leaving if basic}
    lit_column = tableau.column_of(step.entering) + 1 if step.entering else None

    def marked(cell: Cell, i: int | None, j: int) -> Cell:
        mark = _mark(i in lit_rows, j == lit_column)
        if mark == "plain":
            return cell
        mark = "down-arrow" if i is None else "left-arrow" if j == 0 else mark
        cues = _CUES.get(mark) or ((Stage.ENTERING if j == lit_column else Stage.PIVOT, mark),)
        staged = n.staged and step.entering
        return Cell(cell.text, mark, tuple((s.value, cue) for s, cue in cues) if staged else ())

    grid = plain_grid(n, tableau)
    columns = (replace(c, heading=marked(c.heading, None, j)) for j, c in enumerate(grid.columns))
    rows = (
        replace(row, cells=tuple(marked(cell, i, j) for j, cell in enumerate(row.cells)))
        for i, row in enumerate(grid.rows)
    )
    return replace(grid, columns=tuple(columns), rows=tuple(rows))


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
    return Grid(
        columns, tuple(rows), n.family("tableau"), stage=Stage.PIVOT.value if n.staged else 1
    )


def pricing_grid(n: Narrator, tableau: Tableau) -> Grid:
    """Row 0 as a sum: the costs, less each basic variable's row times its cost."""
    costs = n.form.costs
    top, *body = tableau.matrix
    lines: list[tuple[Field, Sequence[Fraction]]] = [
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


def _numbers(entries: Iterable[Fraction], marks: Iterable[Mark]) -> Iterable[Cell]:
    return (Cell((Formula((entry,)),), mark) for entry, mark in zip(entries, marks, strict=True))


def _ratios(n: Narrator, step: Step, tableau: Tableau, worked: bool) -> Iterable[Text]:
    assert step.entering is not None
    choice, entries = step.leaving_choice, tableau.column(step.entering)
    yield ()  # row 0
    for basic, value in tableau.values().items():
        if choice is None or basic not in choice.ratios:
            yield (Styled("muted", n.say("tableau.no_limit")),)
            continue
        ratio, quotient = choice.ratios[basic], formula(value, "/", entries[basic])
        working, result = formula(quotient, "=") if worked else formula(), formula(ratio)
        if worked and ratio.denominator > 1 and ratio.denominator == entries[basic]:
            working, result = formula(), quotient  # 8/3 is already in lowest terms
        if basic not in choice.tied:
            yield (formula(working, result),)
            continue
        word = n.say("tableau.minimum" if len(choice.tied) == 1 else "tableau.tie")
        shown = [Styled("strong", (result,)), Styled("accent", word)]
        yield joined([working if working.atoms else (), *shown])


def _operations(n: Narrator, factors: Sequence[Fraction], pivot_row: int) -> Iterable[Text]:
    for i, factor in enumerate(factors):
        if factor == (i == pivot_row):
            yield ()  # times 1, or plus 0 times
        else:
            own = [] if i == pivot_row else [(ONE, n.row(i))]
            yield (formula(n.row(i), "←", added([*own, (factor, n.row(pivot_row))])),)
