"""Slides are the handout, cut at its headings. Its steps carry the stages of their own reveal."""

from collections.abc import Iterator
from dataclasses import replace

from tracer.document.blocks import Block, Group, Heading, Paragraph, Slide
from tracer.document.text import Styled, Text
from tracer.explain.handout import handout
from tracer.explain.narrator import Narrator
from tracer.explain.user_text import prose
from tracer.explain.words import joined


def slides(n: Narrator, points: Text) -> list[Slide]:
    problem = n.say("set.problem", number=n.number) if n.number else ()
    section, running = Heading(1, problem, points), list(_title_in_a_set(n))

    made: list[Slide] = []

    def close_section() -> None:
        is_afterword = (
            made and made[-1].heading.level == 2 and made[-1].context[-1:] == section.text[-1:]
        )
        if is_afterword and len(running) == 1 and isinstance(running[0], Paragraph):
            made[-1] = replace(made[-1], blocks=(*made[-1].blocks, running[0]))
        elif running:
            made.append(Slide(section, tuple(running), problem))
        running.clear()

    for block in handout(n):
        match block:
            case Heading():
                close_section()
                section = block
            case Group(boxed=True):
                close_section()
                made.append(Slide(Heading(1, n.say("slides.result")), (block,), problem))
            case Group(blocks=(Heading() as heading, *inner)):
                close_section()
                context = joined([problem, section.text], " · ")
                made.append(Slide(heading, tuple(inner), context, block.stop))
            case _:
                running.append(block)
    close_section()
    return made


def _title_in_a_set(n: Narrator) -> Iterator[Block]:
    if n.number and n.problem.title:
        yield Paragraph((Styled("strong", prose(n.problem.title)),))
