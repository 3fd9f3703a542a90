"""The four ways of saying the part `simplex`."""

from collections.abc import Iterator, Sequence

from tracer.document.blocks import Beside, Block, Group, Heading, Paragraph, leaves
from tracer.explain.figures.columns import column_geometry
from tracer.explain.figures.lettering import lettered
from tracer.explain.figures.region import region_figure
from tracer.explain.lookup import form_of, work_of
from tracer.explain.notation.notation import Notation
from tracer.explain.page import Page
from tracer.explain.parts.part import MarkScheme, Part
from tracer.explain.parts.simplex import marking
from tracer.explain.parts.simplex.instructions import instructions
from tracer.explain.parts.simplex.length import check_length
from tracer.explain.parts.simplex.paths import other_paths
from tracer.explain.parts.simplex.result import result_box
from tracer.explain.parts.simplex.room import room_to_solve
from tracer.explain.programmes.conversions import standard_form_section
from tracer.explain.programmes.stated import relaxation_note
from tracer.explain.steps.brief import in_brief
from tracer.explain.steps.iterations import every_step
from tracer.model.facts.simplex import SimplexFacts

_NARROW = 8  # letters in all the names of a standard form that fits beside a figure
_PATHS_BESIDE_A_FIGURE = 2


class SimplexPart(Part):
    """Asks for a solve. Raises `InputError` if that would take too many pages."""

    def __init__(self, facts: SimplexFacts, notation: Notation, page: Page) -> None:
        check_length(facts.trace, page)
        drawing = None
        if facts.region:
            letters = notation.letters.for_points(form_of(facts.trace.options).letters_in_use)
            drawing = lettered(facts.region, notation.problem.names, letters)
        self._work = work_of(facts.trace, drawing, facts.big_m_ending)
        self._facts, self._notation, self._page = facts, notation, page

    def question(self) -> Iterator[Block]:
        return instructions(self._work, self._notation, self._page)

    def room(self) -> Iterator[Block]:
        return room_to_solve(self._work, self._notation, self._page)

    def shares(self) -> int:
        return marking.shares(self._work, self._notation)

    def short_answer(self, marks: MarkScheme) -> Iterator[Block]:
        work, notation = self._work, self._notation
        yield marking.answer_box(work, notation, marks, self._has_other_paths)
        yield from relaxation_note(notation)
        yield from marking.start(work, notation, marks)
        tableaux = marking.tableaux(work, notation, self._page, marks)
        figure = self._figure() if self._figure_joins_the_tableaux else []
        yield Beside((*tableaux, *figure))

    def afterword(self) -> Iterator[Block]:
        paths = list(other_paths(self._work, self._notation, self._page, self._facts))
        figure = [] if self._figure_joins_the_tableaux else self._figure()
        if figure and len(self._facts.other_paths.traces) <= _PATHS_BESIDE_A_FIGURE:
            yield Beside((Group(tuple(leaves(paths))), *figure))
        else:
            yield from (*figure, *paths)
        yield from self._column_geometry()

    def worked_answer(self) -> Iterator[Block]:
        return self.worked_answer_after(())

    def worked_answer_after(self, statement: Sequence[Block]) -> Iterator[Block]:
        if self._work.options.detail == "result":
            yield from statement
        else:
            yield from self._start(statement)
            yield from self._steps()
        yield from self._column_geometry()
        yield result_box(self._work, self._notation)

    @property
    def _has_other_paths(self) -> bool:
        paths = self._facts.other_paths
        return bool(paths.traces) or paths.has_more

    @property
    def _figure_joins_the_tableaux(self) -> bool:
        """Whether a key's figure takes the half of a line that follows the last tableau."""
        return self._work.tableau_numbers[-1] % 2 == 1 or not self._has_other_paths

    def _start(self, statement: Sequence[Block]) -> Iterator[Block]:
        """The problem and its standard form, with the figure beside as much of them as fits."""
        standard_form = self._work.standard_form
        standard = list(standard_form_section(standard_form, self._notation, self._page))
        if not self._work.drawing or self._page.is_staged:
            yield from (*statement, *standard)
            return
        beside = list(statement)
        is_narrow = sum(map(len, standard_form.columns)) <= _NARROW
        if is_narrow and not self._notation.problem.statement:
            beside, standard = beside + standard, []
        if beside and isinstance(beside[0], Heading):
            yield beside.pop(0)
        yield Beside((Group(tuple(beside)), *self._figure()))
        yield from standard

    def _steps(self) -> Iterator[Block]:
        work, say = self._work, self._notation.say
        if (places := work.options.places) is not None:
            yield Paragraph(say("rounded", places, places=places))
        steps = every_step if work.options.detail == "full" else in_brief
        yield from steps(work, self._notation, self._page)
        if work.drawing and self._page.is_staged:  # at the start, it would give the path away
            yield Heading(1, say("figure.heading"))
            yield from self._figure()

    def _figure(self) -> list[Group]:
        drawing = self._work.drawing
        return [region_figure(self._notation, drawing)] if drawing else []

    def _column_geometry(self) -> Iterator[Block]:
        convexity = self._notation.problem.convexity_row()
        is_wanted = self._page.has_figures and self._work.options.figure == "columns"
        if is_wanted and convexity is not None:
            yield from column_geometry(self._work.trace, self._notation, convexity)
