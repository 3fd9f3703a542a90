"""The dual of a problem as it was written."""

from fractions import Fraction

from msgspec import Struct

from tracer.model.problem import Point, Problem, Relation, Variable


class Side(Struct, frozen=True):
    """One side of a constraint (by its index), or a bound on a variable that is no mere sign."""

    source: int | Variable
    relation: Relation
    limit: Fraction


class Dual(Struct, frozen=True):
    """A problem's dual, and what each of its variables came from.

    `problem` has a variable for each of `sides`, and a constraint for each primal variable.
    """

    problem: Problem
    sides: tuple[Side, ...]


class Slackness(Struct, frozen=True):
    """An optimal point of the dual with its value, and the slacks of both problems.

    `primal_slacks` has one for each side, and `dual_slacks` one for each dual constraint.
    """

    point: Point
    value: Fraction
    primal_slacks: tuple[Fraction, ...]
    dual_slacks: tuple[Fraction, ...]
