"""The facts of the part `sensitivity`."""

from msgspec import Struct

from tracer.model.asks import AskedPart
from tracer.model.facts.answer import Answer
from tracer.model.facts.dual import Dual, Slackness
from tracer.model.solves.saved import SavedTrace
from tracer.model.solves.sensitivity import Sensitivity
from tracer.model.solves.trace import Trace


class Ranges(Answer, frozen=True, kw_only=True, tag="sensitivity"):
    """The ranges of the optimal basis of `solve`, or None if there is no optimum."""

    sensitivity: Sensitivity | None
    solve: SavedTrace


class SensitivityFacts(Struct, frozen=True):
    """The dual, and at an optimum its solution. The ranges are in the trace."""

    asked: AskedPart
    trace: Trace
    dual: Dual
    slackness: Slackness | None

    def saved(self) -> Ranges:
        solve = SavedTrace.of(self.trace).with_tableaux()
        return Ranges(asked=self.asked, sensitivity=solve.sensitivity, solve=solve)
