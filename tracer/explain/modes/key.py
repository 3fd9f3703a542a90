"""An answer key, made for marking: each part's short answer, with its share of the points."""

from collections.abc import Iterator

from tracer.document.blocks import Block
from tracer.explain.modes.placed import PlacedQuestion
from tracer.explain.modes.points import shared, worth
from tracer.explain.parts.part import MarkScheme


def key(question: PlacedQuestion) -> Iterator[Block]:
    """The blocks that a key has for one question."""
    say = question.notation.say
    share, rest = shared(question.points, sum(part.shares() for part in question.parts))
    marks = MarkScheme(share=worth(say, share), conclusion=worth(say, rest))
    yield from question.heading()
    for part in question.parts:
        yield from part.short_answer(marks)
    for part in question.parts:
        yield from part.afterword()
