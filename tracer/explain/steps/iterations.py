"""The work in full: every step, with its reasons."""

from collections.abc import Iterator
from dataclasses import replace

from tracer.document.blocks import Block, Display, Grid, Group, Heading, Paragraph
from tracer.document.text import Text
from tracer.explain.notation.formulas import symbol
from tracer.explain.notation.notation import Notation
from tracer.explain.notation.words import joined
from tracer.explain.page import Page, Stage
from tracer.explain.steps.endings import degeneracy
from tracer.explain.steps.reasons import cycle, reasons_for
from tracer.explain.steps.sources import where_multipliers_stand
from tracer.explain.steps.state import state
from tracer.explain.tableau.comparison import comparison_grid
from tracer.explain.work import Work
from tracer.model.solves.steps import (
    Cycle,
    DriveOut,
    DropRow,
    End,
    Halt,
    Pivot,
    PrimalPivot,
    RegularPivot,
    Undecided,
)
from tracer.model.solves.tableau import Tableau


def every_step(work: Work, notation: Notation, page: Page) -> Iterator[Block]:
    """The opening of each phase, and each of its steps."""
    steps, was_degenerate = work.steps, False
    for index, (step, tableau) in enumerate(zip(steps, work.trace.tableaux(), strict=True)):
        previous = steps[index - 1] if index else None
        if previous is None or previous.phase != step.phase:
            yield from work.method.opening(work, notation, page, step.phase, tableau)
        # An optimum says so itself, and so does an artificial that must be driven out.
        remark = degeneracy(notation, tableau)
        is_news = isinstance(step, RegularPivot) and not was_degenerate
        was_degenerate = bool(remark)
        if isinstance(previous, DropRow):
            # The first drop shows all the redundant rows, since dropping one changes no other.
            if isinstance(step, End):
                yield Paragraph(work.method.ending(work, notation, index, tableau))
        elif isinstance(step, Cycle) and step is not steps[-1]:
            # The next iteration shows this tableau.
            heading = Heading(2, notation.say("cycle.heading"))
            yield Group((heading, Paragraph(cycle(work, notation, index, step))))
        else:
            yield from _in_turn(work, notation, page, index, tableau, remark if is_news else ())


def _in_turn(
    work: Work, notation: Notation, page: Page, index: int, tableau: Tableau, remark: Text
) -> Iterator[Group]:
    """A step. Slides first show its tableau with the row operations that have just made it."""
    pivot = work.steps[index - 1] if index else None
    arrived = None
    if page.is_staged and isinstance(pivot, Pivot):
        arrived = work.form.after_a_pivot(work, notation, page, index, tableau)
    if arrived and isinstance(pivot, Pivot):
        step = work.steps[index]
        heading = Heading(2, _heading(work, notation, index), state(work, notation, step, tableau))
        entering, leaving = symbol(pivot.entering), symbol(pivot.leaving)
        replaced = notation.say("slides.replaced", entering=entering, leaving=leaving)
        yield Group((heading, arrived, *page.prose(replaced, remark)), stop=work.stop(index))
        remark = ()
    if index == len(work.steps) - 1:
        group = last_step(work, notation, page)
    else:
        group = one_step(work, notation, page, index, tableau, remark=remark)
    if arrived and isinstance(work.steps[index], RegularPivot):  # it has just been seen bare
        group = replace(group, blocks=tuple(map(_from_its_first_choice, group.blocks)))
    yield group


def _from_its_first_choice(block: Block) -> Block:
    if isinstance(block, Grid | Display):
        return replace(block, stage=max(block.stage, Stage.ENTERING.value))
    return block


def last_step(work: Work, notation: Notation, page: Page) -> Group:
    """The step that ends the solve, and where it has the numbers of the certificate."""
    index = len(work.steps) - 1
    group = one_step(work, notation, page, index, work.steps[index].kept_tableau())
    sources = page.prose(*where_multipliers_stand(work, notation, page))
    return replace(group, blocks=(*group.blocks, *sources))


def one_step(
    work: Work,
    notation: Notation,
    page: Page,
    index: int,
    tableau: Tableau,
    heading: Text = (),
    remark: Text = (),
) -> Group:
    """A step under its usual heading, or under this one. A `remark` comes before its reasons."""
    step = work.steps[index]
    heading = heading or _heading(work, notation, index)
    reasons = reasons_for(work, notation, page, index, tableau)
    reasons = reasons._replace(preface=joined([remark, reasons.preface]))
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
