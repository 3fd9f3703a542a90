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
from tracer.explain.tableau.annotations import operations, ratios, rows_below
from tracer.explain.tableau.arrangement import BASIC_COSTS, BASIS, OBJECTIVE, Arranged, Arrangement
from tracer.explain.tableau.blanks import with_blank_operations, with_blank_ratios, with_ratio_row
from tracer.explain.tableau.marks import COMPACT, marked, with_operations, with_ratios
from tracer.explain.work import Work
from tracer.model.exact.numbers import ONE
from tracer.model.options import Options
from tracer.model.solves.steps import ColumnFirst, DropRow, Phase, Pivot, Step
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

    def rows_of(self, notation: Notation, basics: Iterable[str]) -> Text:
        return notation.variables(basics)

    def objective_row(self, work: Work, notation: Notation, phase: Phase) -> Text:
        say = notation.in_phase(phase)
        return say(f"holds.{self.style.layout}", posed=notation.goals[phase].posed)

    def how_to_read(self, work: Work, notation: Notation) -> Iterator[Text]:
        if work.options.detail == "full" and work.trace.steps_of(Pivot):
            yield notation.say(f"start.{self.style.layout}", first=notation.letters.row(1))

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
        shown = self._annotated(work, notation, page, step, tableau, worked_ratios=True)
        if isinstance(step, Pivot) and self.has_row_operations:
            notes = shown.in_printed_order(operations(notation, step, tableau))
            yield with_operations(notation, page, shown.grid, notes, Stage.PIVOT)
        else:
            yield shown.grid
        yield Paragraph(joined(reasons))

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
        yield grid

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
        pairs = zip(work.steps[0].basis, work.standard_form.equations, strict=True)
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
