"""What the three layouts of the tableau form have in common."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from tracer.document.blocks import Block, Grid, Paragraph
from tracer.document.text import Text
from tracer.explain.form import CompactStep, Form
from tracer.explain.notation.formulas import symbol
from tracer.explain.notation.notation import Notation
from tracer.explain.notation.words import joined
from tracer.explain.page import Page, Stage
from tracer.explain.steps.reasons import Reasons
from tracer.explain.steps.sources import sources_of_multipliers
from tracer.explain.tableau.annotations import operations, ratios, ratios_in_a_line, rows_below
from tracer.explain.tableau.arrangement import BASIC_COSTS, BASIS, OBJECTIVE, Arranged, Arrangement
from tracer.explain.tableau.basis_matrix import what_is_marked, with_basis_matrix
from tracer.explain.tableau.blanks import with_blank_operations, with_blank_ratios, with_ratio_row
from tracer.explain.tableau.marks import (
    COMPACT,
    marked,
    with_cells_lit,
    with_earlier_operations,
    with_operations,
    with_ratios,
    with_row_names,
)
from tracer.explain.work import Work
from tracer.model.exact.numbers import ONE
from tracer.model.settings.options import Options
from tracer.model.solves.steps import ColumnFirst, DropRow, Optimum, Phase, Pivot, PrimalPivot, Step
from tracer.model.solves.tableau import Tableau


class TableauForm(Form):
    """Shows each step as a whole tableau, which `arrangement` sets out."""

    arrangement: type[Arrangement]
    noun = "tableau"
    repeated_noun = "tableau"

    def __init__(self, options: Options) -> None:
        self.style = options.style

    def column_of(self, notation: Notation, entering: str) -> Text:
        return notation.say("column.of", name=symbol(entering))

    def column_name(self, notation: Notation, variable: str) -> Text:
        return notation.say("column.name", name=symbol(variable))

    def in_column(self, notation: Notation, entering: str) -> Text:
        return notation.say("column.in", name=symbol(entering))

    def rows_of(self, notation: Notation, basics: Iterable[str]) -> Text:
        return notation.variables(basics)

    def objective_row(self, work: Work, notation: Notation, phase: Phase) -> Text:
        say = notation.in_phase(phase)
        return say(f"holds.{self.style.layout}", posed=notation.goals[phase].posed)

    def objective_row_in_short(self, work: Work, notation: Notation, phase: Phase) -> Text:
        return notation.say("slides.costs", posed=notation.goals[phase].posed)

    def layout_rule(self, notation: Notation) -> Text:
        return notation.say(f"worksheet.holds.{self.style.layout}")

    def where_values_stand(self, notation: Notation) -> Text:
        return notation.say(f"values.{self.style.layout}")

    def how_to_read(self, work: Work, notation: Notation) -> Iterator[Text]:
        if work.options.detail == "full" and work.trace.steps_of(Pivot):
            kind = "operations" if self.has_row_operations else self.style.layout
            yield notation.say(f"start.{kind}")
        if work.options.basis_matrix:
            yield from what_is_marked(notation)

    def worked_step(
        self,
        work: Work,
        notation: Notation,
        page: Page,
        index: int,
        tableau: Tableau,
        reasons: Reasons,
    ) -> Iterator[Block]:
        step = work.steps[index]
        # Beside a slide's figure there is no room for the divisions, so they get a line below.
        is_narrow = page.is_staged and work.drawing is not None
        shown = self._annotated(work, notation, page, step, tableau, worked_ratios=not is_narrow)
        divisions: Text = ()
        if is_narrow and isinstance(step, PrimalPivot):
            divisions = page.revealed(Stage.RATIOS, ratios_in_a_line(notation, step, tableau))
        grid = shown.grid
        if isinstance(step, Optimum) and step is work.steps[-1]:
            sources = sources_of_multipliers(work, notation, page)
            columns = [shown.columns.index(source.variable) for source in sources]
            grid = with_cells_lit(grid, shown.rows.index(0), columns)
        if self.has_row_operations and work.options.detail == "full" and step.basis:
            grid = with_row_names(notation, grid, step.basis, shown.rows)
        if isinstance(step, Pivot) and self.has_row_operations:
            notes = shown.in_printed_order(operations(notation, step))
            grid = with_operations(notation, page, grid, notes, Stage.PIVOT)
        if work.options.basis_matrix:
            yield from with_basis_matrix(
                work, notation, step, tableau, Arranged(grid, shown.rows, shown.columns)
            )
        else:
            yield grid
        yield from page.prose(reasons.preface, joined([reasons.selection, divisions]), reasons.test)

    def after_a_pivot(
        self, work: Work, notation: Notation, page: Page, index: int, tableau: Tableau
    ) -> Grid | None:
        pivot, step = work.steps[index - 1], work.steps[index]
        if not (self.has_row_operations and isinstance(pivot, Pivot)):
            return None
        shown = self.arrangement(work, notation, page, step, tableau).arranged()
        grid = with_row_names(notation, shown.grid, step.basis, shown.rows)
        notes = shown.in_printed_order(operations(notation, pivot))
        return with_earlier_operations(notation, page, grid, notes)

    def compact_step(
        self, work: Work, notation: Notation, page: Page, index: int, tableau: Tableau
    ) -> CompactStep:
        step = work.steps[index]
        shown = self._annotated(work, notation, page, step, tableau, worked_ratios=False)
        return CompactStep([replace(shown.grid, scale=COMPACT)])

    def blank_step(
        self,
        work: Work,
        notation: Notation,
        page: Page,
        step: Step,
        tableau: Tableau,
        given: Sequence[str],
    ) -> Iterator[Block]:
        given_rows = {tableau.row_of(basic) for basic in given}
        given_columns = {BASIS, OBJECTIVE, BASIC_COSTS, *step.basis} if given else set()

        def hidden(i: int, name: str) -> bool:
            return i not in given_rows and name not in given_columns

        shown = self.arrangement(work, notation, page, step, tableau, hidden).arranged()
        if work.options.traits.picks_row_first:
            grid = with_ratio_row(notation, page, shown.grid, step, shown.columns)
        else:
            grid = with_blank_ratios(notation, page, shown.grid, step, shown.rows)
        if self.has_row_operations:
            grid = with_blank_operations(notation, page, grid, shown.rows)
        yield replace(grid, is_even=False)

    def first_tableau(self, work: Work, notation: Notation, page: Page) -> Grid:
        step = work.steps[0]
        tableau = step.kept_tableau()
        return self._annotated(work, notation, page, step, tableau, worked_ratios=True).grid

    def scaling(self, work: Work, notation: Notation) -> Iterator[Text]:
        divisors = self.row_divisors(work)
        if negated := [basic for basic, divisor in divisors.items() if divisor == -1]:
            yield notation.say("start.negated", len(negated), names=notation.variables(negated))
        for basic, divisor in divisors.items():
            if divisor != -1:
                yield notation.say("start.scaled", name=symbol(basic), divisor=divisor)

    def row_divisors(self, work: Work) -> dict[str, Fraction]:
        """The first basic variables that a tableau cannot take with the coefficients they have."""
        if work.options.basis is not None:
            return {}
        pairs = zip(work.steps[0].basis, work.standard_form.equations, strict=False)
        own = {basic: equation.coefficients.get(basic, ONE) for basic, equation in pairs}
        return {basic: coefficient for basic, coefficient in own.items() if coefficient != 1}

    def pricing_out(
        self, work: Work, notation: Notation, page: Page, phase: Phase, first: Tableau
    ) -> Iterator[Block]:
        if costly := work.trace.costly(phase, first.basis):
            yield Paragraph(notation.say("pricing.substitute", names=notation.variables(costly)))

    def nothing_to_price_out(self, notation: Notation) -> Text:
        return notation.say("pricing.none")

    def start_rules(self, work: Work, notation: Notation) -> Iterator[Text]:
        if work.options.basis:
            yield notation.say("worksheet.solve")
        if self.row_divisors(work):
            yield notation.say("worksheet.scale")

    def _annotated(
        self,
        work: Work,
        notation: Notation,
        page: Page,
        step: Step,
        tableau: Tableau,
        worked_ratios: bool,
    ) -> Arranged:
        """The tableau with its pivot marked, and with the ratios and scores that lead to it."""
        shown = self.arrangement(work, notation, page, step, tableau).arranged()
        below = rows_below(notation, page, step, shown.columns[1:])
        grid = marked(
            notation,
            page,
            step,
            replace(shown.grid, rows=(*shown.grid.rows, *below)),
            rows={shown.rows.index(tableau.row_of(basic)) for basic in _leaving(work, step)},
            column=shown.columns.index(step.entering) if step.entering else None,
            label=shown.columns.index(BASIS),
        )
        if isinstance(step, ColumnFirst) and step.basis:
            notes = shown.in_printed_order([(), *ratios(notation, step, tableau, worked_ratios)])
            grid = with_ratios(notation, page, grid, notes, Stage.RATIOS)
        return Arranged(grid, shown.rows, shown.columns)


def _leaving(work: Work, step: Step) -> list[str]:
    """Redundant rows all leave at once."""
    if isinstance(step, DropRow):
        return [drop.leaving for drop in work.trace.steps_of(DropRow)]
    return [step.leaving] if step.leaving else []
