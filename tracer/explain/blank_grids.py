"""The grids that a student fills in."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from tracer.document.blocks import Cell, Grid, Row
from tracer.document.text import Blank, Text, formula
from tracer.explain.arrangement import arranged
from tracer.explain.formulas import symbol
from tracer.explain.grids import with_notes
from tracer.explain.inverse_grids import plain_inverse_grid
from tracer.explain.narrator import Narrator
from tracer.model.solves.steps import Step
from tracer.model.solves.tableau import Tableau

_COLUMNS_BESIDE_OPERATIONS = 7


def blank_grid(n: Narrator, step: Step, tableau: Tableau, given: Sequence[str] = ()) -> Grid:
    """With the row of any `given` variable, the basis and its unit columns are given too."""
    rows, options = {tableau.row_of(basic) for basic in given}, n.trace.options
    is_dual, ratios = options.method == "dual", step.ratio_test.ratios if step.ratio_test else {}

    def hidden(i: int, name: str) -> bool:
        return not given or not (
            i in rows or name in ("<basis>", "<objective>", "<basic costs>", *step.basis)
        )

    def ratio(name: str, width: float) -> Text:
        return (n.blank(width, ratios.get(name, ())),)

    if n.is_tableau:
        shown = arranged(n, step, tableau, hidden)
        grid, lines = shown.grid, shown.rows
        if is_dual:
            blanks = (Cell(ratio(x, 2.4) if x in step.columns else ()) for x in shown.columns[1:])
            below = Row((Cell(n.say("tableau.ratio")), *blanks), outside=True)
            grid = replace(grid, rows=(*grid.rows, below))
    else:
        grid, lines = _inverse(n, step, tableau, rows), tuple(range(1, len(step.basis) + 1))
    if not is_dual:
        notes = (ratio(step.basis[i - 1], 5) if i else () for i in lines)
        grid = with_notes(n, grid, "tableau.ratio", notes)
    # Row operations can be written in too many ways for a page to check them.
    has_operations = n.style.layout == "full" and options.form != "matrix" and not options.practice
    if not has_operations or len(grid.columns) - (not is_dual) > _COLUMNS_BESIDE_OPERATIONS:
        return grid
    operations = (() if i is None else (Blank(8),) for i in lines)
    return with_notes(n, grid, "tableau.operation", operations)


def _inverse(n: Narrator, step: Step, tableau: Tableau, given: Collection[int]) -> Grid:
    grid, rows = plain_inverse_grid(n, step, tableau), []

    def blank(cell: Cell) -> Cell:
        return Cell((n.blank(2.4, cell.text or None),))

    for i, (row, basic) in enumerate(zip(grid.rows, step.basis, strict=True), 1):
        label, *numbers, last = row.cells
        if not given:
            spoken = n.say("view.row", number=i)
            label = Cell((n.blank(2.4, symbol(basic)), " ", formula("=")), spoken=spoken)
        entries = (cell if i in given and cell.text else blank(cell) for cell in numbers)
        rows.append(Row((label, *entries, blank(last))))
    return replace(grid, rows=tuple(rows), family=n.family("blank"))
