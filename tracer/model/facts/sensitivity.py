"""The facts of the part `sensitivity`."""

from msgspec import Struct

from tracer.model.facts.dual import Dual, Slackness
from tracer.model.solves.trace import Trace


class SensitivityFacts(Struct, frozen=True):
    """The dual, and at an optimum its solution. The ranges are in the trace."""

    trace: Trace
    dual: Dual
    slackness: Slackness | None
