"""A sheet for a student to fill in: the problem, and each part's question with its room."""

from collections.abc import Iterator

from tracer.document.blocks import Block, Group
from tracer.explain.modes.placed import PlacedQuestion
from tracer.explain.programmes.stated import problem_section


def worksheet(question: PlacedQuestion) -> Iterator[Block]:
    """The blocks that a worksheet has for one question."""
    yield from question.heading()
    yield from problem_section(question.notation, question.page)
    for part in question.parts:
        blocks = (*part.question(), *part.room())
        if part.stays_together:
            yield Group(blocks)
        else:
            yield from blocks
