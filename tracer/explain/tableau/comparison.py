"""The table by which the lexicographic rule settles a tie."""

from tracer.document.blocks import Cell, Column, Grid, Row
from tracer.document.text import Styled
from tracer.explain.notation.formulas import symbol, term
from tracer.explain.notation.notation import Notation
from tracer.explain.notation.words import as_text, joined
from tracer.explain.page import Page, Stage
from tracer.model.solves.choices import Comparison
from tracer.model.solves.steps import PrimalPivot
from tracer.model.solves.tableau import Tableau


def comparison_grid(
    notation: Notation,
    page: Page,
    step: PrimalPivot,
    tableau: Tableau,
    comparison: Comparison,
    names_rows: bool,
) -> Grid:
    """The tied rows after division, in the order compared, with the column that decides lit."""
    divisors, rows = tableau.column(step.entering), []
    for basic, entries in comparison.rows.items():
        label = term(1 / divisors[basic], notation.letters.row(tableau.row_of(basic)))
        note = notation.say("tableau.row_of", name=symbol(basic))
        if basic == step.leaving:
            note = joined([note, Styled("accent", notation.say("tableau.smallest"))])
        numbers = (
            Cell(as_text(entry), "lit" if name == comparison.decided_by else "plain")
            for name, entry in zip((None, *comparison.columns), entries, strict=True)
        )
        rows.append(Row((Cell((label,) if names_rows else ()), *numbers, Cell(note))))
    headings = (Column("entry", Cell(as_text(symbol(name)))) for name in comparison.columns)
    columns = (Column("label"), Column("key", rule_after=True), *headings, Column("note"))
    return Grid(columns, tuple(rows), page.family("tableau"), stage=page.stage(Stage.PIVOT))
