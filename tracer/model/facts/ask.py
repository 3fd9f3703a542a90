"""What the engine is asked for one part."""

from msgspec import Struct

from tracer.model.asks import AskedPart
from tracer.model.problem import Problem
from tracer.model.settings.options import Options
from tracer.model.solves.trace import Trace


class Ask(Struct, frozen=True):
    """A part, the problem's solve under that part's options, and what the document has a use for.

    `flags` has the text of each option that a command needs to make the same solve.
    """

    part: AskedPart
    trace: Trace
    for_a_marker: bool = False
    with_region: bool = False
    flags: dict[str, str] = {}

    @property
    def problem(self) -> Problem:
        return self.trace.problem

    @property
    def options(self) -> Options:
        return self.trace.options
