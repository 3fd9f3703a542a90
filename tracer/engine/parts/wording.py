"""The parts whose answers are already written: the problem itself, and the lecturer's own."""

from tracer.model.errors import refusal
from tracer.model.facts.answer import Formulation, LecturersAnswer
from tracer.model.facts.ask import Ask


def formulation(ask: Ask) -> Formulation:
    """Raises `InputError` if there is no story to formulate."""
    if not ask.problem.statement and not ask.part.text:
        fix = "Tell the story under statement."
        raise refusal("formulate needs a story, and the problem has none", fix)
    return Formulation(asked=ask.part)


def lecturers_answer(ask: Ask) -> LecturersAnswer:
    """There is nothing to work out."""
    return LecturersAnswer(asked=ask.part)
