"""The task, and the conventions that make a key the one right answer to its worksheet.

They depend on the problem and the options alone, never on what happens in the solution.
"""

from collections.abc import Iterator

from tracer.document.blocks import Paragraph
from tracer.document.text import Styled, Text
from tracer.explain.methods.rules import Topic, by_phase
from tracer.explain.notation.notation import Notation
from tracer.explain.notation.words import joined
from tracer.explain.page import Page
from tracer.explain.parts.simplex.room import has_spare_grids
from tracer.explain.programmes.conversions import substitutions
from tracer.explain.steps.order import order_for_any_tie
from tracer.explain.steps.remarks import pivot_in_words
from tracer.explain.work import Work
from tracer.model.solves.standard_form import StandardForm


def instructions(work: Work, notation: Notation, page: Page) -> Iterator[Paragraph]:
    """The task, and then a paragraph of rules for each topic that has any."""
    say, form = notation.say, work.form
    task = say("worksheet.task", method=say(f"method.{work.options.method}"))
    spare = say("worksheet.spare") if has_spare_grids(work, page) else ()
    yield Paragraph(joined([task, *form.what_to_keep(work, notation), spare]))

    objective = by_phase(work, notation, lambda phase: form.objective_row(work, notation, phase))
    topics = [
        Topic("form", _standard_form(work.standard_form, notation)),
        Topic("start", _start(work, notation)),
        Topic("objective", objective),
        Topic("chosen", _prescribed(work, notation)),
        Topic("order", order_for_any_tie(work, notation)),
        *work.method.pivot_rules(work, notation, page),
    ]
    for topic in topics:
        if rules := joined(topic.rules):
            lead = Styled("strong", say(f"worksheet.topic.{topic.name}"))
            yield Paragraph(joined([lead, rules]), hanging=True)


def _standard_form(standard_form: StandardForm, notation: Notation) -> Iterator[Text]:
    say, constraints = notation.say, notation.problem.constraints
    equations = standard_form.equations
    yield from substitutions(standard_form, notation)
    if len(equations) > 1:
        yield say("worksheet.order")
    if any(len(row.sides) == 2 for row in constraints):
        yield say("worksheet.two_sided")
    at_most = (e.constraint for e in equations if e.constraint is not None and e.relation == "<=")
    if split := [index for index in at_most if constraints[index].fixed]:
        yield say("worksheet.split", len(split), tags=notation.tags(split))
    if any(equation.bound for equation in equations):
        yield say("worksheet.upper")
    if slacks := standard_form.slacks:
        yield say("worksheet.slacks", len(slacks), names=notation.variables(slacks))
    if any(equation.negated for equation in equations):
        yield say("worksheet.negate")


def _start(work: Work, notation: Notation) -> Iterator[Text]:
    if basis := work.steps[0].basis:
        yield notation.say("worksheet.basis", len(basis), basis=notation.variables(basis))
    yield from work.form.start_rules(work, notation)
    yield from work.method.start_rules(work, notation)


def _prescribed(work: Work, notation: Notation) -> Iterator[Text]:
    say, chosen = notation.say, work.method.prescribed_pivots(work)
    if not chosen:
        return
    pivots = (pivot_in_words(say, pivot.enter, pivot.leave) for pivot in chosen)
    yield say("worksheet.chosen", len(chosen), pivots=joined(pivots, "; "))
    if work.has_phases:
        yield say("worksheet.chosen.apart")
