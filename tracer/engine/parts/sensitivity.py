"""Works out the dual that goes with a solve's shadow prices and ranges."""

from tracer.engine.analysis.duality import dual_of, slackness
from tracer.model.facts.ask import Ask
from tracer.model.facts.sensitivity import SensitivityFacts


def sensitivity_facts(ask: Ask) -> SensitivityFacts:
    """The dual and, at an optimum, its solution with the slacks of both problems."""
    trace, dual = ask.trace, dual_of(ask.problem)
    if trace.solution is None or trace.certificate is None:
        return SensitivityFacts(ask.part, trace, dual, None)
    multipliers = trace.certificate.duals or ()
    return SensitivityFacts(
        ask.part, trace, dual, slackness(ask.problem, dual, trace.solution, multipliers)
    )
