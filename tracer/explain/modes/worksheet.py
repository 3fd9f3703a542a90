"""A sheet for a student to fill in: the problem, and each part's question with its room."""

from collections.abc import Iterator, Sequence

from tracer.document.blocks import Block, Group, Heading
from tracer.explain.modes.placed import PlacedQuestion
from tracer.explain.modes.rules import Rule, rule_paragraphs


def worksheet(questions: Sequence[PlacedQuestion]) -> Iterator[Block]:
    """The blocks of a worksheet."""
    for question in questions:
        yield from question.finished([*question.heading(), *question.statement()])
        earlier: dict[Rule, str] = {}
        for placed in question.parts:
            part = placed.part
            asking = [*placed.wording(), *part.givens(), *rule_paragraphs(placed, earlier)]
            room = list(part.room())
            blocks = [*asking, *room]
            if placed.letter:  # a question stays with the start of its room
                blocks = [Group((placed.heading(), *asking, *room[:1])), *room[1:]]
            elif placed is not question.parts[0]:
                blocks = [Group((Heading(2, part.title()), *blocks))]
            yield from placed.finished(blocks)
