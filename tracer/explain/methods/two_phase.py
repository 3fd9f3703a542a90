"""The two-phase method, with an artificial variable for each row that needs one."""

from collections.abc import Iterator

from tracer.document.blocks import Block, Group, Heading
from tracer.document.text import Text
from tracer.explain.methods.primal import PrimalMethod
from tracer.explain.methods.rules import Topic
from tracer.explain.notation.notation import Notation
from tracer.explain.page import Page
from tracer.explain.programmes.standard import artificial_programme, phase_one_objective
from tracer.explain.steps.cleaning_up import follows_cleaning_up
from tracer.explain.steps.openings import (
    added_artificials,
    beginning,
    drops_spent_artificials,
    first_basis,
    objective_row,
)
from tracer.explain.steps.state import objective_value
from tracer.explain.work import Work
from tracer.model.solves.steps import Phase
from tracer.model.solves.tableau import Tableau


class TwoPhaseMethod(PrimalMethod):
    """Phase I drives the artificials to zero, and Phase II is the primal method."""

    artificials_rule = "worksheet.artificials"

    def why_phase_one(self, work: Work, notation: Notation, first: Tableau) -> Text:
        """Says what is added to the equations, and why."""
        return added_artificials(work, notation)

    def opening(
        self, work: Work, notation: Notation, page: Page, phase: Phase, first: Tableau
    ) -> Iterator[Block]:
        if phase == 1:
            return self._phase_one(work, notation, page, first)
        return self._phase_two(work, notation, page, first)

    def ending(self, work: Work, notation: Notation, index: int, tableau: Tableau) -> Text:
        step = work.steps[index]
        if step.phase == 2:
            return super().ending(work, notation, index, tableau)
        say, goal = notation.in_phase(1), notation.goals[1]
        if step.cost:
            key = "end.infeasible.maximum" if goal.maximises else "end.infeasible.minimum"
            return say(key, w=goal.letter, value=objective_value(notation, step))
        key = "end.cleaned" if follows_cleaning_up(work, index) else "end.feasible"
        return say(key, w=goal.letter)

    def artificial_names(self, work: Work, notation: Notation) -> Iterator[Text]:
        names = notation.variables(work.artificials)
        yield notation.say("names.artificials", len(work.artificials), names=names)
        yield notation.say("names.phase_one", aim=phase_one_objective(work, notation))

    def start_rules(self, work: Work, notation: Notation) -> Iterator[Text]:
        names = notation.variables(work.artificials)
        yield notation.say(self.artificials_rule, len(work.artificials), names=names)
        aim = phase_one_objective(work, notation)
        yield notation.in_phase(1)(f"worksheet.aim.{notation.goals[1].sense}", aim=aim)

    def pivot_rules(self, work: Work, notation: Notation) -> Iterator[Topic]:
        yield from super().pivot_rules(work, notation)
        yield Topic("between", [notation.say("worksheet.between")])

    def _phase_one(
        self, work: Work, notation: Notation, page: Page, first: Tableau
    ) -> Iterator[Block]:
        key = "one.aim.maximum" if notation.goals[1].maximises else "one.aim.minimum"
        aim = notation.say(key, len(work.artificials))
        why = page.prose(self.why_phase_one(work, notation, first), aim)
        yield Heading(1, notation.say("one.heading"))
        yield Group((*why, artificial_programme(work, notation)))
        yield from beginning(work, notation, page, first, first_basis(work, notation))

    def _phase_two(
        self, work: Work, notation: Notation, page: Page, first: Tableau
    ) -> Iterator[Block]:
        key = "two.start.spent" if drops_spent_artificials(notation, page) else "two.start"
        sentences = [
            notation.say(key, len(work.artificials)),
            *objective_row(work, notation, page, 2),
        ]
        pricing = list(work.form.pricing_out(work, notation, page, 2, first))
        if not pricing:
            sentences.append(work.form.nothing_to_price_out(notation))
        yield Heading(1, notation.say("two.heading"))
        yield from page.prose(*sentences)
        yield from pricing
