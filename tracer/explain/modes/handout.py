"""A lecture handout: the problem, and the worked answer of each part."""

from collections.abc import Iterator

from tracer.document.blocks import Block
from tracer.explain.modes.placed import PlacedQuestion
from tracer.explain.programmes.stated import problem_section


def handout(question: PlacedQuestion) -> Iterator[Block]:
    """The blocks that a handout has for one question."""
    yield from question.heading()
    yield from worked_answers(question)


def worked_answers(question: PlacedQuestion) -> Iterator[Block]:
    """All of a handout but the heading that it has in a set."""
    first, *later = question.parts
    yield from first.worked_answer_after(list(problem_section(question.notation, question.page)))
    for part in later:
        yield from part.worked_answer()
