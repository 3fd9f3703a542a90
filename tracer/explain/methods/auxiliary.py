"""The two-phase method with the single auxiliary variable x0."""

from tracer.document.text import Text
from tracer.explain.methods.two_phase import TwoPhaseMethod
from tracer.explain.notation.notation import Notation, equalities
from tracer.explain.work import Work
from tracer.model.solves.tableau import Tableau


class AuxiliaryMethod(TwoPhaseMethod):
    """One variable raises every row, and a first pivot of its own makes the basis feasible."""

    artificials_rule = "worksheet.auxiliary"

    def why_phase_one(self, work: Work, notation: Notation, first: Tableau) -> Text:
        negative = {name: value for name, value in first.values().items() if value < 0}
        return notation.say(
            "auxiliary.why",
            basis=notation.variables(first.basis),
            values=equalities(negative),
            name=notation.variables(work.artificials),
        )

    def variables_in_order(self, work: Work) -> list[str]:
        """x0 has no place in the order, since it has a rule of its own."""
        return [name for name in work.steps[0].columns if name not in work.artificials]
