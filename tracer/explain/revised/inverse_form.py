"""What the revised and matrix forms have in common."""

from abc import abstractmethod
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace

from tracer.document.blocks import Block, Cell, Column, Grid, Paragraph, Row
from tracer.document.text import Blank, Formula, Symbol, Text, formula
from tracer.explain.form import CompactStep, Form
from tracer.explain.notation.alphabet import indexed
from tracer.explain.notation.formulas import number, symbol, vector
from tracer.explain.notation.letters import B_INVERSE, COST, A
from tracer.explain.notation.notation import Notation
from tracer.explain.notation.systems import cells
from tracer.explain.notation.words import Field, as_text, joined
from tracer.explain.page import Page
from tracer.explain.revised.arrays import C_B
from tracer.explain.revised.pricing import priced_grid
from tracer.explain.revised.signs import as_compared, as_posed, difference
from tracer.explain.tableau.annotations import ratios
from tracer.explain.tableau.blanks import with_blank_operations, with_blank_ratios
from tracer.explain.tableau.marks import COMPACT, marked, with_ratios
from tracer.explain.work import Work
from tracer.model.settings.options import Options
from tracer.model.settings.style import Style
from tracer.model.solves.steps import Phase, PrimalPivot, RowFirst, Step
from tracer.model.solves.tableau import Tableau
from tracer.model.solves.working import Working

# These forms have no tableau to set out, and take only a style's sense, signs, names and marks.
_SETTINGS_KEPT = (
    "solves",
    "signs",
    "barred_artificials",
    "pivot_mark",
    "objective_letter",
    "phase_one_letter",
    "shadow_prices",
    "terms",
)


