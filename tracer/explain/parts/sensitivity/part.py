"""The four ways of saying the part `sensitivity`."""

from collections.abc import Iterator

from tracer.document.blocks import Block, Group, Heading, Paragraph
from tracer.explain.lookup import work_of
from tracer.explain.notation.notation import Notation
from tracer.explain.notation.words import joined, paragraph
from tracer.explain.page import Page
from tracer.explain.parts.part import MarkScheme, Part
from tracer.explain.parts.sensitivity.cautions import (
    cautions,
    idle_slacks,
    price_conventions,
    prices_from_multipliers,
)
from tracer.explain.parts.sensitivity.derivations import derivations
from tracer.explain.parts.sensitivity.duality import duality
from tracer.explain.parts.sensitivity.tables import blank_tables, range_tables
from tracer.model.facts.sensitivity import SensitivityFacts


class SensitivityPart(Part):
    """Asks for shadow prices and ranges.

    Without an optimum there are no ranges, but a worksheet still asks, so as not to tell.
    """

    stays_together = True

    def __init__(self, facts: SensitivityFacts, notation: Notation, page: Page) -> None:
        self._facts, self._notation, self._page = facts, notation, page
        self._trace, self._work = facts.trace, work_of(facts.trace)
        self._title = notation.say("ranges.heading")

    def question(self) -> Iterator[Block]:
        notation = self._notation
        task = [
            notation.say("worksheet.ranges"),
            self._work.method.ranging_rule(notation),
            *price_conventions(notation),
            *idle_slacks(self._trace, notation),
        ]
        yield Heading(2, self._title)
        yield Paragraph(joined(task))

    def room(self) -> list[Block]:
        return [*blank_tables(self._trace, self._notation, self._page).filled()]

    def shares(self) -> int:
        return 0 if self._trace.ranging is None else 1

    def short_answer(self, marks: MarkScheme) -> Iterator[Block]:
        trace, notation = self._trace, self._notation
        if trace.sensitivity is None or trace.ranging is None:
            return
        tables = range_tables(trace, notation, self._page, trace.sensitivity, trace.ranging)
        conventions = paragraph(
            *price_conventions(notation),
            *idle_slacks(trace, notation),
            *prices_from_multipliers(trace, notation, trace.ranging),
        )
        warnings = paragraph(*cautions(trace, notation, trace.ranging, with_work=True))
        heading = Heading(2, self._title, marks.share)
        yield Group((heading, *tables.filled(), *conventions, *warnings))

    def worked_answer(self) -> Iterator[Block]:
        trace, notation = self._trace, self._notation
        yield from duality(self._facts, notation, self._page)
        if trace.sensitivity is None or trace.ranging is None:
            return
        # The work names variables that only the standard form defines.
        with_work = trace.options.detail != "result"
        conventions = list(price_conventions(notation))
        if with_work and self._work.form.shows_multipliers:
            conventions += prices_from_multipliers(trace, notation, trace.ranging)
        yield Heading(1, self._title)
        yield from paragraph(*conventions)
        yield from paragraph(*cautions(trace, notation, trace.ranging, with_work))
        tables = range_tables(trace, notation, self._page, trace.sensitivity, trace.ranging)
        if with_work:
            yield from derivations(trace, notation, trace.sensitivity, trace.ranging, tables)
        else:
            yield Group((Paragraph(notation.say("ranges.in_short")), *tables.filled()))
