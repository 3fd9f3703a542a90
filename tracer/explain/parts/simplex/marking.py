"""A solve for a marker: the answer, and then the worksheet's tableaux with their points."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tracer.document.blocks import Beside, Block, Group, Heading, Paragraph, leaves
from tracer.document.text import Styled, Text
from tracer.explain.notation.notation import Notation
from tracer.explain.notation.words import joined, paragraph, unbroken
from tracer.explain.page import Page
from tracer.explain.parts.part import MarkScheme
from tracer.explain.parts.simplex.result import verdict
from tracer.explain.parts.simplex.short_proof import short_proof
from tracer.explain.programmes.standard import is_already_standard, standard_programme
from tracer.explain.programmes.stated import relaxation_note, stated_programme
from tracer.explain.steps.cleaning_up import dropped_rows
from tracer.explain.steps.order import order_for_these_ties
from tracer.explain.steps.reasons import undecided
from tracer.explain.steps.remarks import pivot_in_words, remarks
from tracer.explain.steps.standing import halted
from tracer.explain.steps.state import state
from tracer.explain.tableau.marks import COMPACT
from tracer.explain.work import Work, WrittenTableau
from tracer.model.solves.steps import Cycle, DropRow, End, Halt, RegularPivot, Step, Undecided


def shares(work: Work, notation: Notation, page: Page) -> int:
    """One for each tableau and for the standard form, but none for what the worksheet gave."""
    count = work.tableau_numbers[-1]
    if _first_tableau_is_given(work):
        count -= 1
    if _earns_standard_form(work, notation, page):
        count += 1
    return count


def answer_box(work: Work, notation: Notation, marks: MarkScheme, is_the_only_path: bool) -> Group:
    """The outcome and its proof, with which a key opens."""
    blocks: list[Block] = [
        Heading(2, notation.say("answer.heading"), marks.conclusion),
        verdict(work, notation),
    ]
    if isinstance(work.steps[-1], Halt):
        return Group(tuple(blocks), boxed=True)
    only_path = notation.say("key.no_paths") if is_the_only_path else ()
    if text := joined([short_proof(work.trace, notation), only_path]):
        blocks.append(Paragraph(text, exact=True))
    return Group(tuple(blocks), boxed=True)


def start(
    work: Work, notation: Notation, page: Page, marks: MarkScheme, figures: Sequence[Group]
) -> Iterator[Block]:
    """The problem, its standard form, any figure, and what else the tableaux take for granted."""
    say = notation.say
    points = marks.share if _earns_standard_form(work, notation, page) else ()
    stated = replace(stated_programme(notation), scale=COMPACT)
    standard = replace(standard_programme(work.standard_form, notation), scale=COMPACT)
    programmes = []
    if not page.letter:  # else the key has the problem further up
        yield from relaxation_note(notation)
        programmes.append(Group((Heading(2, say("problem.heading")), stated)))
    if not page.standard_form_asked_in:
        programmes.append(Group((Heading(2, say("standard.heading"), points), standard)))
    if programmes and figures:
        programmes = [Group(tuple(leaves(programmes)))]
    abreast = (*programmes, *figures)
    yield from [Beside(abreast)] if len(abreast) > 1 else abreast
    yield from paragraph(
        *work.method.artificial_names(work, notation),
        *order_for_these_ties(work, notation, in_short=True),
    )


def tableaux(work: Work, notation: Notation, page: Page, marks: MarkScheme) -> Iterator[Group]:
    """Each tableau that a student writes, small, with its pivot and its points."""
    for written in work.written_tableaux():
        is_given = written.number == 1 and _first_tableau_is_given(work)
        points = notation.say("key.given") if is_given else marks.share
        yield _tableau(work, notation, page, written, points)


def _first_tableau_is_given(work: Work) -> bool:
    return work.options.hints == "faded" and isinstance(work.steps[0], RegularPivot)


def _earns_standard_form(work: Work, notation: Notation, page: Page) -> bool:
    is_given = work.options.hints == "faded" or page.standard_form_asked_in
    return not is_given and not is_already_standard(work.standard_form, notation)


def _tableau(
    work: Work, notation: Notation, page: Page, written: WrittenTableau, points: Text
) -> Group:
    index, tableau = written.index, written.tableau
    step = work.steps[index]
    compact = work.form.compact_step(work, notation, page, index, tableau)
    notes = [
        compact.inverse,
        notation.say("key.state", state=state(work, notation, step, tableau)),
        *_interruptions(work, notation, written.steps),
        compact.prices,
        _pivot(notation, step),
    ]
    if drops := [each for each in written.steps if isinstance(each, DropRow)]:
        notes.append(dropped_rows(work, notation, drops))
    elif isinstance(step, Halt):
        notes.append(halted(notation, step, tableau))
    elif isinstance(step, End):
        notes.append(work.method.ending(work, notation, index, tableau))
    heading = _heading(work, notation, written.number, step, points)
    return Group((heading, *compact.blocks, Paragraph(joined(notes))), has_caption=True)


def _heading(work: Work, notation: Notation, number: int, step: Step, points: Text) -> Heading:
    say = notation.say
    text = say(f"numbered.{work.form.noun}", number=number)
    if work.has_phases:
        text = say("numbered.in_phase", heading=text, phase=say(f"phase.{step.phase}"))
    if points:  # at the end of the line, they would stand next to the neighbour's heading
        text = joined([text, Styled("muted", say("key.points", points=unbroken(points)))])
    return Heading(2, text)


def _interruptions(work: Work, notation: Notation, steps: Sequence[Step]) -> Iterator[Text]:
    """What happens at a tableau before its pivot is chosen."""
    say = notation.say
    for step in steps:
        if isinstance(step, Cycle):
            repeated = say(f"numbered.{work.form.noun}", number=work.tableau_numbers[step.back_to])
            yield say("key.cycle", heading=repeated)
            yield work.method.after_a_cycle(notation, step)
        elif isinstance(step, Undecided):
            yield undecided(work, notation, step)


def _pivot(notation: Notation, step: Step) -> Text:
    if step.entering is None:
        return ()
    pivot = pivot_in_words(notation.say, step.entering, step.leaving)
    if noted := remarks(notation.say, step):
        return notation.say("key.step.noted", pivot=pivot, remarks=noted)
    return notation.say("key.step", pivot=pivot)
