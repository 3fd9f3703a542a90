"""The dual simplex method, from a start that needs the artificial constraint."""

from collections.abc import Iterator

from tracer.document.blocks import Block, Heading
from tracer.document.text import Formula, Text, formula
from tracer.explain.methods.dual import DualMethod
from tracer.explain.notation.formulas import linear, symbol
from tracer.explain.notation.letters import M
from tracer.explain.notation.notation import Notation
from tracer.explain.notation.words import joined
from tracer.explain.page import Page
from tracer.explain.steps.endings import about_the_optimum
from tracer.explain.steps.openings import beginning, first_basis
from tracer.explain.work import Work
from tracer.model.solves.steps import InfeasibleRow, Phase
from tracer.model.solves.tableau import Tableau


class BoundedDualMethod(DualMethod):
    """One pivot in the new row makes the basis dual feasible, and the dual method goes on."""

    def opening(
        self, work: Work, notation: Notation, page: Page, phase: Phase, first: Tableau
    ) -> Iterator[Block]:
        say = notation.in_phase(2)
        yield Heading(1, say("dual.method"))
        yield from page.prose(say("bounding.why"), self._added(work, notation), say("onward.dual"))
        yield from beginning(work, notation, page, first, first_basis(work, notation))

    def ending(self, work: Work, notation: Notation, index: int, tableau: Tableau) -> Text:
        if isinstance(work.steps[index], InfeasibleRow):
            return super().ending(work, notation, index, tableau)
        say, slack = notation.in_phase(2), symbol(tableau.bound or "")
        if tableau.bound not in tableau.basis:
            return say("bounding.unbounded", slack=slack, z=notation.letters.z)
        optimal = [say("dual.feasible"), say("bounding.idle", slack=slack)]
        return joined([*optimal, *about_the_optimum(work, notation, tableau)])

    def artificial_names(self, work: Work, notation: Notation) -> Iterator[Text]:
        yield self._added(work, notation)

    def start_rules(self, work: Work, notation: Notation) -> Iterator[Text]:
        yield from super().start_rules(work, notation)
        slack = symbol(work.steps[0].bound or "")
        yield notation.in_phase(2)("worksheet.bounding", row=_row(work), slack=slack)

    def _added(self, work: Work, notation: Notation) -> Text:
        return notation.say("bounding.row", row=_row(work), slack=symbol(work.steps[0].bound or ""))


def _row(work: Work) -> Formula:
    return formula(linear(work.trace.bounding_row), "=", M)
