"""A whole document in any mode, for one problem or a set."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from msgspec import Struct

from tracer.document.blocks import Block, Document
from tracer.document.text import Blank, Styled, Text
from tracer.explain.lookup import conventions_of
from tracer.explain.modes.front import headed, words_of
from tracer.explain.modes.handout import handout
from tracer.explain.modes.key import key
from tracer.explain.modes.placed import PlacedQuestion
from tracer.explain.modes.points import points_of, worth
from tracer.explain.modes.slides import slides
from tracer.explain.modes.worksheet import worksheet
from tracer.explain.notation.notation import Notation
from tracer.explain.notation.spelling import Spelling
from tracer.explain.notation.user_text import paragraphs
from tracer.explain.notation.words import Words, joined
from tracer.explain.page import Page
from tracer.explain.parts.part import Question
from tracer.model.exact.numbers import ZERO
from tracer.model.outputs import Mode
from tracer.model.roster import Student
from tracer.model.spec import ProblemSet


class ModeKind(Struct, frozen=True):
    """What a mode makes of each question, and who reads it."""

    blocks: Callable[[PlacedQuestion], Iterable[Block]]
    is_filled_in: bool = False
    is_for_a_marker: bool = False
    is_staged: bool = False

    @property
    def is_students_work(self) -> bool:
        return self.is_filled_in or self.is_for_a_marker

    @property
    def has_figures(self) -> bool:
        """A figure would give the answer away."""
        return not self.is_filled_in


MODES: dict[Mode, ModeKind] = {
    "handout": ModeKind(handout),
    "worksheet": ModeKind(worksheet, is_filled_in=True),
    "key": ModeKind(key, is_for_a_marker=True),
    "slides": ModeKind(slides, is_staged=True),
}


def document(
    mode: Mode,
    questions: Sequence[Question],
    problem_set: ProblemSet | None = None,
    figures: bool = True,
    student: Student | None = None,
) -> Document:
    """The document of a mode. The first question's options decide its language and paper."""
    kind, first = MODES[mode], questions[0]
    placed = list(_placed(kind, questions, problem_set is not None, figures))
    blocks: list[Block] = []
    for question in placed:
        blocks += question.notation.finished(kind.blocks(question), kind.is_students_work)

    say = words_of(first.options)
    subtitle = joined(_subtitle(kind, say, placed, student), " · ")
    made = replace(
        headed(problem_set or first.problem, blocks, first.options),
        subtitle=Spelling(first.options).of(subtitle),
        footer=(str(student),) if student else (),
    )
    if kind.is_staged:
        made = replace(made, paper="screen")
    if kind.is_filled_in:
        name = Styled("strong", (str(student),)) if student else Blank(23)
        made = replace(made, name_line=say("worksheet.name", name=name, date=Blank(9)))
    if problem_set and not kind.is_for_a_marker:
        made = replace(made, foreword=tuple(paragraphs(problem_set.statement or "")))
    return made


def _placed(
    kind: ModeKind, questions: Sequence[Question], is_a_set: bool, figures: bool
) -> Iterator[PlacedQuestion]:
    points = points_of([question.options.points for question in questions], kind.is_for_a_marker)
    stated_rules: dict[Text, int | None] = {}
    for number, (question, its_points) in enumerate(zip(questions, points, strict=True), 1):
        options = question.options
        page = Page(
            number=number if is_a_set else None,
            is_staged=kind.is_staged,
            is_students_work=kind.is_students_work,
            checks_entries=options.practice,
            has_figures=figures and kind.has_figures,
            stated_rules=stated_rules,
        )
        notation = Notation(
            question.problem,
            options,
            conventions_of(options),
            question.columns,
            question.artificials,
        )
        parts = tuple(make(notation, page) for make in question.parts)
        yield PlacedQuestion(parts, notation, page, its_points)


def _subtitle(
    kind: ModeKind, say: Words, placed: Sequence[PlacedQuestion], student: Student | None
) -> Iterator[Text]:
    total = sum((question.points for question in placed), ZERO)
    if kind.is_for_a_marker:
        yield say("key.title")
    if student and not kind.is_filled_in:  # which has a line for the name
        yield (str(student),)
    if placed[0].page.number is not None:
        yield say("set.size", len(placed), number=len(placed))
        yield worth(say, total, "set.total")
    elif kind.is_students_work:
        yield worth(say, total)
