"""A question at its place in a document."""

from collections.abc import Iterator
from fractions import Fraction

from msgspec import Struct

from tracer.document.blocks import Heading
from tracer.explain.modes.points import worth
from tracer.explain.notation.notation import Notation
from tracer.explain.notation.user_text import prose
from tracer.explain.page import Page
from tracer.explain.parts.part import Part


class PlacedQuestion(Struct, frozen=True):
    """A question's parts, with the notation and page that they share. `points` may be zero."""

    parts: tuple[Part, ...]
    notation: Notation
    page: Page
    points: Fraction

    def heading(self) -> Iterator[Heading]:
        """The number and title of a problem in a set. One on its own has the document's."""
        if self.page.number is None:
            return
        say, title = self.notation.say, prose(self.notation.problem.title)
        text = say("set.titled" if title else "set.problem", number=self.page.number, title=title)
        yield Heading(0, text, worth(say, self.points))
