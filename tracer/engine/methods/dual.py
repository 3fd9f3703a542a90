"""The dual simplex method: reduced costs stay non-negative while the values become so."""

from tracer.engine.methods.conclusion import Conclusion, finished, infeasible
from tracer.engine.methods.primal import Ending
from tracer.engine.methods.run import Run
from tracer.engine.methods.start import Start, real_problem
from tracer.engine.pivoting.ratio_test import dual_ratios, negative_values, smallest
from tracer.engine.pivoting.rules import RULES
from tracer.model.errors import Fault, OptionError
from tracer.model.exact.numbers import ONE
from tracer.model.solves.steps import RatioTest, Selection


def dual(run: Run, start: Start) -> Conclusion:
    phase_problem = real_problem(start.form)
    state = run.begin(2, phase_problem, start.basis)
    if improving := state.improving():
        cause = (
            "the dual method needs a first basis at which no variable can improve the objective, "
            f"but {next(iter(improving))} can"
        )
        fix = "Give a dual feasible basis, or use method: two-phase."
        raise OptionError(Fault(cause, fix), "basis" if run.options.basis else "method")
    while negative := negative_values(state):
        state.improving()  # so that every form has the reduced costs to show
        if run.stops_at_a_cycle(state):
            return Conclusion("cycling")
        if chosen := run.chosen.take_dual(state):
            leaving = Selection("lecturer", negative, (chosen[1],))
        else:
            leaving = RULES[run.rule](negative, state)
        limits = dual_ratios(state, leaving.variable)
        if not (tied := smallest(limits)):
            run.record("end", state, None, leaving.variable, dual_leaving=leaving)
            return infeasible(phase_problem, state, {leaving.variable: -ONE})
        test = RatioTest("lecturer" if chosen else "smallest-index", limits, tied)
        facts = {
            "dual_leaving": leaving,
            "dual_entering": test if len(tied) > 1 else RatioTest("ratio", limits, tied),
        }
        state = run.pivot(
            "pivot", state, chosen[0] if chosen else tied[0], leaving.variable, **facts
        )
    state.improving()
    return finished(run, Ending("optimal", state), start.form, phase_problem)
