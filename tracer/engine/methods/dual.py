"""The dual simplex method: reduced costs stay non-negative while the values become so."""

from fractions import Fraction

from tracer.engine.methods import bounding
from tracer.engine.methods.conclusion import Conclusion, finished, infeasible
from tracer.engine.methods.primal import Ending
from tracer.engine.methods.run import Run
from tracer.engine.methods.start import Start, real_problem
from tracer.engine.pivoting.ratio_test import dual_ratios, negative_values, smallest
from tracer.engine.pivoting.rules import RULES
from tracer.model.exact.numbers import ONE
from tracer.model.solves.choices import RatioTest, Selection
from tracer.model.solves.steps import DualPivot, InfeasibleRow
from tracer.model.solves.tableau import Tableau


def dual(run: Run, start: Start) -> Conclusion:
    """Solve by the dual simplex method. An artificial constraint mends a start that needs it."""
    phase_problem = real_problem(start.standard_form)
    state = run.begin(2, phase_problem, start.basis)
    if state.improving():
        phase_problem, state = bounding.made_dual_feasible(run, start)
    while negative := negative_values(state):
        if run.stops_at_a_cycle(state):
            return Conclusion("cycling")
        entering = None
        if chosen := run.chosen.take_dual(state):
            entering, leaving = chosen
            selection = Selection("lecturer", negative, (leaving,))
        else:
            selection = RULES[run.rule](negative, state)
        leaving = selection.variable
        ratios = dual_ratios(state, leaving)
        if not ratios:
            run.record(InfeasibleRow, state, leaving=leaving, selection=selection)
            return infeasible(phase_problem, state, {leaving: -ONE})
        test = _ratio_test(ratios, is_chosen=entering is not None)
        entering = entering or test.tied[0]
        state = run.pivot(DualPivot, state, entering, leaving, selection=selection, ratio_test=test)
        state.price_every_column()  # each step shows that the basis is still dual feasible
    if isinstance(state, Tableau) and state.bound:
        return bounding.concluded(run, start.standard_form, state, state.bound)
    return finished(run, Ending("optimal", state), start.standard_form, phase_problem)


def _ratio_test(ratios: dict[str, Fraction], is_chosen: bool) -> RatioTest:
    tied = smallest(ratios)
    if len(tied) == 1:
        return RatioTest("ratio", ratios, tied)
    return RatioTest("lecturer" if is_chosen else "smallest-index", ratios, tied)
