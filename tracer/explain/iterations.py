"""The work in full: every step, with its reasons."""

from collections.abc import Iterator

from tracer.document.blocks import Block, Group, Heading, Paragraph
from tracer.document.text import Text
from tracer.explain import reasons
from tracer.explain.endings import ending
from tracer.explain.formulas import symbol
from tracer.explain.grids import comparison_grid, tableau_grid
from tracer.explain.matrix_form import matrix_step
from tracer.explain.narrator import Narrator
from tracer.explain.openings import opening
from tracer.explain.reasons import Told
from tracer.explain.revised_form import revised_step
from tracer.explain.words import joined
from tracer.model.solves.tableau import Tableau


def every_step(n: Narrator) -> Iterator[Block]:
    steps = n.trace.steps
    for index, (step, tableau) in enumerate(zip(steps, n.trace.tableaux(), strict=True)):
        previous = steps[index - 1] if index else None
        if previous is None or previous.phase != step.phase:
            yield from opening(n, step.phase, tableau)
        if previous and previous.kind == "drop-row":
            # The first drop shows all the redundant rows, since dropping one changes no other.
            if step.kind == "end":
                yield Paragraph(ending(n, index, tableau))
        elif step.kind == "cycle" and index < len(steps) - 1:
            # The next iteration shows this tableau.
            yield Group((Heading(2, n.say("cycle.heading")), Paragraph(reasons.cycle(n, index))))
        else:
            yield one_step(n, index, tableau)


def one_step(n: Narrator, index: int, tableau: Tableau, heading: Text = ()) -> Group:
    step = n.trace.steps[index]
    blocks: list[Block] = [Heading(2, heading or _heading(n, index), n.state(step, tableau))]
    blocks += shown_in_its_form(n, index, tableau, reasons.told(n, index, tableau))
    if step.leaving_choice and (comparison := step.leaving_choice.comparison):
        blocks.append(comparison_grid(n, step, tableau, comparison))
    return Group(tuple(blocks), stop=n.stop(index))


def shown_in_its_form(n: Narrator, index: int, tableau: Tableau, told: Told) -> Iterator[Block]:
    step, form = n.trace.steps[index], n.trace.options.form
    if form == "tableau":
        yield tableau_grid(n, step, tableau)
    if step.working is None:
        yield Paragraph(joined(told))
    elif form == "revised":
        yield from revised_step(n, index, tableau, step.working, told)
    else:
        yield from matrix_step(n, step, tableau, step.working, told)


def _heading(n: Narrator, index: int) -> Text:
    step, number = n.trace.steps[index], n.iterations[index]
    match step.kind:
        case "drive-out" if step.leaving:
            return n.say("drive.heading", number=number, name=symbol(step.leaving))
        case "drop-row":
            return n.say("drop.heading", sum(each.kind == "drop-row" for each in n.trace.steps))
        case "end":
            return n.say("one.end" if step.phase == 1 else f"end.heading.{n.noun}")
    return n.say(f"{step.kind}.heading", number=number)
