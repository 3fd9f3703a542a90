"""The full tableau: a column for every variable, and rows for c_j and z_j if the style has them."""

from collections.abc import Iterator
from functools import cached_property

from tracer.document.blocks import Block, Cell, Row
from tracer.document.text import Formula, Symbol, Text, formula
from tracer.explain.notation.formulas import symbol
from tracer.explain.notation.letters import COST, PRICE
from tracer.explain.notation.notation import Notation
from tracer.explain.notation.words import as_text
from tracer.explain.page import Page
from tracer.explain.tableau.arrangement import (
    BASIC_COSTS,
    BASIS,
    OBJECTIVE,
    VALUES,
    Arrangement,
    equality,
)
from tracer.explain.tableau.pricing import pricing_by_rows
from tracer.explain.tableau.tableau_form import TableauForm
from tracer.explain.work import Work
from tracer.model.exact.big_m import Cost
from tracer.model.exact.numbers import ONE, ZERO
from tracer.model.settings.options import Options
from tracer.model.settings.style import Style
from tracer.model.solves.steps import Phase
from tracer.model.solves.tableau import Tableau

_C_J, _Z_J = COST.sub("j"), PRICE.sub("j")


class FullTableau(Arrangement):
    """Every column, with the objective's own if the style has one."""

    rows_are_equations = False

    def variables_shown(self) -> list[str]:
        return self.unspent()

    def entry_columns(self) -> list[str]:
        match self.notation.style.objective_column:
            case "first":
                return [OBJECTIVE, *self.variables]
            case "last":
                return [*self.variables, OBJECTIVE]
        return self.variables

    def heading(self, name: str) -> Text:
        if name == OBJECTIVE:
            return self.objective_name(self.notation.goals[self.step.phase].letter)
        return super().heading(name)

    def spoken_variable(self, name: str) -> Text:
        """Even an empty grid has its headings."""
        return as_text(symbol(name))

    def entry(self, i: int, name: str) -> Text:
        if name == OBJECTIVE:
            return as_text(ZERO if i else self._objective_coefficient * ONE)
        return super().entry(i, name)

    def label(self, i: int) -> Text:
        labels = self.notation.style.row_labels
        if labels == "equation":
            return equality(self.row_subject(i), ()) if i else ()
        if i:
            name, value = self.row_subject(i), self.entries[i][VALUES]
        else:
            name = self.objective_name(self.notation.goals[self.step.phase].letter)
            value = self._objective_coefficient * self.entries[0][VALUES]
        # Before pricing out, the objective's row still holds basic variables, and not its value.
        if labels == "name" or (i == 0 and self.unpriced is not None):
            return name
        return equality(name, self.unless_hidden(i, VALUES, value))

    @property
    def _objective_coefficient(self) -> int:
        """That of the objective's letter, where row 0 is read as an equation."""
        goal = self.notation.goals[self.step.phase]
        return -goal.letter_sign * goal.cost_sign


class TableauWithCostRows(FullTableau):
    """The costs stand above and to the left, and the row z_j before the objective row."""

    def left_labels(self) -> list[str]:
        return [BASIC_COSTS, *super().left_labels()]

    def lines(self) -> Iterator[tuple[int | None, Row]]:
        yield None, Row(tuple(Cell(self._cost(name)) for name in self.names), outside=True)
        for i, row in super().lines():
            if i == 0:
                yield None, Row(tuple(Cell(self._price(name)) for name in self.names))
            yield i, row

    def heading(self, name: str) -> Text:
        if name == BASIC_COSTS:
            return as_text(Symbol("C", "BV" if "B" in self.notation.problem.names else "B"))
        return super().heading(name)

    def cell(self, i: int, name: str) -> Text:
        if i == 0 and name in (VALUES, BASIC_COSTS):
            return ()
        return super().cell(i, name)

    def entry(self, i: int, name: str) -> Text:
        if name == BASIC_COSTS:
            return self.text(self._costs.get(self.tableau.basis[i - 1], ZERO))
        return super().entry(i, name)

    def label(self, i: int) -> Text:
        return super().label(i) if i else (_difference(self.notation.style),)

    @cached_property
    def _costs(self) -> dict[str, Cost]:
        phase = self.step.phase
        direction = self.notation.goals[phase].direction
        parameter = self.work.parameter
        costs = parameter.costs if parameter else self.work.trace.costs(phase)
        return {name: direction * cost for name, cost in costs.items()}

    def _cost(self, name: str) -> Text:
        if name in self.variables:
            return self.unless_hidden(0, name, self._costs.get(name, ZERO))
        return as_text(_C_J) if name == BASIS else ()

    def _price(self, name: str) -> Text:
        """The row z_j. Its value includes the objective's constant."""
        if name in self.variables or name == VALUES:
            reduced = self.notation.goals[self.step.phase].cost_sign * self.entries[0][name]
            return self.unless_hidden(0, name, self._costs.get(name, ZERO) - reduced)
        return as_text(_Z_J) if name == BASIS else ()


class FullTableauForm(TableauForm):
    """The one layout whose rows have names, and so row operations."""

    names_rows = True
    has_row_operations = True
    shows_basic_columns = True

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        style = self.style
        self.arrangement = TableauWithCostRows if style.cost_rows else FullTableau
        self.names_costs = style.cost_rows or style.signs == "z-c"
        self.has_row_zero = style.objective_row == "top" and not style.cost_rows
        self.shows_columns_in_order = style.column_order == "standard"

    def objective_row(self, work: Work, notation: Notation, phase: Phase) -> Text:
        goal = notation.goals[phase]
        constant = goal.direction * work.trace.constant(phase)
        key = f"holds.{self.style.signs}"
        if self.style.cost_rows:
            key = "holds.cost_rows.constant" if constant else "holds.cost_rows"
        return notation.in_phase(phase)(
            key,
            posed=goal.posed,
            corner=goal.corner,
            prices=_Z_J,
            constant=constant,
            difference=_difference(self.style),
            where=_column_of_values(notation),
        )

    def objective_row_in_short(self, work: Work, notation: Notation, phase: Phase) -> Text:
        if self.style.cost_rows:
            return super().objective_row_in_short(work, notation, phase)
        goal = notation.goals[phase]
        return notation.say("slides.costs.corner", posed=goal.posed, corner=goal.corner)

    def layout_rule(self, notation: Notation) -> Text:
        kind = "cost_rows" if self.style.cost_rows else self.style.signs
        return notation.say(
            f"worksheet.holds.{kind}",
            prices=_Z_J,
            difference=_difference(self.style),
            where=_column_of_values(notation),
        )

    def where_values_stand(self, notation: Notation) -> Text:
        return notation.say("values.full", where=_column_of_values(notation))

    def pricing_out(
        self, work: Work, notation: Notation, page: Page, phase: Phase, first: Tableau
    ) -> Iterator[Block]:
        # The row z_j does that work in every tableau.
        if not self.style.cost_rows and work.trace.costly(phase, first.basis):
            yield pricing_by_rows(work, notation, page, phase, first, FullTableau)

    def nothing_to_price_out(self, notation: Notation) -> Text:
        return () if self.style.cost_rows else super().nothing_to_price_out(notation)


def _column_of_values(notation: Notation) -> Text:
    say, style = notation.say, notation.style
    if style.values_heading == "none":
        return say(f"values.{style.values}")
    return say("values.headed", heading=say(f"heading.{style.values_heading}"))


def _difference(style: Style) -> Formula:
    if style.signs == "z-c":
        return formula(_Z_J, "−", _C_J)
    return formula(_C_J, "−", _Z_J)
