"""Slides are the handout, cut at its headings. Its steps carry the stages of their own reveal."""

from dataclasses import replace

from tracer.document.blocks import Block, Group, Heading, Paragraph, Slide
from tracer.document.text import Styled
from tracer.explain.modes.handout import worked_answers
from tracer.explain.modes.placed import PlacedQuestion
from tracer.explain.modes.points import worth
from tracer.explain.notation.user_text import prose
from tracer.explain.notation.words import joined


def slides(question: PlacedQuestion) -> list[Slide]:
    """The slides for one question: one for each step, and one for each other section."""
    say, number = question.notation.say, question.page.number
    problem = say("set.problem", number=number) if number else ()
    section = Heading(1, problem, worth(say, question.points))
    made: list[Slide] = []
    running: list[Block] = []
    if number and (title := question.notation.problem.title):
        running.append(Paragraph((Styled("strong", prose(title)),)))

    def close_section() -> None:
        """A lone paragraph after a step of the same section joins that step's slide."""
        is_lone = len(running) == 1 and isinstance(running[0], Paragraph)
        if is_lone and made and _is_a_step_of(made[-1], section):
            made[-1] = replace(made[-1], blocks=(*made[-1].blocks, *running))
        elif running:
            made.append(Slide(section, tuple(running), problem))
        running.clear()

    for block in worked_answers(question):
        match block:
            case Heading():
                close_section()
                section = block
            case Group(boxed=True):
                close_section()
                made.append(Slide(Heading(1, say("slides.result")), (block,), problem))
            case Group(blocks=(Heading() as heading, *inner)):
                close_section()
                context = joined([problem, section.text], " · ")
                made.append(Slide(heading, tuple(inner), context, block.stop))
            case _:
                running.append(block)
    close_section()
    return made


def _is_a_step_of(slide: Slide, section: Heading) -> bool:
    return slide.heading.level == 2 and slide.context[-1:] == section.text[-1:]
