"""A whole document in any mode, for one problem or a set."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from tracer.document.blocks import Block, Document, Heading
from tracer.document.text import Blank, Styled, Text
from tracer.explain.handout import handout
from tracer.explain.key import key
from tracer.explain.length import check_length
from tracer.explain.narrator import Narrator
from tracer.explain.notation import phrases
from tracer.explain.points import points_of, worth
from tracer.explain.slides import slides
from tracer.explain.spelling import Spelling
from tracer.explain.user_text import paragraphs, prose
from tracer.explain.words import Words, joined
from tracer.explain.worksheet import worksheet
from tracer.model.exact.numbers import ZERO
from tracer.model.options import Options
from tracer.model.outputs import Mode
from tracer.model.problem import Problem
from tracer.model.roster import Student
from tracer.model.solves.trace import Solved
from tracer.model.spec import ProblemSet

_LABELS = (
    *("steps", "previous", "next", "whole", "check", "reveal", "right", "wrong", "empty"),
    *("how", "terms", "entry", "pivot", "down-arrow", "left-arrow"),
)


def document(
    mode: Mode,
    problems: Sequence[Solved],
    of: ProblemSet | None = None,
    figures: bool = True,
    student: Student | None = None,
) -> Document:
    for solved in problems:
        check_length(solved.trace, mode)
    first = problems[0].trace
    say = words_of(first.options)
    points = points_of(problems, mode)
    blocks: list[Block] = []
    earlier: tuple[Narrator, ...] = ()
    for solved, its_points in zip(problems, points, strict=True):
        n = Narrator(solved.trace, earlier if of else None, mode, figures)
        blocks += n.finished(_problem(mode, n, solved, its_points))
        earlier += (n,)

    total = sum(points, ZERO)
    subtitle = [say("key.title") if mode == "key" else ()]
    subtitle += [(str(student),)] if student and mode != "worksheet" else []
    if of:
        size = say("set.size", len(problems), number=len(problems))
        subtitle += [size, worth(say, total, "set.total")]
    elif mode in ("worksheet", "key"):
        subtitle.append(worth(say, total))
    name_line = say(
        "worksheet.name",
        name=Styled("strong", (str(student),)) if student else Blank(23),
        date=Blank(9),
    )
    page = headed(of or first.problem, blocks, first.options)
    return replace(
        page,
        paper="screen" if mode == "slides" else page.paper,
        subtitle=Spelling(first.options).of(joined(subtitle, " · ")),
        footer=(str(student),) if student else (),
        name_line=name_line if mode == "worksheet" else (),
        foreword=tuple(paragraphs(of.statement or "")) if of and mode != "key" else (),
    )


def headed(front: Problem | ProblemSet, blocks: Iterable[Block], options: Options) -> Document:
    say = words_of(options)
    return Document(
        title=prose(front.title) or say("set.title" if isinstance(front, ProblemSet) else "title"),
        left=prose(front.course),
        right=joined([prose(front.author), prose(front.date)], " · "),
        blocks=tuple(blocks),
        paper=options.paper,
        language=options.language,
        continued=say("tableau.continued"),
        labels={key: say(f"view.{key}") for key in _LABELS} | {"none": say("tableau.no_limit")},
    )


def _problem(mode: Mode, n: Narrator, solved: Solved, points: Fraction) -> Iterator[Block]:
    if mode == "slides":
        yield from slides(n, worth(n.say, points))
        return
    if n.number is not None:
        yield Heading(0, _numbered_title(n, n.number), worth(n.say, points))
    if mode == "key":
        yield from key(n, solved, points)
    else:
        yield from worksheet(n) if mode == "worksheet" else handout(n)


def _numbered_title(n: Narrator, number: int) -> Text:
    title = prose(n.problem.title)
    return n.say("set.titled" if title else "set.problem", number=number, title=title)


def words_of(options: Options) -> Words:
    return Words(options.language, phrases(options.style, options), options.style.terms)
