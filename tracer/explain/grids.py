"""Tableaux, and the other tables of numbers that go with them."""

from collections.abc import Collection, Iterable, Sequence
from fractions import Fraction

from tracer.document.blocks import Cell, Column, Grid, Mark, Row
from tracer.document.text import Formula, Styled, Text, formula
from tracer.explain.formulas import added, symbol, term
from tracer.explain.narrator import Narrator
from tracer.explain.words import Field, as_text, joined
from tracer.model.numbers import ONE, ZERO
from tracer.model.steps import Comparison, Step
from tracer.model.tableau import Tableau

_TABLEAUX = "tableau"


def tableau_grid(n: Narrator, step: Step, tableau: Tableau, dropped: Collection[str] = ()) -> Grid:
    """A step's tableau, with its pivot marked and its ratios and row operations beside it."""
    notes: dict[str, list[Text]] = {}
    if step.entering and step.kind != "drive-out" and tableau.basis:
        notes["tableau.ratio"] = [(), *_ratios(n, step, tableau, step.entering)]
    if step.row_operations and step.leaving:
        pivot_row = tableau.row_of(step.leaving)
        notes["tableau.operation"] = list(_operations(n, step.row_operations, pivot_row))
    leaving = {step.leaving, *dropped} - {None}

    rows = []
    for i, (basic, entries) in enumerate(zip((None, *tableau.basis), tableau.matrix, strict=True)):
        label = Cell((formula(symbol(basic), "="),) if basic else ())
        if basic in leaving:
            label = Cell(label.text, "left-arrow")
        marks = [
            _mark(basic in leaving, column is not None and column == step.entering)
            for column in (None, *tableau.columns)
        ]
        beside = (Cell(texts[i]) for texts in notes.values())
        rows.append(Row((label, *_numbers(entries, marks), *beside), rule_after=i == 0))
    headings = (note_column(n.say(key)) for key in notes)
    return Grid((*_columns(tableau.columns, step.entering), *headings), tuple(rows), _TABLEAUX)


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
    return Grid((*_columns(comparison.columns), Column("note")), tuple(rows), _TABLEAUX)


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
    return Grid(_columns(tableau.columns), tuple(rows), _TABLEAUX)


def note_column(heading: Text) -> Column:
    return Column("note", Cell((Styled("muted", heading),)))


def _columns(names: Iterable[str], entering: str | None = None) -> tuple[Column, ...]:
    headings = (
        Cell((formula(symbol(name)),), "down-arrow" if name == entering else "plain")
        for name in names
    )
    entries = (Column("entry", heading) for heading in headings)
    return (Column("label"), Column("key", rule_after=True), *entries)


def _mark(in_row: bool, in_column: bool) -> Mark:
    if in_row and in_column:
        return "pivot"
    return "lit" if in_row or in_column else "plain"


def _numbers(entries: Iterable[Fraction], marks: Iterable[Mark]) -> Iterable[Cell]:
    return (Cell((Formula((entry,)),), mark) for entry, mark in zip(entries, marks, strict=True))


def _ratios(n: Narrator, step: Step, tableau: Tableau, entering: str) -> Iterable[Text]:
    choice, entries = step.leaving_choice, tableau.column(entering)
    for basic, value in tableau.values().items():
        if choice is None or basic not in choice.ratios:
            yield (Styled("muted", n.say("tableau.no_limit")),)
            continue
        ratio, quotient = choice.ratios[basic], formula(value, "/", entries[basic])
        result = formula(quotient, "=", ratio)
        if ratio.denominator > 1 and ratio.denominator == entries[basic]:
            result = quotient  # 8/3 is already in lowest terms
        if basic not in choice.tied:
            yield (result,)
            continue
        strong = Styled("strong", (quotient if result is quotient else formula(ratio),))
        working = () if result is quotient else formula(quotient, "=")
        word = n.say("tableau.minimum" if len(choice.tied) == 1 else "tableau.tie")
        yield joined([working, strong, Styled("accent", word)])


def _operations(n: Narrator, factors: Sequence[Fraction], pivot_row: int) -> Iterable[Text]:
    for i, factor in enumerate(factors):
        if factor == (i == pivot_row):
            yield ()  # times 1, or plus 0 times
        else:
            own = [] if i == pivot_row else [(ONE, n.row(i))]
            yield (formula(n.row(i), "←", added([*own, (factor, n.row(pivot_row))])),)
