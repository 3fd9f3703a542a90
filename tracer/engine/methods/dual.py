"""The dual simplex method: reduced costs stay non-negative while the values become so."""

from fractions import Fraction

from tracer.engine.basis.state import State
from tracer.engine.methods.conclusion import Conclusion, finished, infeasible
from tracer.engine.methods.primal import Ending
from tracer.engine.methods.run import Run
from tracer.engine.methods.start import Start, real_problem
from tracer.engine.pivoting.ratio_test import dual_ratios, negative_values, smallest
from tracer.engine.pivoting.rules import RULES
from tracer.model.errors import Fault, OptionError
from tracer.model.exact.numbers import ONE
from tracer.model.solves.choices import RatioTest, Selection
from tracer.model.solves.steps import DualPivot, InfeasibleRow


def dual(run: Run, start: Start) -> Conclusion:
    """Solve by the dual simplex method, from a basis whose reduced costs are optimal."""
    phase_problem = real_problem(start.standard_form)
    state = run.begin(2, phase_problem, start.basis)
    _check_dual_feasible(run, state)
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
    return finished(run, Ending("optimal", state), start.standard_form, phase_problem)


def _check_dual_feasible(run: Run, state: State) -> None:
    if improving := state.improving():
        cause = (
            "the dual method needs a first basis at which no variable can improve the objective, "
            f"but {next(iter(improving))} can"
        )
        fix = "Give a dual feasible basis, or use method: two-phase."
        raise OptionError(Fault(cause, fix), "basis" if run.options.basis else "method")


def _ratio_test(ratios: dict[str, Fraction], is_chosen: bool) -> RatioTest:
    tied = smallest(ratios)
    if len(tied) == 1:
        return RatioTest("ratio", ratios, tied)
    return RatioTest("lecturer" if is_chosen else "smallest-index", ratios, tied)
