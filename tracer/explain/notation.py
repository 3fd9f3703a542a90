"""How a style poses the objective of a phase, and so which sign enters."""

from dataclasses import dataclass

from tracer.document.text import Formula, Symbol, formula
from tracer.model.options import Form, Options
from tracer.model.style import Style


@dataclass(frozen=True)
class Goal:
    """The page maximises or minimises `posed`, which is `letter` times `letter_sign`."""

    letter: Symbol
    letter_sign: int
    maximises: bool
    style: Style

    @property
    def direction(self) -> int:
        """From the engine's cost to the objective as it is posed."""
        return -1 if self.maximises else 1

    @property
    def row_sign(self) -> int:
        """From the engine's row 0 to the objective row as it is printed."""
        return self.direction * (-1 if self.style.signs == "z-c" else 1)

    @property
    def posed(self) -> Formula:
        return self.times(1)

    @property
    def corner(self) -> Formula:
        return self.times(1 if self.style.signs == "z-c" else -1)

    def times(self, sign: int) -> Formula:
        return formula(self.letter) if sign * self.letter_sign > 0 else formula("−", self.letter)


def goals(style: Style, is_maximum: bool, z: Symbol, w: Symbol) -> dict[int, Goal]:
    """Where Phase I is a maximum, its letter stands for minus the sum of the artificials."""
    maximises = {"minimum": False, "maximum": True, "as-given": is_maximum}[style.solves]
    return {
        1: Goal(w, 1, style.solves == "maximum", style),
        2: Goal(z, 1 if maximises == is_maximum else -1, maximises, style),
    }


def phrases(style: Style, options: Options, goal: Goal | None = None) -> dict[str, str]:
    """For each `<phrase>` of the catalogue, the variant that is true in this notation."""
    is_dictionary = style.layout == "dictionary"
    numbered = style.layout == "full" and style.objective_row == "top" and not style.cost_rows
    # These print how the basic variables change, which is minus the tableau's column.
    prints_changes = is_dictionary or options.form == "matrix"
    chosen = {
        "cost": "indicator" if style.signs == "z-c" else "reduced_cost",
        "row0": "row_zero" if numbered else "objective_row",
        "leftmost": "leftmost" if shows_columns_in_order(style, options.form) else "earliest",
        "limiting": "negative" if prints_changes else "positive",
        "raising": "positive" if is_dictionary else "negative",
        "degenerate": "dual_degenerate" if options.method == "dual" else "degenerate",
    }
    return chosen | ({"improving": "negative" if goal.row_sign > 0 else "positive"} if goal else {})


def shows_columns_in_order(style: Style, form: Form) -> bool:
    """Whether every grid, even an empty one, has all its columns headed in the order for ties."""
    return form == "tableau" and style.layout == "full" and style.column_order == "standard"
