"""Works out the part `dual`."""

from tracer.engine.analysis.duality import dual_of
from tracer.model.facts.ask import Ask
from tracer.model.facts.dual import WrittenDual


def written_dual(ask: Ask) -> WrittenDual:
    """The dual of the problem as it was written."""
    dual = dual_of(ask.problem)
    return WrittenDual(asked=ask.part, problem=dual.problem, sides=dual.sides)
