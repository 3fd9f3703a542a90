"""The work in full: every step, with its reasons."""

from collections.abc import Iterator

from tracer.document.blocks import Block, Group, Heading, Paragraph
from tracer.document.text import Text
from tracer.explain.notation.formulas import symbol
from tracer.explain.notation.notation import Notation
from tracer.explain.page import Page
from tracer.explain.steps.reasons import cycle, reasons_for
from tracer.explain.steps.state import state
from tracer.explain.tableau.comparison import comparison_grid
from tracer.explain.work import Work
from tracer.model.solves.steps import Cycle, DriveOut, DropRow, End, Halt, PrimalPivot, Undecided
from tracer.model.solves.tableau import Tableau


def every_step(work: Work, notation: Notation, page: Page) -> Iterator[Block]:
    """The opening of each phase, and each of its steps."""
    steps = work.steps
    for index, (step, tableau) in enumerate(zip(steps, work.trace.tableaux(), strict=True)):
        previous = steps[index - 1] if index else None
        if previous is None or previous.phase != step.phase:
            yield from work.method.opening(work, notation, page, step.phase, tableau)
        if isinstance(previous, DropRow):
            # The first drop shows all the redundant rows, since dropping one changes no other.
            if isinstance(step, End):
                yield Paragraph(work.method.ending(work, notation, index, tableau))
        elif isinstance(step, Cycle) and step is not steps[-1]:
            # The next iteration shows this tableau.
            heading = Heading(2, notation.say("cycle.heading"))
            yield Group((heading, Paragraph(cycle(work, notation, index, step))))
        else:
            yield one_step(work, notation, page, index, tableau)


def one_step(
    work: Work, notation: Notation, page: Page, index: int, tableau: Tableau, heading: Text = ()
) -> Group:
    """A step under its usual heading, or under this one."""
    step = work.steps[index]
    heading = heading or _heading(work, notation, index)
    reasons = reasons_for(work, notation, page, index, tableau)
    blocks: list[Block] = [Heading(2, heading, state(work, notation, step, tableau))]
    blocks += work.form.worked_step(work, notation, page, index, tableau, reasons)
    if isinstance(step, PrimalPivot) and (comparison := step.ratio_test.comparison):
        names_rows = work.form.names_rows
        blocks.append(comparison_grid(notation, page, step, tableau, comparison, names_rows))
    return Group(tuple(blocks), stop=work.stop(index))


def _heading(work: Work, notation: Notation, index: int) -> Text:
    say, number = notation.say, work.iterations[index]
    match step := work.steps[index]:
        case DriveOut():
            return say("drive.heading", number=number, name=symbol(step.leaving))
        case DropRow():
            return say("drop.heading", len(work.trace.steps_of(DropRow)))
        case Cycle():
            return say("cycle.heading")
        case Undecided():
            return say("undecided.heading", number=number)
        case Halt():
            return say("stop.heading")
        case End(phase=1):
            return say("one.end")
        case End():
            return say(f"end.heading.{work.form.noun}")
    return say("pivot.heading", number=number)
