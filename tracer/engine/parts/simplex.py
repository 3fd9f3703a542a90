"""Works out what a page says of a solve, beyond its steps."""

from tracer.engine.analysis.other_paths import other_paths
from tracer.engine.analysis.region import region_of
from tracer.model.facts.ask import Ask
from tracer.model.facts.simplex import BigMEnding, OtherPaths, SimplexFacts
from tracer.model.solves.steps import End, UnboundedColumn
from tracer.model.solves.trace import Trace


def simplex_facts(ask: Ask) -> SimplexFacts:
    """The solve, with those further facts that the document has a use for."""
    trace = ask.trace
    paths = other_paths(trace, ask.first_pivot_is_given) if ask.for_a_marker else OtherPaths()
    return SimplexFacts(
        trace=trace,
        big_m_ending=_big_m_ending(trace),
        region=region_of(trace) if ask.with_region else None,
        other_paths=paths,
        flags=ask.flags,
    )


def _big_m_ending(trace: Trace) -> BigMEnding | None:
    """Why big-M stopped. None unless the method added artificials and came to an end."""
    last, artificials = trace.steps[-1], trace.artificial_names
    if not trace.options.traits.penalises or not artificials or not isinstance(last, End):
        return None
    values = last.kept_tableau().values()
    positive = tuple(name for name, value in values.items() if value and name in artificials)
    if positive:
        return BigMEnding("inconclusive" if trace.options.big_m else "infeasible", positive)
    return BigMEnding("unbounded" if isinstance(last, UnboundedColumn) else "optimal", ())
