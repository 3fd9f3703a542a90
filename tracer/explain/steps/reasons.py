"""Puts together the sentences that give the reason for each kind of step."""

from typing import NamedTuple

from tracer.document.text import Text
from tracer.explain.notation.formulas import symbol
from tracer.explain.notation.notation import Notation
from tracer.explain.notation.words import joined
from tracer.explain.page import Page, Stage
from tracer.explain.steps import choices
from tracer.explain.steps.cleaning_up import drive_out, dropped_rows, still_basic
from tracer.explain.steps.standing import halted
from tracer.explain.work import Work
from tracer.model.solves.steps import (
    AuxiliaryPivot,
    BoundingPivot,
    ColumnFirst,
    Cycle,
    DriveOut,
    DropRow,
    DualPivot,
    Halt,
    PrimalPivot,
    ReleasingPivot,
    RowFirst,
    Undecided,
)
from tracer.model.solves.tableau import Tableau


class Reasons(NamedTuple):
    """A step's sentences: what holds before it, what a rule picks, and what follows from that."""

    preface: Text = ()
    selection: Text = ()
    test: Text = ()


def reasons_for(
    work: Work, notation: Notation, page: Page, index: int, tableau: Tableau
) -> Reasons:
    """The sentences of a step, each with the stage at which a slide shows it."""
    step = work.steps[index]
    if isinstance(step, Cycle):
        return Reasons(cycle(work, notation, index, step))
    if isinstance(step, Halt):
        return Reasons(halted(notation, step, tableau))
    if isinstance(step, DropRow):
        dropped = dropped_rows(work, notation, work.trace.steps_of(DropRow))
        return Reasons(joined([still_basic(work, notation, index), dropped]))
    if isinstance(step, DriveOut):
        test = page.revealed(Stage.PIVOT, drive_out(work, notation, step))
        return Reasons(still_basic(work, notation, index), test=test)

    if isinstance(step, BoundingPivot | ReleasingPivot):
        return Reasons(test=page.revealed(Stage.PIVOT, choices.in_the_bounding_row(notation, step)))
    if isinstance(step, ColumnFirst):
        selection = choices.entering(work, notation, index, step)
    elif isinstance(step, RowFirst):
        selection = choices.leaving_first(notation, step)
    else:
        return Reasons(work.method.ending(work, notation, index, tableau))
    test = _after_the_selection(work, notation, index, tableau)
    if isinstance(step, PrimalPivot) and not page.is_staged:
        test = joined([choices.ratio_test_explained(work, notation, step), test])
    stage = Stage.PIVOT if step.entering and step.leaving else Stage.RATIOS
    return Reasons(
        selection=page.revealed(Stage.ENTERING, selection),
        test=page.revealed(stage, test),
    )


def _after_the_selection(work: Work, notation: Notation, index: int, tableau: Tableau) -> Text:
    match step := work.steps[index]:
        case PrimalPivot():
            return choices.leaving(work, notation, step)
        case DualPivot():
            return choices.entering_second(work, notation, step)
        case AuxiliaryPivot():
            return notation.say("auxiliary.enters", name=symbol(step.entering))
        case Undecided():
            return undecided(work, notation, step)
    return work.method.ending(work, notation, index, tableau)


def undecided(work: Work, notation: Notation, step: Undecided) -> Text:
    """Why a column with no limit does not yet prove the problem unbounded."""
    column = work.form.column_of(notation, step.entering)
    return notation.in_phase(step.phase)("undecided.why", column=column)


def cycle(work: Work, notation: Notation, index: int, step: Cycle) -> Text:
    """Says which basis has come back, and what is done about it."""
    back_to = work.iterations[step.back_to]
    is_reordered = work.steps[step.back_to].basis != step.basis
    back = notation.say(
        "cycle.back.reordered" if is_reordered else "cycle.back",
        thing=notation.say(f"noun.{work.form.repeated_noun}"),
        iteration=back_to,
        pivots=work.iterations[index] - back_to,
    )
    return joined([back, work.method.after_a_cycle(notation, step)])
