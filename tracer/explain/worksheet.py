"""A sheet for a student to fill in. Unless an option says so, it shows nothing of the solution."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

from tracer.document.blocks import Block, Cell, Grid, Group, Heading, Paragraph, Space
from tracer.document.text import Blank, Styled, Text, formula
from tracer.explain import reasons
from tracer.explain.conversions import standard_form_section
from tracer.explain.grids import plain_grid, tableau_grid, with_notes
from tracer.explain.instructions import instructions
from tracer.explain.narrator import Narrator
from tracer.explain.programmes import problem_section
from tracer.explain.words import joined
from tracer.model.tableau import Tableau

_SPARE_BATCH = 3
_ROOMY_COLUMNS = 8
_COLUMNS_BESIDE_OPERATIONS = 5


def worksheet(n: Narrator) -> Iterator[Block]:
    options = n.trace.options
    yield from problem_section(n)
    spare = n.say("worksheet.spare") if options.grids == "spare" else ()
    yield Group((Paragraph(joined([n.say("worksheet.task"), spare])), *instructions(n)))
    begun = list(_hints(n)) if options.hints == "faded" else []
    if begun:
        yield from standard_form_section(n)
    elif not n.already_standard:
        room = Space(2.4 * (len(n.form.equations) + 2))
        yield Group((Heading(2, n.say("standard.heading")), room))
    yield from begun
    for number, shape in islice(enumerate(_shapes(n), 1), len(begun), None):
        yield _to_fill_in(n, number, _emptied(n, shape))
    ask = Paragraph(n.say("worksheet.conclude", z=n.z))
    yield Group((Heading(2, n.say("worksheet.conclusion")), ask, Space(6)), boxed=True)


def _shapes(n: Narrator) -> list[Tableau]:
    """A tableau of the right shape for each grid."""
    if n.trace.options.grids == "exact":
        shapes: dict[int, Tableau] = {}
        for number, tableau in zip(n.tableau_numbers, n.trace.tableaux(), strict=True):
            shapes.setdefault(number, tableau)
        return list(shapes.values())
    # The count follows from the problem's size, and only where that is too few from the work.
    first = next(n.trace.tableaux())
    count = min(len(first.basis), len(n.problem.names)) + len(n.artificials) + _SPARE_BATCH
    while count <= n.tableau_numbers[-1]:
        count += _SPARE_BATCH
    return [first] * count


def _hints(n: Narrator) -> Iterator[Group]:
    """The first iteration worked, and the next in part. Neither shows how the method ends."""
    step, tableaux = n.trace.steps[0], n.trace.tableaux()
    first = next(tableaux)
    if step.kind != "pivot" or step.entering is None:
        yield _to_fill_in(n, 1, _emptied(n, first, given_rows=range(1, len(first.basis) + 1)))
        return
    heading = Heading(2, n.say("tableau.heading", number=1), n.state(step, first))
    why = joined([reasons.entering(n, step), reasons.leaving(n, step)])
    yield Group((heading, tableau_grid(n, step, first), Paragraph(why)))
    second = next(tableaux)
    yield _to_fill_in(n, 2, _emptied(n, second, given_rows=[second.row_of(step.entering)]))


def _emptied(n: Narrator, tableau: Tableau, given_rows: Sequence[int] = ()) -> Grid:
    """With any row, the basis and its unit columns are given too."""
    entry = Cell((Blank(2.4 if len(tableau.columns) <= _ROOMY_COLUMNS else 1.8),))
    label = Cell((Blank(2.4), " ", formula("=")))
    given_columns = {0, *(tableau.column_of(b) + 1 for b in tableau.basis)} if given_rows else ()

    def shown(cell: Cell, i: int, j: int) -> Cell:
        if i in given_rows or j in given_columns or not cell.text:
            return cell
        return entry if j else label

    grid = plain_grid(n, tableau)
    rows = (
        replace(row, cells=tuple(shown(cell, i, j) for j, cell in enumerate(row.cells)))
        for i, row in enumerate(grid.rows)
    )
    grid = replace(grid, rows=tuple(rows), family=n.family("blank"))
    ratios: list[Text] = [(), *[(Blank(5),)] * len(tableau.basis)]
    grid = with_notes(grid, (Styled("muted", n.say("tableau.ratio")),), ratios)
    if len(tableau.columns) > _COLUMNS_BESIDE_OPERATIONS:
        return grid
    operations = [(Blank(8),)] * len(grid.rows)
    return with_notes(grid, (Styled("muted", n.say("tableau.operation")),), operations)


def _to_fill_in(n: Narrator, number: int, grid: Grid) -> Group:
    phase: Text = ()
    objective: Text = (formula(n.z, "="),)
    if n.artificials:
        phase = n.say("worksheet.phase", phase=Blank(3))
        objective = n.say("worksheet.objective", w=n.w, z=n.z)
    choices = n.say(
        "worksheet.choices", enters=Blank(5), leaves=Blank(5), objective=objective, value=Blank(5)
    )
    heading = Heading(2, n.say("tableau.heading", number=number))
    return Group((heading, grid, Paragraph(joined([phase, choices], "\N{EM SPACE}" * 2))))
