"""Checks what a page says of a solve, beyond its steps."""

from tracer.audit.certificate import check_certificate
from tracer.audit.compare import expect
from tracer.audit.region import check_region
from tracer.model.exact.numbers import ZERO
from tracer.model.facts.simplex import BigMEnding, SimplexFacts
from tracer.model.solves.trace import Trace


def check_simplex(facts: SimplexFacts) -> None:
    """Raise `AuditError` if a path's certificate, the figure or the end of big-M is wrong."""
    for path in facts.other_paths.traces:
        check_certificate(path)
    if facts.region:
        check_region(facts.trace, facts.region)
    if facts.big_m_ending:
        _check_big_m_ending(facts.trace, facts.big_m_ending)


def _check_big_m_ending(trace: Trace, ending: BigMEnding) -> None:
    """Against the equations, and against the status, which the certificate proves."""
    values = trace.steps[-1].kept_tableau().values()
    positive = set()
    for equation, artificial in zip(trace.standard_form.equations, trace.artificials, strict=True):
        left = sum(a * values.get(name, ZERO) for name, a in equation.coefficients.items())
        if left != equation.rhs:  # so its artificial makes up the difference
            positive.add(artificial)
    expect("big-M: the positive artificials", set(ending.positive), positive)
    proves_nothing = positive and trace.options.big_m
    expect("big-M: why it ended", ending.reason, "inconclusive" if proves_nothing else trace.status)
