"""A sheet for a student to fill in. Unless an option says so, it shows nothing of the solution."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, islice
from operator import itemgetter

from tracer.document.blocks import Block, Group, Heading, Paragraph, Space
from tracer.document.text import Blank, Text, formula
from tracer.explain.arrays import C_B
from tracer.explain.blank_grids import blank_grid
from tracer.explain.cautions import conventions, idle_slacks
from tracer.explain.conversions import standard_form_section
from tracer.explain.formulas import symbol
from tracer.explain.instructions import instructions, what_to_keep
from tracer.explain.iterations import one_step
from tracer.explain.letters import B_INVERSE
from tracer.explain.narrator import Narrator
from tracer.explain.programmes import problem_section
from tracer.explain.result import verdict
from tracer.explain.sensitivity import blank_range_tables
from tracer.explain.words import joined
from tracer.model.solves.steps import Step
from tracer.model.solves.tableau import Tableau

_SPARE_BATCH = 3


def worksheet(n: Narrator) -> Iterator[Block]:
    options = n.trace.options
    yield from problem_section(n)
    spare = n.say("worksheet.spare") if _has_spare_grids(n) else ()
    task = n.say("worksheet.task", method=n.say(f"method.{options.method}"))
    yield from (Paragraph(joined([task, *what_to_keep(n), spare])), *instructions(n))
    begun = list(_hints(n)) if options.hints == "faded" else []
    if begun:
        yield from standard_form_section(n)
    elif not n.already_standard:
        room = Space(2.4 * (len(n.form.equations) + 2))
        yield Group((Heading(2, n.say("standard.heading")), room))
    yield from begun
    for number, shape in islice(enumerate(_shapes(n), 1), len(begun), None):
        yield _to_fill_in(n, number, *shape)
    ask = Paragraph(n.say("worksheet.conclude", z=n.z))
    room = Space(6, verdict(n).text if options.practice else ())
    yield Group((Heading(2, n.say("worksheet.conclusion")), ask, room), boxed=True)
    if options.sensitivity:
        tables = [grid for grid in blank_range_tables(n) if grid.rows]
        is_big_m = n.artificials and not n.has_phases
        real_basis = n.say("worksheet.ranges.artificial") if is_big_m else ()
        task = joined([n.say("worksheet.ranges"), real_basis, *conventions(n), *idle_slacks(n)])
        yield Group((Heading(2, n.say("ranges.heading")), Paragraph(task), *tables))


def _has_spare_grids(n: Narrator) -> bool:
    return n.trace.options.grids == "spare" and not n.trace.options.practice


def _shapes(n: Narrator) -> list[tuple[Step, Tableau]]:
    """A step of the right shape for each grid."""
    steps = zip(n.trace.steps, n.trace.tableaux(), strict=True)
    if not _has_spare_grids(n):
        runs = groupby(zip(n.tableau_numbers, steps, strict=True), key=itemgetter(0))
        shared = ([step for _, step in run] for _, run in runs)
        # After a cycle comes the pivot on the same tableau; after a dropped row, a smaller one.
        return [run[0 if run[0][0].kind == "drop-row" else -1] for run in shared]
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
        yield _to_fill_in(n, 1, step, first, given=step.basis)
        return
    yield replace(one_step(n, 0, first, n.say(f"numbered.{n.noun}", number=1)), stop=None)
    yield _to_fill_in(n, 2, *next(steps), given=[step.entering])


def _to_fill_in(
    n: Narrator, number: int, step: Step, tableau: Tableau, given: Sequence[str] = ()
) -> Group:
    grid = blank_grid(n, step, tableau, given)
    blocks: list[Block] = [Heading(2, n.say(f"numbered.{n.noun}", number=number))]
    blocks += [grid] if grid.rows else []
    if not n.is_tableau:
        p = formula(n.p, "=", C_B, B_INVERSE)
        blocks.append(Paragraph(n.say("worksheet.prices", p=p, prices=Blank(10), costs=Blank(17))))
        if n.trace.options.method == "dual":
            blocks.append(Paragraph(n.say("worksheet.row", row=Blank(14), ratios=Blank(14))))
        if n.trace.options.inverse != "explicit":
            blocks += [Paragraph(n.say("worksheet.factors")), Space(1.8 * len(grid.rows))]
    phase: Text = ()
    objective: Text = (formula(n.z, "="),)
    if n.has_phases:
        phase = n.say("worksheet.phase", phase=n.blank(3, step.phase))
        objective = n.say("worksheet.objective", w=n.goals[1].letter, z=n.z)
    enters, leaves = (n.blank(5, symbol(x) if x else ()) for x in (step.entering, step.leaving))
    leaves = Blank(5) if step.kind == "drop-row" else leaves
    value = n.blank(5, n.value(step))
    choices = n.say(
        "worksheet.choices", enters=enters, leaves=leaves, objective=objective, value=value
    )
    return Group((*blocks, Paragraph(joined([phase, choices], "\N{EM SPACE}" * 2))))
