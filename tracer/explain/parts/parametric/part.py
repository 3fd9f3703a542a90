"""The four ways of saying the part `parametric`."""

from collections.abc import Iterator
from dataclasses import replace
from typing import get_args

from tracer.document.blocks import Block, Grid, Group, Heading, Paragraph, Space
from tracer.document.text import Text, formula
from tracer.explain.figures.plot import plot
from tracer.explain.notation.formulas import symbol, term
from tracer.explain.notation.notation import Notation
from tracer.explain.notation.systems import table
from tracer.explain.notation.words import Field, as_text, joined, paragraph
from tracer.explain.page import Page
from tracer.explain.parts.blanks import with_spares
from tracer.explain.parts.parametric.answer import intervals, proofs
from tracer.explain.parts.parametric.formulas import closed
from tracer.explain.parts.parametric.stretches import Stretches, Visit, visits
from tracer.explain.parts.part import MarkScheme, Part
from tracer.explain.programmes.conversions import substitutions
from tracer.explain.programmes.standard import standard_programme
from tracer.model.changes import by_row_index
from tracer.model.facts.parametric import ParametricFacts, Piece, PieceStatus

_ROWS = 5  # of a worksheet's table, and as many again while they are too few
_MOST_TABLEAUX = 40


class ParametricPart(Part[ParametricFacts]):
    """Asks for the optimum at every t, as b + t d or c + t d moves."""

    def __init__(self, facts: ParametricFacts, notation: Notation, page: Page) -> None:
        super().__init__(facts, notation, page)
        has_work = bool(facts.answer.rising) and facts.options.detail != "result"
        self.shows_standard_form = has_work and facts.has_the_usual_form

    def title(self) -> Text:
        return self.say("parametric.title")

    def task(self) -> Text:
        letters = self.notation.letters
        return joined([self._movement(), self.say("parametric.task", z=letters.z, t=letters.t)])

    def conventions(self) -> Text:
        return self._movement() if self.facts.answer.asked.text else ()

    def room(self) -> Iterator[Block]:
        yield Space(18)
        yield self._blank_table()

    def shares(self) -> int:
        return sum(not visit.is_a_return for visit in visits(self.facts))

    def short_answer(self, marks: MarkScheme) -> Iterator[Block]:
        answer = self.facts.answer
        heading = Heading(2, self.say("answer.heading"), marks.conclusion)
        yield Group((heading, intervals(answer, self.notation, self.page)), boxed=True)
        yield from self._work(marks.share, with_tableaux=True)
        yield from self._plot()
        yield from proofs(answer, self.notation)

    def worked_answer(self) -> Iterator[Block]:
        answer, detail = self.facts.answer, self.facts.options.detail
        if detail != "result":
            yield from self._work((), with_tableaux=detail == "full")
        if figures := list(self._plot()):
            yield Heading(2, self.say("plot.heading"))
            yield from figures
        yield Group((intervals(answer, self.notation, self.page),), boxed=True)
        yield from proofs(answer, self.notation)

    def _movement(self) -> Text:
        notation, asked, say = self.notation, self.facts.answer.asked, self.say
        t, clauses = notation.letters.t, []
        for index, d in by_row_index(notation.problem, asked.b).items():
            is_two_sided = len(notation.problem.constraints[index].sides) == 2
            key = "parametric.sides" if is_two_sided else "parametric.side"
            clauses += [say(key, amount=term(d, t), row=notation.constraint(index))] if d else []
        costs = ((name, d) for name, d in asked.c.items() if d)
        clauses += [say("parametric.cost", amount=term(d, t), name=symbol(x)) for x, d in costs]
        where = closed(notation, asked.start, asked.end)
        return say("parametric.add", amounts=say.listing(clauses), where=where)

    def _work(self, points: Text, with_tableaux: bool) -> Iterator[Block]:
        answer, notation, say = self.facts.answer, self.notation, self.say
        form, t = answer.standard_form, notation.letters.t
        if form is None or answer.first_t is None:
            yield Paragraph(say("parametric.no_optimum", t=t))
            return
        at = formula(t, "=", answer.first_t)
        if answer.is_pinned:
            yield Paragraph(say("parametric.pinned", at=at))
            return
        if self.facts.has_the_usual_form and (letter := self.page.standard_form_shown_in):
            yield Paragraph(say("standard.as_in_part", letter=letter))
        else:
            lead = paragraph(*substitutions(form, notation), say("parametric.standard", t=t))
            yield Group((*lead, standard_programme(form, notation)))
        kind = "b" if answer.asked.b else "c"
        yield from self.page.prose(
            say("parametric.start", at=at), say(f"parametric.{kind}.how", t=t)
        )
        stretches, every = Stretches(self.facts, form, notation, self.page), visits(self.facts)
        if not with_tableaux or len(every) > _MOST_TABLEAUX:
            yield from map(stretches.in_a_line, every)
            return
        yield from (stretches.worked(visit, _earned(visit, points)) for visit in every)

    def _plot(self) -> Iterator[Group]:
        if self.page.draws_regions:
            yield from plot(self.notation, self.facts.answer.pieces)

    def _blank_table(self) -> Grid:
        """For practice, z is asked as its constant and its slope, which can be checked."""
        say, page, letters = self.say, self.page, self.notation.letters
        pieces = self.facts.answer.pieces
        ends = [say("ranges.from"), say("ranges.to")]
        if not page.checks_entries:
            titles = [*ends, say("parametric.point"), as_text(letters.z)]
            blanks: list[Field] = [
                (),
                page.blank(3, ()),
                page.blank(3, ()),
                page.blank(18, ()),
                page.blank(7, ()),
            ]
            rows = [blanks] * with_spares(len(pieces), _ROWS)
            return replace(table(titles, rows, page.family("intervals")), is_even=False)
        titles = [
            *ends,
            say("compare.outcome"),
            say("parametric.constant", z=letters.z),
            say("parametric.slope", t=letters.t),
        ]
        return table(titles, map(self._to_be_checked, pieces), page.family("intervals"))

    def _to_be_checked(self, piece: Piece) -> list[Field]:
        page = self.page
        outcomes = {each: self.say(f"compare.status.{each}") for each in get_args(PieceStatus)}
        start = formula("−", "∞") if piece.start is None else piece.start
        end = formula("∞") if piece.end is None else piece.end
        outcome = page.choice(7, outcomes[piece.status], list(outcomes.values()))
        numbers = (page.blank(3, each) for each in piece.objective or ((), ()))
        return [(), page.blank(3, start), page.blank(3, end), outcome, *numbers]


def _earned(visit: Visit, points: Text) -> Text:
    return () if visit.is_a_return else points
