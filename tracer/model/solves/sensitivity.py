"""How far each right-hand side and each cost can move before the optimal basis changes."""

from fractions import Fraction

from msgspec import Struct

from tracer.model.problem import Relation

Interval = tuple[Fraction | None, Fraction | None]


class Sensitivity(Struct, frozen=True):
    """A range for each constraint and each variable. None is no limit."""

    rhs: tuple[Interval, ...]
    cost: tuple[Interval, ...]


class Condition(Struct, frozen=True):
    """A basic value or a reduced cost, `value + slope δ`, that must stay at 0 or above."""

    variable: str
    value: Fraction
    slope: Fraction


class Change(Struct, frozen=True, omit_defaults=True):
    """What limits a change δ of the number `current`.

    A right-hand side is that of the constraint's `side`. It is `pinned` if a redundant equation
    depends on it, since then any change makes the equations contradict each other.
    """

    current: Fraction
    conditions: tuple[Condition, ...]
    side: Relation | None = None
    pinned: bool = False


class Ranging(Struct, frozen=True):
    """The working behind a `Sensitivity`. `at_zero` are the basic variables that are degenerate."""

    basis: tuple[str, ...]
    at_zero: tuple[str, ...]
    rhs: tuple[Change, ...]
    cost: tuple[Change, ...]