class InverseForm(Form):
    """A form that works out only the numbers that a step needs, from the basis's inverse."""

    noun = "basis"
    repeated_noun = "basis"
    letters_in_use = "ABILMNOQRU"
    names_costs = True
    has_row_zero = True
    shows_equation_signs = True
    has_explicit_inverse = True

    def __init__(self, options: Options) -> None:
        kept = {key: getattr(options.style, key) for key in _SETTINGS_KEPT}
        self.style = Style(options.style.name, **kept)

    @abstractmethod
    def column_letter(self, notation: Notation) -> Symbol:
        """The name of what is worked out from an entering variable's column."""

    def updated_column(self, notation: Notation, entering: str) -> Formula:
        """The formula that gives an entering variable's column from the inverse."""
        sign = formula("−") if self.column_entry_sign < 0 else formula()
        return formula(self.column_letter(notation), "=", sign, B_INVERSE, indexed(A, entering))

    def column_of(self, notation: Notation, entering: str) -> Text:
        return notation.say("column.updated", column=self.updated_column(notation, entering))

    def column_name(self, notation: Notation, variable: str) -> Text:
        sign = formula("−") if self.column_entry_sign < 0 else formula()
        return (formula(sign, B_INVERSE, indexed(A, variable)),)

    def in_column(self, notation: Notation, entering: str) -> Text:
        return notation.say("column.in.vector", column=self.column_letter(notation))

    def rows_of(self, notation: Notation, basics: Iterable[str]) -> Text:
        names = notation.variables(basics)
        return notation.say("revised.row", name=names, column=formula(B_INVERSE, A))

    def objective_row(self, work: Work, notation: Notation, phase: Phase) -> Text:
        posed = notation.goals[phase].posed
        return notation.say("holds.no_tableau", costs=COST.sub("j"), posed=posed)

    def layout_rule(self, notation: Notation) -> Text:
        cost = COST.sub("j")
        reduced = difference(notation, cost, formula(C_B, B_INVERSE, A.sub("j")))
        return notation.say(
            "worksheet.holds.no_tableau", costs=cost, columns=A.sub("j"), reduced=reduced
        )

    def how_to_read(self, work: Work, notation: Notation) -> Iterator[Text]:
        yield _meaning_of_a_column(notation)
        if _reads_rows(work):
            yield _meaning_of_a_row(notation)

    def what_to_keep(self, work: Work, notation: Notation) -> Iterator[Text]:
        yield _meaning_of_a_column(notation)
        yield notation.say("worksheet.column", column=self.updated_column(notation, "j"))
        if work.has_phases or _reads_rows(work):
            yield _meaning_of_a_row(notation)

    def compact_step(
        self, work: Work, notation: Notation, page: Page, index: int, tableau: Tableau
    ) -> CompactStep:
        step = work.steps[index]
        grid = self.marked_inverse(notation, page, step, tableau)
        if isinstance(step, PrimalPivot):
            grid = with_ratios(notation, page, grid, ratios(notation, step, tableau, worked=False))
        grids = [grid] if grid.rows else []
        if step.working and step.working.row and isinstance(step, RowFirst):
            grids.append(priced_grid(work, notation, page, step, step.working))
        prices = _prices(notation, step, step.working) if step.working else ()
        return CompactStep([replace(grid, scale=COMPACT) for grid in grids], prices=prices)

    def blank_step(
        self,
        work: Work,
        notation: Notation,
        page: Page,
        step: Step,
        tableau: Tableau,
        given: Sequence[str],
    ) -> Iterator[Block]:
        say, rows = notation.say, range(1, len(step.basis) + 1)
        grid = _emptied(notation, page, self._inverse(notation, page, step, tableau), step, given)
        if not work.options.traits.picks_row_first:
            grid = with_blank_ratios(notation, page, grid, step, rows)
        if self.has_row_operations:
            grid = with_blank_operations(notation, page, grid, rows)
        if grid.rows:
            yield grid
        p = formula(notation.letters.p, "=", C_B, B_INVERSE)
        yield Paragraph(say("worksheet.prices", p=p, prices=Blank(10), costs=Blank(17)))
        if work.options.traits.picks_row_first:
            yield Paragraph(say("worksheet.row", row=Blank(14), ratios=Blank(14)))

    def marked_inverse(self, notation: Notation, page: Page, step: Step, tableau: Tableau) -> Grid:
        """The table of the inverse, with the pivot marked in its last column."""
        grid = self._inverse(notation, page, step, tableau)
        rows = [step.basis.index(step.leaving)] if step.leaving else []
        column = len(grid.columns) - 1 if step.entering else None
        return marked(notation, page, step, grid, rows, column, column_arrow=False)

    def _inverse(self, notation: Notation, page: Page, step: Step, tableau: Tableau) -> Grid:
        """[x_B | inverse | updated column], without the inverse where only its factors are held."""
        say, working = notation.say, step.working
        size = len(step.basis) if self.has_explicit_inverse else 0
        inverse: Sequence[Sequence[Field]] = [[()] * size for _ in step.basis]
        updated: Sequence[Field] = [() for _ in step.basis]
        if working and working.inverse and self.has_explicit_inverse:
            inverse = list(working.inverse)
        if working and working.column:
            updated = [self.column_entry_sign * entry for entry in working.column]
        lines = zip(tableau.values().items(), inverse, updated, strict=True)
        rows = (
            Row(cells(formula(symbol(basic), "="), value, *of_inverse, last))
            for (basic, value), of_inverse, last in lines
        )

        columns = [
            Column("label", Cell(spoken=say("heading.basic"))),
            Column("key", Cell(as_text(notation.letters.x_b)), rule_after=True),
        ]
        for j in range(size):
            spoken = say("view.inverse_column", inverse=B_INVERSE, number=j + 1)
            heading = Cell(as_text(B_INVERSE) if j == size // 2 else (), spoken=spoken)
            columns.append(Column("entry", heading, rule_after=j == size - 1))
        columns.append(Column("entry", Cell(as_text(self.column_letter(notation)))))
        return Grid(tuple(columns), tuple(rows), page.family("inverse"), is_working=True)


def _reads_rows(work: Work) -> bool:
    """Whether a rule of this solve reads whole rows of the tableau."""
    return work.options.traits.picks_row_first or work.options.ties == "lexicographic"


def _meaning_of_a_column(notation: Notation) -> Text:
    return notation.say("revised.columns", column=A.sub("j"))


def _meaning_of_a_row(notation: Notation) -> Text:
    return notation.say("revised.rows", product=formula(B_INVERSE, A))


def _prices(notation: Notation, step: Step, working: Working) -> Text:
    """The multipliers and the reduced costs that were looked at, in one line."""
    priced = zip(working.priced, as_compared(notation, step, working.priced.values()), strict=True)
    values = [formula(notation.reduced_cost(name), "=", number(cost)) for name, cost in priced]
    if step.basis:
        prices = as_posed(notation, step, working.prices)
        values.insert(0, formula(notation.letters.p, "=", vector(map(number, prices))))
    return notation.say("key.state", state=joined(values, ", ")) if values else ()


def _emptied(
    notation: Notation, page: Page, grid: Grid, step: Step, given: Collection[str]
) -> Grid:
    """The table of the inverse with blanks for its numbers, but for the rows that are given."""

    def blank(cell: Cell) -> Cell:
        return Cell((page.blank(2.4, cell.text or None),))

    rows = []
    for i, (row, basic) in enumerate(zip(grid.rows, step.basis, strict=True), 1):
        label, *numbers, last = row.cells
        if not given:
            spoken = notation.say("view.row", number=i)
            label = Cell((page.blank(2.4, symbol(basic)), " ", formula("=")), spoken=spoken)
        entries = (cell if basic in given and cell.text else blank(cell) for cell in numbers)
        rows.append(Row((label, *entries, blank(last))))
    return replace(grid, rows=tuple(rows), family=page.family("blank"))
