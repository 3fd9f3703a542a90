"""Arranges a tableau as the style prints it: in full, as a dictionary, or condensed."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from tracer.document.blocks import Cell, Column, Grid, Row
from tracer.document.text import Formula, Styled, Symbol, Text, formula
from tracer.explain.formulas import symbol, term
from tracer.explain.letters import COST, PRICE
from tracer.explain.narrator import Narrator
from tracer.explain.words import Field, as_text, joined
from tracer.model.exact.big_m import Cost
from tracer.model.exact.numbers import ZERO
from tracer.model.solves.steps import Step
from tracer.model.solves.tableau import Tableau

# A column holds a variable's entries, or is one of these.
Part = Literal["<basis>", "<number>", "<basic costs>", "<objective>", "<values>", "<none>"]
# Whether a student is to fill in the cell of a row (0 for the objective) and a column.
Hidden = Callable[[int, str], bool]

_TIGHT_COLUMNS = range(9, 13)  # narrower blanks save these from being split


@dataclass(frozen=True)
class Arranged:
    """For each of the grid's rows, its row in the tableau if it has one; and its columns' names."""

    grid: Grid
    rows: tuple[int | None, ...]
    columns: tuple[str, ...]


def arranged(
    n: Narrator,
    step: Step,
    tableau: Tableau,
    hidden: Hidden | None = None,
    objective: Sequence[Cost] | None = None,
) -> Arranged:
    """`objective` takes the place of the tableau's row 0."""
    return _Arrangement(n, step, tableau, hidden, objective).arranged()


def row_name(n: Narrator, tableau: Tableau, i: int) -> Symbol:
    at_the_bottom = n.style.objective_row == "bottom"
    return n.row(len(tableau.basis) + 1 if i == 0 and at_the_bottom else i)


def displayed(n: Narrator, names: Sequence[str]) -> list[str]:
    """Variables in the order of the style's columns."""
    if n.style.column_order == "standard":
        return list(names)
    ranks = {e.slack: 1 if e.has_surplus else 3 for e in n.form.equations}
    return sorted(names, key=lambda name: 2 if name in n.artificials else ranks.get(name, 0))


