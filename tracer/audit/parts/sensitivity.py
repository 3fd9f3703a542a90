"""Checks the dual that goes with a solve's shadow prices and ranges."""

from tracer.audit.compare import expect
from tracer.audit.duality import check_dual, check_slackness
from tracer.model.facts.sensitivity import SensitivityFacts


def check_sensitivity(facts: SensitivityFacts) -> None:
    """Raise `AuditError` unless the dual and its optimum are the problem's."""
    trace = facts.trace
    check_dual(trace.problem, facts.dual)
    expect("the dual: having an optimum", facts.slackness is not None, trace.status == "optimal")
    if facts.slackness and trace.solution is not None:
        check_slackness(trace.problem, trace.solution, facts.dual, facts.slackness)
