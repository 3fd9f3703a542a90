"""From a spec to its trace, by whichever method it names."""

from collections.abc import Callable

from msgspec.structs import replace

from tracer.engine.analysis.other_optima import other_optima
from tracer.engine.analysis.ranging import ranges, ranging
from tracer.engine.basis.elimination import multipliers
from tracer.engine.basis.inverses import Tally
from tracer.engine.combinations import check_combination
from tracer.engine.methods.big_m import big_m
from tracer.engine.methods.conclusion import Conclusion, OptimalBasis, by_constraint
from tracer.engine.methods.dual import dual
from tracer.engine.methods.run import Run
from tracer.engine.methods.start import Start, start
from tracer.engine.methods.two_phase import two_phase
from tracer.engine.standard_form import standard_form
from tracer.model.exact.big_m import plain
from tracer.model.options import Method
from tracer.model.progress import SILENT, Progress
from tracer.model.solves.trace import Certificate, Trace
from tracer.model.spec import Spec

METHODS: dict[Method, Callable[[Run, Start], Conclusion]] = {
    "two-phase": two_phase,
    "big-m": big_m,
    "auxiliary": two_phase,
    "dual": dual,
}


def solve(spec: Spec, tally: Tally | None = None, progress: Progress = SILENT) -> Trace:
    """Solve the spec's problem. `tally` counts the arithmetic of forms with no tableau."""
    problem, options = spec.problem, spec.options
    form = standard_form(problem, options)
    check_combination(problem, options)
    begun, run = start(form, options), Run(options, tally, progress)
    try:
        conclusion = METHODS[options.method](run, begun)
    finally:
        progress.ended()
    run.chosen.expect_none_left(conclusion.status)
    certificate = conclusion.ray
    if conclusion.prices is not None:
        farkas = by_constraint(len(problem.constraints), form, conclusion.prices, -1)
        certificate = Certificate(farkas=farkas)
    trace = Trace(
        status=conclusion.status,
        objective=None,
        solution=None,
        certificate=certificate,
        other_optima=(),
        problem=problem,
        options=options,
        standard_form=form,
        artificials=begun.artificials,
        steps=tuple(run.steps),
        source=spec.source,
    )
    return _with_optimum(trace, conclusion.optimum) if conclusion.optimum else trace


def _with_optimum(trace: Trace, optimum: OptimalBasis) -> Trace:
    problem, form, real = trace.problem, trace.standard_form, optimum.real
    prices = multipliers(optimum.equations, real.basis, form.costs)
    duals = by_constraint(len(problem.constraints), form, prices, problem.sign)
    working = ranging(problem, form, optimum) if trace.options.sensitivity else None
    others = other_optima(form, real)
    if real.basis != trace.steps[-1].basis:
        others = tuple(replace(other, entering=None) for other in others)
    return replace(
        trace,
        objective=problem.sign * plain(real.cost),
        solution=form.point(real.values()),
        certificate=Certificate(duals=duals),
        other_optima=others,
        sensitivity=ranges(working) if working else None,
        ranging=working,
    )
