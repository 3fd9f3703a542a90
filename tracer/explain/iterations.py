"""The work in full: every tableau, with its reasons."""

from collections.abc import Iterator

from tracer.document.blocks import Block, Group, Heading, Paragraph
from tracer.document.text import Text
from tracer.explain import reasons
from tracer.explain.formulas import symbol
from tracer.explain.grids import comparison_grid, tableau_grid
from tracer.explain.narrator import Narrator, Stage
from tracer.explain.openings import opening
from tracer.explain.words import joined
from tracer.model.tableau import Tableau


def every_step(n: Narrator) -> Iterator[Block]:
    steps = n.trace.steps
    for index, (step, tableau) in enumerate(zip(steps, n.trace.tableaux(), strict=True)):
        previous = steps[index - 1] if index else None
        if previous is None or previous.phase != step.phase:
            yield from opening(n, step.phase, tableau)
        after = previous.kind if previous else None
        preface = reasons.still_basic(n, index)
        if step.kind == "pivot":
            yield _pivot(n, index, tableau)
        elif step.kind == "drive-out":
            yield _drive_out(n, index, tableau, preface)
        elif step.kind == "drop-row" and after != "drop-row":
            yield _dropped_rows(n, index, tableau, preface)
        elif step.kind == "cycle" and index < len(steps) - 1:
            # The next iteration shows this tableau.
            yield Group((Heading(2, n.say("cycle.heading")), Paragraph(reasons.cycle(n, index))))
        elif step.kind == "end" and after == "drop-row":
            yield Paragraph(reasons.ending(n, index, tableau))
        elif step.kind != "drop-row":
            yield last_tableau(n, index, tableau)


def last_tableau(n: Narrator, index: int, tableau: Tableau) -> Group:
    step = n.trace.steps[index]
    if step.kind == "cycle":
        return _shown(n, index, tableau, n.say("cycle.heading"), reasons.cycle(n, index))
    heading = n.say("one.end" if step.phase == 1 else "end.heading")
    reason = reasons.ending(n, index, tableau)
    if step.entering:
        reason = joined([_entering(n, index), n.revealed(Stage.RATIOS, reason)])
    return _shown(n, index, tableau, heading, reason)


def _entering(n: Narrator, index: int) -> Text:
    return n.revealed(Stage.ENTERING, reasons.entering(n, n.trace.steps[index]))


def _shown(n: Narrator, index: int, tableau: Tableau, heading: Text, reason: Text) -> Group:
    step = n.trace.steps[index]
    grid = tableau_grid(n, step, tableau)
    return Group((Heading(2, heading, n.state(step, tableau)), grid, Paragraph(reason)))


def _pivot(n: Narrator, index: int, tableau: Tableau) -> Group:
    step = n.trace.steps[index]
    leaving = joined([reasons.leaving(n, step), reasons.degeneracy(n, step)])
    why = [_entering(n, index), n.revealed(Stage.PIVOT, leaving)]
    heading = n.say("pivot.heading", number=n.iterations[index])
    shown = _shown(n, index, tableau, heading, joined(why))
    if step.leaving_choice and (comparison := step.leaving_choice.comparison):
        return Group((*shown.blocks, comparison_grid(n, step, tableau, comparison)))
    return shown


def _drive_out(n: Narrator, index: int, tableau: Tableau, preface: Text) -> Group:
    step = n.trace.steps[index]
    assert step.leaving is not None
    heading = n.say("drive.heading", number=n.iterations[index], name=symbol(step.leaving))
    why = n.revealed(Stage.PIVOT, reasons.drive_out(n, step))
    return _shown(n, index, tableau, heading, joined([preface, why]))


def _dropped_rows(n: Narrator, index: int, tableau: Tableau, preface: Text) -> Group:
    """All the redundant rows in one tableau, since dropping one changes no other."""
    drops = [step for step in n.trace.steps if step.kind == "drop-row"]
    why = joined([preface, reasons.dropped_rows(n, drops)])
    return _shown(n, index, tableau, n.say("drop.heading", len(drops)), why)