class _Arrangement:
    def __init__(
        self,
        n: Narrator,
        step: Step,
        tableau: Tableau,
        hidden: Hidden | None,
        objective: Sequence[Cost] | None,
    ) -> None:
        self.n, self.style, self.goal, self.tableau = n, n.style, n.goals[step.phase], tableau
        self.step, self.hidden, self.is_priced_out = step, hidden, objective is None
        rows = list(tableau.matrix)
        rows[0] = tuple(self.goal.row_sign * a for a in objective or rows[0])
        self.entries = [dict(zip(("<values>", *tableau.columns), row, strict=True)) for row in rows]
        costs = n.trace.costs(step.phase)
        self.costs = {x: self.goal.direction * cost for x, cost in costs.items()}
        self.variables = self._variables()
        wide = 4.2 if self.style.layout == "dictionary" else 2.4
        self.blank_width = 0.75 * wide if len(self.variables) in _TIGHT_COLUMNS else wide

    def arranged(self) -> Arranged:
        style, names = self.style, tuple(self._columns())
        body = list(range(1, len(self.entries)))
        at_top = style.objective_row == "top"
        lines: list[tuple[int | None, Row]] = []
        for i in [0, *body] if at_top else [*body, 0]:
            if i == 0 and style.cost_rows:
                lines.append((None, Row(tuple(Cell(self._price(name)) for name in names))))
            ruled = i == 0 if at_top else bool(i) and i == body[-1]
            spoken = self.n.say("view.row", number=i) if i else self.n.say("view.row0")
            cells = (Cell(self._cell(i, x), spoken=spoken * self._names_row(i, x)) for x in names)
            lines.append((i, Row(tuple(cells), ruled, compared=i == 0)))
        if style.cost_rows:
            lines.insert(0, (None, Row(tuple(Cell(self._cost(x)) for x in names), outside=True)))
        columns = tuple(
            self._column(name, [*names[j + 1 :], ""][0]) for j, name in enumerate(names)
        )
        grid = Grid(
            columns,
            tuple(row for _, row in lines),
            self.n.family("blank" if self.hidden else "tableau"),
            open=style.layout == "dictionary",
            pivot_mark=style.pivot_mark,
            is_working=True,
            of_equations=style.layout != "full",
        )
        return Arranged(grid, tuple(i for i, _ in lines), names)

    def _variables(self) -> list[str]:
        n, tableau, layout = self.n, self.tableau, self.style.layout
        if layout == "condensed":
            return n.exchanged(self.step)
        gone = set(tableau.basis) if layout == "dictionary" else set()
        if n.drops_spent:
            gone |= n.spent[self.step.phase, tableau.basis]
        return displayed(n, [name for name in tableau.columns if name not in gone])

    def _columns(self) -> Iterator[str]:
        style = self.style
        if style.layout == "dictionary":
            yield from ("<basis>", "<values>", *self.variables)
            return
        left: list[Part] = ["<basic costs>"] if style.cost_rows else []
        left += ["<basis>"] if style.basis_side == "left" else []
        left += ["<number>"] if style.row_numbers != "none" else []
        place = style.objective_column if style.layout == "full" else "none"
        yield from left or ["<none>"]
        yield from ["<values>"] * (style.values == "left")
        yield from ["<objective>"] * (place == "first")
        yield from self.variables
        yield from ["<objective>"] * (place == "last")
        yield from ["<values>"] * (style.values == "right")
        yield from ["<basis>"] * (style.basis_side == "right")

    def _column(self, name: str, following: str) -> Column:
        unnamed = {"<values>": self.n.say("view.value"), "<basis>": self.n.say("heading.basic")}
        spoken = as_text(symbol(name)) if name in self.variables else unnamed.get(name, ())
        if self.style.layout != "full" and self.hidden and name in self.variables:
            # Its variable is to be found.
            spoken = self.n.say("view.column", number=self.variables.index(name) + 1)
        heading = Cell(self._heading(name), spoken=spoken)
        if name in ("<basis>", "<number>", "<basic costs>", "<none>"):
            return Column("label", heading)
        parted = "<values>" in (name, following) or (
            name == "<objective>" and following in self.variables
        )
        return Column("key" if name == "<values>" else "entry", heading, parted)

    def _heading(self, name: str) -> Text:
        say, style = self.n.say, self.style
        if style.layout == "dictionary":
            return ()
        if name == "<none>":
            return (" ",)  # unlike the heading of the basis, so that it does not share that width
        words = {
            "<basis>": style.basis_heading,
            "<values>": style.values_heading,
            "<number>": style.row_numbers,
        }
        if name == "<values>" and style.layout == "condensed":
            return as_text(Fraction(-1))
        if name in words:
            return (
                () if words[name] == "none" else (Styled("muted", say(f"heading.{words[name]}")),)
            )
        if name == "<basic costs>":
            return as_text(Symbol("C", "BV" if "B" in self.n.problem.names else "B"))
        if name == "<objective>":
            return self._letter()
        if style.layout == "condensed":
            return self._unless_hidden(0, "<basis>", symbol(name))
        return as_text(symbol(name))

    def _names_row(self, i: int, name: str) -> bool:
        """Whether this is a label that does not tell its row by itself."""
        return name in ("<basis>", "<number>", "<basic costs>", "<none>") and (
            self._hides(i, "<basis>") or (i == 0 and name == "<basis>")
        )

    def _hides(self, i: int, name: str) -> bool:
        return self.hidden is not None and self.hidden(i, name)

    def _unless_hidden(self, i: int, name: str, content: Field, width: float = 0) -> Text:
        if self._hides(i, name):
            return (self.n.blank(width or self.blank_width, content),)
        return as_text(content)

    def _letter(self, written: Formula | None = None) -> Text:
        """On a worksheet, no grid may say which phase it is for."""
        letter = written or formula(self.goal.letter)
        return self._unless_hidden(0, "<basis>", letter, 1.8) if self.n.has_phases else (letter,)

    def _cell(self, i: int, name: str) -> Text:
        style = self.style
        if name == "<basis>":
            return self._label(i)
        if name == "<number>":
            number = row_name(self.n, self.tableau, i).index
            return (
                self.n.say("constraint.tag", number=str(number))
                if style.row_numbers == "equation"
                else (str(number),)
            )
        if name == "<none>" or (
            i == 0 and style.cost_rows and name in ("<values>", "<basic costs>")
        ):
            return ()
        entry = self._entry(i, name)
        return self._unless_hidden(i, name, entry or ZERO) if self._hides(i, name) else entry

    def _entry(self, i: int, name: str) -> Text:
        style = self.style
        if name == "<basic costs>":
            return as_text(self.costs.get(self.tableau.basis[i - 1], ZERO))
        if name == "<objective>":
            own = self.goal.letter_sign * self.goal.row_sign * -self.goal.direction
            return as_text(Fraction(0 if i else own))
        entry = self.entries[i][name]
        if style.layout != "dictionary":
            return as_text(entry)
        if name == "<values>":
            return as_text(entry if i else -entry)
        entry = -entry if i else entry
        return (
            (formula("+" if entry > 0 else "−"), " ", term(abs(entry), symbol(name)))
            if entry
            else ()
        )

    def _label(self, i: int) -> Text:
        style, goal = self.style, self.goal
        name: Text = self._letter(goal.posed)
        if i:
            name = self._unless_hidden(i, "<basis>", symbol(self.tableau.basis[i - 1]), 2.4)
        if style.layout == "condensed":
            minus: Text = (formula("−"),) if i else ()
            return (
                _equality((), (*minus, *name))
                if style.basis_side == "right"
                else _equality((*minus, *name), ())
            )
        if style.layout == "dictionary":
            return _equality(name, ())
        if i == 0 and style.cost_rows:
            c_j, z_j = COST.sub("j"), PRICE.sub("j")
            return (formula(c_j, "−", z_j) if style.signs == "c-z" else formula(z_j, "−", c_j),)
        if style.row_labels == "equation":
            return _equality(name, ()) if i else ()
        name = name if i else self._letter()
        # Before pricing out, the objective's row still holds basic variables, and not its value.
        if style.row_labels == "name" or (i == 0 and not self.is_priced_out):
            return name
        value = self.entries[i]["<values>"] * (
            1 if i else -goal.row_sign * goal.direction * goal.letter_sign
        )
        return _equality(name, self._unless_hidden(i, "<values>", value))

    def _cost(self, name: str) -> Text:
        if name not in self.variables:
            return as_text(COST.sub("j")) if name == "<basis>" else ()
        return self._unless_hidden(0, name, self.costs.get(name, ZERO))

    def _price(self, name: str) -> Text:
        """The row z_j. Its value includes the objective's constant."""
        if name not in (*self.variables, "<values>"):
            return as_text(PRICE.sub("j")) if name == "<basis>" else ()
        reduced = self.entries[0][name] * (self.goal.row_sign * self.goal.direction)
        return self._unless_hidden(0, name, self.costs.get(name, ZERO) - reduced)


def _equality(left: Text, right: Text) -> Text:
    """One formula where it can be, so that the sign gets its spacing."""
    pieces = (*left, formula("="), *right)
    formulas = [piece for piece in pieces if isinstance(piece, Formula)]
    return (
        (formula(*formulas),)
        if len(formulas) == len(pieces)
        else joined((piece,) for piece in pieces)
    )
