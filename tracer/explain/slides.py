"""Slides are the handout, cut at its headings. Its steps carry the stages of their own reveal."""

from collections.abc import Iterator

from tracer.document.blocks import Block, Group, Heading, Paragraph, Slide
from tracer.document.text import Styled, Text
from tracer.explain.handout import handout
from tracer.explain.narrator import Narrator
from tracer.explain.user_text import prose
from tracer.explain.words import joined


def slides(n: Narrator, points: Text) -> Iterator[Slide]:
    problem = n.say("set.problem", number=n.number) if n.number else ()
    section, running = Heading(1, problem, points), list(_title_in_a_set(n))

    def rest_of_section() -> Iterator[Slide]:
        if running:
            yield Slide(section, tuple(running), problem)
            running.clear()

    for block in handout(n):
        match block:
            case Heading():
                yield from rest_of_section()
                section = block
            case Group(boxed=True):
                yield from rest_of_section()
                yield Slide(Heading(1, n.say("slides.result")), (block,), problem)
            case Group(blocks=(Heading() as heading, *inner)):
                yield from rest_of_section()
                yield Slide(heading, tuple(inner), joined([problem, section.text], " · "))
            case _:
                running.append(block)


def _title_in_a_set(n: Narrator) -> Iterator[Block]:
    if n.number and n.problem.title:
        yield Paragraph((Styled("strong", prose(n.problem.title)),))
