"""Arranges a tableau's numbers in a grid. Each layout says which columns and labels that has."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest
from typing import ClassVar

from msgspec import Struct

from tracer.document.blocks import Cell, Column, Grid, Row
from tracer.document.text import Formula, Styled, Symbol, Text, formula
from tracer.explain.notation.formulas import added, symbol
from tracer.explain.notation.notation import Notation
from tracer.explain.notation.words import Field, as_text, joined
from tracer.explain.page import Page
from tracer.explain.steps.openings import drops_spent_artificials
from tracer.explain.work import Work
from tracer.model.exact.big_m import Cost, WithM
from tracer.model.exact.numbers import ZERO
from tracer.model.solves.steps import Step
from tracer.model.solves.tableau import Tableau

# A column holds a variable's entries, or is one of these. No variable has such a name.
BASIS = "<basis>"
ROW_NUMBER = "<row number>"
BASIC_COSTS = "<basic costs>"
NO_LABEL = "<no label>"
OBJECTIVE = "<objective>"
VALUES = "<values>"
_LABELS = (BASIS, ROW_NUMBER, BASIC_COSTS, NO_LABEL)

# Whether a student is to fill in the cell of a row (0 for the objective) and a column.
Hidden = Callable[[int, str], bool]


class Arranged(Struct, frozen=True):
    """A tableau as a grid, with the way back.

    For each of the grid's rows, its row in the tableau if it has one; and its columns' names.
    """

    grid: Grid
    rows: tuple[int | None, ...]
    columns: tuple[str, ...]

    def in_printed_order(self, notes: Sequence[Text]) -> list[Text]:
        """From a note for each row of the tableau, one for each row of the grid."""
        return [() if i is None else notes[i] for i in self.rows]


@dataclass(frozen=True)
class Arrangement(ABC):
    """One tableau in one layout. `unpriced` takes the place of its row 0."""

    work: Work
    notation: Notation
    page: Page
    step: Step
    tableau: Tableau
    hidden: Hidden | None = None
    unpriced: Sequence[Cost] | None = None

    has_frame: ClassVar[bool] = True
    rows_are_equations: ClassVar[bool] = True
    blank_width: ClassVar[float] = 2.0  # which makes a cell 11.5 mm wide

    @abstractmethod
    def variables_shown(self) -> list[str]:
        """The variables that have a column, from left to right."""

    @abstractmethod
    def label(self, i: int) -> Text:
        """What stands in the column of the basis."""

    def arranged(self) -> Arranged:
        names = self.names
        numbers, rows = zip(*self.lines(), strict=True)
        grid = Grid(
            tuple(
                self._column(name, following) for name, following in zip_longest(names, names[1:])
            ),
            rows,
            self.page.family("blank" if self.hidden else "tableau"),
            open=not self.has_frame,
            pivot_mark=self.notation.style.pivot_mark,
            is_working=True,
            of_equations=self.rows_are_equations,
        )
        return Arranged(grid, numbers, names)

    @cached_property
    def variables(self) -> list[str]:
        return self.variables_shown()

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The names of all the grid's columns."""
        return tuple(self.columns())

    @cached_property
    def entries(self) -> list[dict[str, Cost]]:
        """The tableau's rows by column, with the style's sign in row 0."""
        rows = self.tableau.written()
        sign = self.notation.goals[self.step.phase].row_sign
        rows[0] = tuple(sign * entry for entry in self.unpriced or rows[0])
        return [dict(zip((VALUES, *self.tableau.columns), row, strict=True)) for row in rows]

    def columns(self) -> Iterator[str]:
        style = self.notation.style
        yield from self.left_labels() or [NO_LABEL]
        if style.values == "left":
            yield VALUES
        yield from self.entry_columns()
        if style.values == "right":
            yield VALUES
        if style.basis_side == "right":
            yield BASIS

    def left_labels(self) -> list[str]:
        labels = []
        if self.notation.style.basis_side == "left":
            labels.append(BASIS)
        if self.notation.style.row_numbers != "none":
            labels.append(ROW_NUMBER)
        return labels

    def entry_columns(self) -> list[str]:
        return self.variables

    def lines(self) -> Iterator[tuple[int | None, Row]]:
        """The grid's rows, each with its number in the tableau."""
        body = range(1, len(self.entries))
        if self.notation.style.objective_row == "top":
            yield 0, self._row(0, rule_after=True)
            yield from ((i, self._row(i, rule_after=False)) for i in body)
        else:
            yield from ((i, self._row(i, rule_after=i == body[-1])) for i in body)
            yield 0, self._row(0, rule_after=False)

    def heading(self, name: str) -> Text:
        style = self.notation.style
        if name == NO_LABEL:
            return (" ",)  # unlike the heading of the basis, so that it does not share that width
        words = {
            BASIS: style.basis_heading,
            VALUES: style.values_heading,
            ROW_NUMBER: style.row_numbers,
        }
        if name not in words:
            return as_text(symbol(name))
        if words[name] == "none":
            return ()
        return (Styled("muted", self.notation.say(f"heading.{words[name]}")),)

    def spoken_variable(self, name: str) -> Text:
        """Names a column to a screen reader, but not by a variable that a student is to find."""
        if self.hidden:
            return self.notation.say("view.column", number=self.variables.index(name) + 1)
        return as_text(symbol(name))

    def cell(self, i: int, name: str) -> Text:
        if name == BASIS:
            return self.label(i)
        if name == ROW_NUMBER:
            return self._row_number(i)
        if name == NO_LABEL:
            return ()
        entry = self.entry(i, name)
        return self.unless_hidden(i, name, entry or ZERO) if self._hides(i, name) else entry

    def entry(self, i: int, name: str) -> Text:
        return self.text(self.entries[i][name])

    def unspent(self) -> list[str]:
        """The tableau's variables in the style's order, less the artificials that it drops."""
        names = self.work.in_column_order(self.tableau.columns)
        if not drops_spent_artificials(self.notation, self.page):
            return names
        spent = self.work.spent[self.step.phase, self.tableau.basis]
        return [name for name in names if name not in spent]

    def row_subject(self, i: int) -> Text:
        """The basic variable of a row or, in row 0, the objective as it is posed."""
        if i == 0:
            return self.objective_name(self.notation.goals[self.step.phase].posed)
        return self.unless_hidden(i, BASIS, symbol(self.tableau.basis[i - 1]), 2.0)

    def objective_name(self, written: Formula | Symbol) -> Text:
        """On a worksheet, no grid may say which phase it is for."""
        if self.work.has_phases:
            return self.unless_hidden(0, BASIS, written, 1.8)
        return as_text(written)

    def unless_hidden(self, i: int, name: str, content: Field, width: float = 0) -> Text:
        """The content, or a blank for it."""
        if self._hides(i, name):
            return (self.page.blank(width or self.blank_width, content),)
        return self.text(content)

    def text(self, content: Field) -> Text:
        """With a parameter, its term comes last: 3 − 2t."""
        if isinstance(content, WithM) and (parameter := self.work.parameter):
            return (added([(content.rest, None), (content.m, parameter.letter)]),)
        return as_text(content)

    def _hides(self, i: int, name: str) -> bool:
        return self.hidden is not None and self.hidden(i, name)

    def _row(self, i: int, rule_after: bool) -> Row:
        cells = (Cell(self.cell(i, name), spoken=self._spoken_row(i, name)) for name in self.names)
        return Row(tuple(cells), rule_after, compared=i == 0)

    def _spoken_row(self, i: int, name: str) -> Text:
        """Names a row to a screen reader, where its label does not."""
        if name not in _LABELS:
            return ()
        if i == 0 and (name == BASIS or self._hides(i, BASIS)):
            return self.notation.say("view.row0")
        return self.notation.say("view.row", number=i) if self._hides(i, BASIS) else ()

    def _row_number(self, i: int) -> Text:
        number = str(row_name(self.notation, self.tableau.basis, i).index)
        if self.notation.style.row_numbers == "equation":
            return self.notation.say("constraint.tag", number=number)
        return (number,)

    def _column(self, name: str, following: str | None) -> Column:
        heading = Cell(self.heading(name), spoken=self._spoken_column(name))
        if name in _LABELS:
            return Column("label", heading)
        if name == VALUES:
            return Column("key", heading, rule_after=True)
        ends_a_part = following == VALUES or (name == OBJECTIVE and following in self.variables)
        return Column("entry", heading, rule_after=ends_a_part)

    def _spoken_column(self, name: str) -> Text:
        if name == VALUES:
            return self.notation.say("view.value")
        if name == BASIS:
            return self.notation.say("heading.basic")
        return self.spoken_variable(name) if name in self.variables else ()


def row_name(notation: Notation, basis: Sequence[str], i: int) -> Symbol:
    """Row 0 has the last number where it is printed at the bottom."""
    if i == 0 and notation.style.objective_row == "bottom":
        return notation.letters.row(len(basis) + 1)
    return notation.letters.row(i)


def equality(left: Text, right: Text) -> Text:
    """One formula where it can be, so that the sign gets its spacing."""
    pieces = (*left, formula("="), *right)
    formulas = [piece for piece in pieces if isinstance(piece, Formula)]
    if len(formulas) == len(pieces):
        return (formula(*formulas),)
    return joined((piece,) for piece in pieces)
