"""What every method says before the first tableau of a phase."""

from collections.abc import Iterator

from tracer.document.blocks import Block
from tracer.document.text import Formula, Text, formula
from tracer.explain.notation.notation import Notation
from tracer.explain.notation.words import joined, paragraph
from tracer.explain.page import Page
from tracer.explain.steps.choices import ratio_test_in_short
from tracer.explain.steps.order import order_for_these_ties
from tracer.explain.work import Work
from tracer.model.solves.steps import Phase
from tracer.model.solves.tableau import Tableau


def beginning(
    work: Work, notation: Notation, page: Page, first: Tableau, start: Text
) -> Iterator[Block]:
    """The sentences on the first basis, which are `start`, and on how to read the work."""
    phase = work.steps[0].phase
    if page.is_staged:
        ratio_test = ratio_test_in_short(work, notation)
        guide = [*objective_row(work, notation, page, phase), ratio_test]
        yield from page.prose(start, *guide, *_how_to_read(work, notation, page))
    else:
        yield from paragraph(start, work.form.where_values_stand(notation))
        yield from paragraph(
            *objective_row(work, notation, page, phase), *_how_to_read(work, notation, page)
        )
    yield from work.form.pricing_out(work, notation, page, phase, first)


def objective_row(work: Work, notation: Notation, page: Page, phase: Phase) -> Iterator[Text]:
    """Where a phase has its reduced costs, and what they say. Only the first defines them."""
    if page.is_staged:
        yield work.form.objective_row_in_short(work, notation, phase)
    else:
        yield work.form.objective_row(work, notation, phase)
        if phase == work.steps[0].phase:
            yield notation.say(f"meaning.{notation.style.signs}", posed=notation.goals[phase].posed)
    yield work.method.improving_sign(notation, phase)


def first_basis(work: Work, notation: Notation) -> Text:
    """Names the basis that a method has put together, and says how its rows are scaled."""
    basis = work.steps[0].basis
    named = notation.say("one.basis", len(basis), basis=notation.variables(basis))
    return joined([named, *work.form.scaling(work, notation)])


def added_artificials(work: Work, notation: Notation) -> Text:
    """Says which equations get an artificial variable, and why those."""
    rows = notation.equations(i for i, name in enumerate(work.trace.artificials) if name)
    key, names = f"one.{work.options.artificials}", notation.variables(work.artificials)
    return notation.say(key, len(work.artificials), equations=rows, names=names)


def drops_spent_artificials(notation: Notation, page: Page) -> bool:
    """Whether the column of an artificial is left out once it is no longer needed."""
    return notation.style.spent_artificials == "dropped" and not page.keeps_every_column


def rule_of_scores(work: Work, notation: Notation) -> Text:
    """States a rule that compares more than reduced costs."""
    return notation.say(f"scores.{work.options.rule}", length=squared_length(notation))


def squared_length(notation: Notation) -> Formula:
    """The name of an edge's length squared."""
    return formula("‖", notation.letters.d, "‖", "²")


def _how_to_read(work: Work, notation: Notation, page: Page) -> Iterator[Text]:
    yield from work.form.how_to_read(work, notation)
    if work.artificials and drops_spent_artificials(notation, page):
        yield notation.say("start.spent")
    yield from order_for_these_ties(work, notation, in_short=work.options.detail == "brief")
    selections = (step.selection for step in work.steps if step.selection)
    if any(len(selection.scores or ()) > 1 for selection in selections):
        yield rule_of_scores(work, notation)
