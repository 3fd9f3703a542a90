"""The dual simplex method."""

from collections.abc import Iterator

from tracer.document.blocks import Block, Heading
from tracer.document.text import Text
from tracer.explain.methods.primal import PrimalMethod
from tracer.explain.methods.rules import Topic
from tracer.explain.notation.formulas import symbol
from tracer.explain.notation.notation import Notation
from tracer.explain.notation.words import joined
from tracer.explain.page import Page
from tracer.explain.steps.endings import about_the_optimum
from tracer.explain.steps.openings import beginning, first_basis
from tracer.explain.work import Work
from tracer.model.settings.options import ChosenPivot
from tracer.model.solves.steps import Cycle, InfeasibleRow, Phase, Pivot
from tracer.model.solves.tableau import Tableau


class DualMethod(PrimalMethod):
    """The reduced costs are optimal from the start, and each pivot mends a negative value."""

    degenerate_phrase = "dual_degenerate"

    def opening(
        self, work: Work, notation: Notation, page: Page, phase: Phase, first: Tableau
    ) -> Iterator[Block]:
        if first.basis:
            start = joined([first_basis(work, notation), notation.in_phase(2)("dual.start")])
        else:
            start = notation.say("single.no_equations")
        yield Heading(1, notation.say("dual.method"))
        yield from beginning(work, notation, page, first, start)

    def improving_sign(self, notation: Notation, phase: Phase) -> Text:
        """Nothing, since this method never meets that sign."""
        return ()

    def after_a_cycle(self, notation: Notation, step: Cycle) -> Text:
        if step.then == "bland":
            return notation.in_phase(2)("dual.bland")
        return super().after_a_cycle(notation, step)

    def ending(self, work: Work, notation: Notation, index: int, tableau: Tableau) -> Text:
        say, step = notation.in_phase(2), work.steps[index]
        if isinstance(step, InfeasibleRow):
            row = work.form.rows_of(notation, [step.leaving])
            return say("dual.infeasible_row", name=symbol(step.leaving), row=row)
        return joined([say("dual.feasible"), *about_the_optimum(work, notation, tableau)])

    def start_rules(self, work: Work, notation: Notation) -> Iterator[Text]:
        yield notation.say("worksheet.negative_values")

    def prescribed_pivots(self, work: Work) -> list[ChosenPivot]:
        """The leaving variable is picked first, so the entering one alone names no pivot."""
        made = zip(work.options.pivots, work.trace.steps_of(Pivot), strict=False)
        return [ChosenPivot(chosen.enter, step.leaving) for chosen, step in made]

    def pivot_rules(self, work: Work, notation: Notation) -> Iterator[Topic]:
        say, options = notation.in_phase(2), work.options
        yield Topic("leave", [say(f"worksheet.dual.{options.rule}")])
        yield Topic("enter", [say("worksheet.dual.enter")])
        if options.rule != "bland":
            key = (
                "worksheet.on_cycle.stop" if options.on_cycle == "stop" else "worksheet.dual.cycle"
            )
            yield Topic("cycle", [say(key)])
