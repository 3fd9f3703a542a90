"""A sheet for a student to fill in. Unless an option says so, it shows nothing of the solution."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import groupby, islice
from operator import itemgetter

from tracer.document.blocks import Block, Cell, Grid, Group, Heading, Paragraph, Row, Space
from tracer.document.text import Blank, Text, formula
from tracer.explain.arrangement import arranged
from tracer.explain.conversions import standard_form_section
from tracer.explain.grids import with_notes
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
_COLUMNS_BESIDE_OPERATIONS = 7


def worksheet(n: Narrator) -> Iterator[Block]:
    options = n.trace.options
    yield from problem_section(n)
    spare = n.say("worksheet.spare") if options.grids == "spare" else ()
    task = n.say("worksheet.task", method=n.say(f"method.{options.method}"))
    held = options.inverse if options.form == "revised" else options.form
    form = (
        ()
        if n.is_tableau
        else n.say(f"worksheet.form.{held}", options.reinvert, number=options.reinvert)
    )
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
    rows = {tableau.row_of(basic) for basic in given}
    is_dual, size = n.trace.options.method == "dual", len(step.basis)

    def hidden(i: int, name: str) -> bool:
        return not given or not (
            i in rows or name in ("<basis>", "<objective>", "<basic costs>", *step.basis)
        )

    if n.is_tableau:
        shown = arranged(n, step.phase, tableau, hidden)
        grid, lines = shown.grid, shown.rows
        if is_dual:
            blanks = (
                Cell((Blank(2.4),) if name in step.columns else ()) for name in shown.columns[1:]
            )
            grid = replace(
                grid, rows=(*grid.rows, Row((Cell(n.say("tableau.ratio")), *blanks), outside=True))
            )
    else:
        grid, lines = _empty_inverse(n, step, tableau, rows), tuple(range(1, size + 1))
    if not is_dual:
        grid = with_notes(n, grid, "tableau.ratio", ((Blank(5),) if i else () for i in lines))
    has_operations = n.style.layout == "full" and n.trace.options.form != "matrix"
    if not has_operations or len(grid.columns) - (not is_dual) > _COLUMNS_BESIDE_OPERATIONS:
        return grid
    return with_notes(
        n, grid, "tableau.operation", (() if i is None else (Blank(8),) for i in lines)
    )


def _empty_inverse(n: Narrator, step: Step, tableau: Tableau, given: Collection[int]) -> Grid:
    grid, blank, rows = plain_inverse_grid(n, step, tableau), Cell((Blank(2.4),)), []
    for i, row in enumerate(grid.rows, 1):
        label, *numbers, _ = row.cells
        label = label if given else Cell((Blank(2.4), " ", formula("=")))
        rows.append(Row((label, *(c if i in given and c.text else blank for c in numbers), blank)))
    return replace(grid, rows=tuple(rows), family=n.family("blank"))


def _to_fill_in(n: Narrator, number: int, grid: Grid) -> Group:
    blocks: list[Block] = [Heading(2, n.say(f"numbered.{n.noun}", number=number))]
    blocks += [grid] if grid.rows else []
    if not n.is_tableau:
        blocks.append(
            Paragraph(n.say("worksheet.prices", p=n.p, prices=Blank(11), costs=Blank(20)))
        )
        if n.trace.options.method == "dual":
            blocks.append(Paragraph(n.say("worksheet.row", row=Blank(14), ratios=Blank(14))))
        if n.trace.options.inverse != "explicit":
            blocks += [Paragraph(n.say("worksheet.factors")), Space(1.8 * len(grid.rows))]
    phase: Text = ()
    objective: Text = (formula(n.z, "="),)
    if n.has_phases:
        phase = n.say("worksheet.phase", phase=Blank(3))
        objective = n.say("worksheet.objective", w=n.goals[1].letter, z=n.z)
    choices = n.say(
        "worksheet.choices", enters=Blank(5), leaves=Blank(5), objective=objective, value=Blank(5)
    )
    return Group((*blocks, Paragraph(joined([phase, choices], "\N{EM SPACE}" * 2))))
