"""A homework or exam paper: the questions and their points, with no room to answer."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tracer.document.blocks import Block, Group, Paragraph
from tracer.document.text import Styled
from tracer.explain.modes.placed import PlacedPart, PlacedQuestion
from tracer.explain.modes.rules import Rule, rule_paragraph, rule_paragraphs, rules_of_the_set
from tracer.explain.notation.words import joined


def sheet(questions: Sequence[PlacedQuestion]) -> Iterator[Block]:
    """The blocks of a sheet, after the rules that hold for all its problems."""
    shared, first = rules_of_the_set(questions), questions[0]
    if shared:
        say = first.notation.say
        rules = (rule_paragraph(say, name, text) for name, text in shared)
        yield from first.finished([Paragraph(say("sheet.rules")), *rules])
    for question in questions:
        yield from question.finished([*question.heading(), Group(tuple(question.statement()))])
        earlier: dict[Rule, str] = {}
        for placed in question.parts:
            blocks = [
                *_wording(placed),
                *placed.part.givens(),
                *rule_paragraphs(placed, earlier, shared),
            ]
            yield from placed.finished([Group(tuple(blocks))])


def _wording(placed: PlacedPart) -> list[Block]:
    """The question, led by its letter and its points."""
    blocks = placed.wording()
    if not placed.letter:
        return blocks
    lead, first = joined([Styled("strong", placed.label), placed.worth]), blocks[0]
    if isinstance(first, Paragraph) and not first.hanging:
        return [replace(first, text=joined([lead, first.text])), *blocks[1:]]
    return [Paragraph(lead), *blocks]
