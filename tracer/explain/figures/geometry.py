"""The feasible region of two or three variables, exactly."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import combinations
from operator import mul

from tracer.model.exact.matrix import IntegerRow
from tracer.model.exact.numbers import ZERO
from tracer.model.problem import Problem, Range, Relation, Variable

Vector = tuple[Fraction, ...]
Extent = tuple[Fraction, Fraction]


@dataclass(frozen=True)
class HalfSpace:
    """`normal · x <= limit`, from a side of a constraint (by index) or of a variable's bounds."""

    normal: Vector
    limit: Fraction
    source: int | Variable | None = None
    relation: Relation = "<="

    @cached_property
    def whole(self) -> IntegerRow:
        """The limit and then the normal, as integers, on which the geometry is far quicker."""
        return IntegerRow.of((self.limit, *self.normal))

    def room(self, point: Vector) -> Fraction:
        at = IntegerRow.of(point)
        return Fraction(_room(self, at), self.whole.denominator * at.denominator)


def _room(space: HalfSpace, point: IntegerRow) -> int:
    limit, *normal = space.whole.numerators
    return limit * point.denominator - sum(map(mul, normal, point.numerators))


def half_spaces(problem: Problem) -> list[HalfSpace]:
    """An equation gives two."""
    limited: list[tuple[int | Variable, dict[str, Fraction], Range]] = [
        *((i, row.coefficients, row) for i, row in enumerate(problem.constraints)),
        *((v, {v.name: Fraction(1)}, v) for v in problem.variables),
    ]
    return [
        HalfSpace(
            tuple(sign * terms.get(x, ZERO) for x in problem.names), sign * limit, source, side
        )
        for source, terms, limits in limited
        for side, limit in limits.sides
        for sign in {"<=": [1], ">=": [-1], "=": [1, -1]}[side]
    ]


def walls(extents: Sequence[Extent]) -> list[HalfSpace]:
    size = len(extents)
    return [
        HalfSpace(tuple(Fraction(sign * (k == axis)) for k in range(size)), sign * limit)
        for axis, extent in enumerate(extents)
        for sign, limit in zip((-1, 1), extent, strict=True)
    ]


def holds(spaces: Iterable[HalfSpace], point: Vector) -> bool:
    at = IntegerRow.of(point)
    return all(_room(space, at) >= 0 for space in spaces)


def meeting_points(spaces: Sequence[HalfSpace], size: int) -> list[Vector]:
    """Every point where `size` boundaries meet."""
    return [point.entries() for point in _meetings(spaces, size)]


def vertices(spaces: Sequence[HalfSpace], size: int) -> list[Vector]:
    points = _meetings(spaces, size)
    return [p.entries() for p in points if all(_room(space, p) >= 0 for space in spaces)]


def _meetings(spaces: Sequence[HalfSpace], size: int) -> dict[IntegerRow, None]:
    """By Cramer's rule."""
    found: dict[IntegerRow, None] = {}
    for chosen in combinations((space.whole.numerators for space in spaces), size):
        limits, *columns = zip(*chosen, strict=True)
        if whole := _determinant(columns):
            swapped = ([*columns[:k], limits, *columns[k + 1 :]] for k in range(size))
            found[IntegerRow.reduced(list(map(_determinant, swapped)), whole)] = None
    return found


def _determinant(rows: Sequence[Sequence[int]]) -> int:
    if len(rows) == 2:
        return rows[0][0] * rows[1][1] - rows[0][1] * rows[1][0]
    (a, b, c), (d, e, f), (g, h, i) = rows
    return a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)


def extents(points: Sequence[Vector], margin: Fraction) -> list[Extent]:
    """A box round the points and the origin. It keeps an edge that lies at zero."""
    spans = [(min(ZERO, *values), max(ZERO, *values)) for values in zip(*points, strict=True)]
    # An axis on which all the points are at 0 takes its scale from the others, to keep slopes true.
    borrowed = max(high - low for low, high in spans) / 2 or Fraction(1)
    boxed = []
    for low, high in spans:
        pad = (high - low) * margin if high > low else borrowed
        boxed.append((low - pad if low else low, high + pad))
    return boxed


def exit_point(start: Vector, direction: Vector, box: Sequence[Extent]) -> Vector:
    """Where a ray leaves the box."""
    ways = zip(start, direction, box, strict=True)
    reach = min((extent[change > 0] - x) / change for x, change, extent in ways if change)
    return tuple(x + reach * change for x, change in zip(start, direction, strict=True))
