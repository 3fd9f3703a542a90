"""A sheet for a student to fill in. Unless an option says so, it shows nothing of the solution."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, islice
from operator import itemgetter

from tracer.document.blocks import Block, Cell, Grid, Group, Heading, Paragraph, Row, Space
from tracer.document.text import Blank, Text, formula
from tracer.explain.conversions import standard_form_section
from tracer.explain.grids import plain_grid, with_notes
from tracer.explain.instructions import instructions
from tracer.explain.inverse_grids import plain_inverse_grid
from tracer.explain.iterations import one_step
from tracer.explain.narrator import Narrator
from tracer.explain.programmes import problem_section
from tracer.explain.sensitivity import blank_range_tables
from tracer.explain.words import joined
from tracer.model.steps import Step
from tracer.model.tableau import Tableau

_SPARE_BATCH = 3
_TIGHT_COLUMNS = range(9, 13)  # narrower blanks save these from being split
_COLUMNS_BESIDE_OPERATIONS = 5


def worksheet(n: Narrator) -> Iterator[Block]:
    options = n.trace.options
    yield from problem_section(n)
    spare = n.say("worksheet.spare") if options.grids == "spare" else ()
    task = n.say(
        "worksheet.task", method=n.say(f"method.{options.method}"), thing=n.say(f"noun.{n.noun}")
    )
    form = n.say(f"worksheet.form.{options.form}") if n.noun != "tableau" else ()
    yield from (Paragraph(joined([task, form, spare])), *instructions(n))
    begun = list(_hints(n)) if options.hints == "faded" else []
    if begun:
        yield from standard_form_section(n)
    elif not n.already_standard:
        room = Space(2.4 * (len(n.form.equations) + 2))
        yield Group((Heading(2, n.say("standard.heading")), room))
    yield from begun
    for number, shape in islice(enumerate(_shapes(n), 1), len(begun), None):
        yield _to_fill_in(n, number, _emptied(n, *shape))
    ask = Paragraph(n.say("worksheet.conclude", z=n.z))
    yield Group((Heading(2, n.say("worksheet.conclusion")), ask, Space(6)), boxed=True)
    if options.sensitivity:
        tables = [grid for grid in blank_range_tables(n) if grid.rows]
        yield Group(
            (Heading(2, n.say("ranges.heading")), Paragraph(n.say("worksheet.ranges")), *tables)
        )


def _shapes(n: Narrator) -> list[tuple[Step, Tableau]]:
    """A step of the right shape for each grid."""
    steps = zip(n.trace.steps, n.trace.tableaux(), strict=True)
    if n.trace.options.grids == "exact":
        runs = groupby(zip(n.tableau_numbers, steps, strict=True), key=itemgetter(0))
        return [next(run)[1] for _, run in runs]
    # The count follows from the problem's size, and only where that is too few from the work.
    first = next(steps)
    count = min(len(n.form.equations), len(n.problem.names)) + len(n.artificials) + _SPARE_BATCH
    while count <= n.tableau_numbers[-1]:
        count += _SPARE_BATCH
    return [first] * count


def _hints(n: Narrator) -> Iterator[Group]:
    """The first iteration worked, and the next in part. Neither shows how the method ends."""
    steps = zip(n.trace.steps, n.trace.tableaux(), strict=True)
    step, first = next(steps)
    if step.kind != "pivot" or step.entering is None:
        yield _to_fill_in(n, 1, _emptied(n, step, first, given=step.basis))
        return
    yield one_step(n, 0, first, n.say(f"numbered.{n.noun}", number=1))
    yield _to_fill_in(n, 2, _emptied(n, *next(steps), given=[step.entering]))


def _emptied(n: Narrator, step: Step, tableau: Tableau, given: Sequence[str] = ()) -> Grid:
    """With the row of any variable, the basis and its unit columns are given too."""
    is_tableau = n.noun == "tableau"
    grid = plain_grid(n, tableau) if is_tableau else plain_inverse_grid(n, step, tableau)
    size, last = len(grid.columns) - 2, len(grid.columns) - 1
    rows = {tableau.row_of(basic) - (not is_tableau) for basic in given}
    units = {tableau.column_of(basic) + 1 for basic in tableau.basis if is_tableau}
    entry = Cell((Blank(1.8 if size in _TIGHT_COLUMNS else 2.4),))

    def shown(cell: Cell, i: int, j: int) -> Cell:
        if j == 0:
            return cell if given or not cell.text else Cell((Blank(2.4), " ", formula("=")))
        is_given = i in rows or (given and j in units)
        return cell if is_given and cell.text and (is_tableau or j < last) else entry

    body = [
        replace(row, cells=tuple(shown(cell, i, j) for j, cell in enumerate(row.cells)))
        for i, row in enumerate(grid.rows)
    ]
    is_dual = n.trace.options.method == "dual"
    if is_dual and is_tableau:
        body.append(Row((Cell(n.say("tableau.ratio")), Cell(), *[entry] * size), outside=True))
    grid = replace(grid, rows=tuple(body), family=n.family("blank"))
    if not is_dual:
        grid = with_notes(
            n, grid, "tableau.ratio", [()] * is_tableau + [(Blank(5),)] * len(step.basis)
        )
    if size > _COLUMNS_BESIDE_OPERATIONS or n.trace.options.form == "matrix":
        return grid
    return with_notes(n, grid, "tableau.operation", [(Blank(8),)] * (len(step.basis) + is_tableau))


def _to_fill_in(n: Narrator, number: int, grid: Grid) -> Group:
    blocks: list[Block] = [Heading(2, n.say(f"numbered.{n.noun}", number=number))]
    blocks += [grid] if grid.rows else []
    if n.noun != "tableau":
        blocks.append(
            Paragraph(n.say("worksheet.prices", p=n.p, prices=Blank(11), costs=Blank(20)))
        )
    phase: Text = ()
    objective: Text = (formula(n.z, "="),)
    if n.has_phases:
        phase = n.say("worksheet.phase", phase=Blank(3))
        objective = n.say("worksheet.objective", w=n.w, z=n.z)
    choices = n.say(
        "worksheet.choices", enters=Blank(5), leaves=Blank(5), objective=objective, value=Blank(5)
    )
    return Group((*blocks, Paragraph(joined([phase, choices], "\N{EM SPACE}" * 2))))
