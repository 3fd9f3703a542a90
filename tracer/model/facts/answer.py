"""What the facts of every kind of part have in common."""

from typing import Protocol, Self

from msgspec import Struct

from tracer.model.asks import AskedPart
from tracer.model.settings.options import Options


class Answer(Struct, frozen=True, kw_only=True, tag_field="ask"):
    """A part's answer as a trace saves it, with what was `asked`.

    `options` are None unless the part has some of its own.
    """

    asked: AskedPart
    options: Options | None = None

    @property
    def ask(self) -> str:
        return self.asked.ask

    def saved(self) -> Self:
        """An answer is all the facts of its part, unless a page needs more than is saved."""
        return self


class Facts(Protocol):
    """All that a page states for one part."""

    def saved(self) -> Answer:
        """What a trace keeps of them."""


class Formulation(Answer, frozen=True, kw_only=True, tag="formulate"):
    """The answer is the problem itself."""


class LecturersAnswer(Answer, frozen=True, kw_only=True, tag="text"):
    """The answer is the lecturer's own, and is among what was asked."""
