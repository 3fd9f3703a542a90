"""The feasible region of two or three variables, exactly."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations

from tracer.model.numbers import ZERO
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

    def room(self, point: Vector) -> Fraction:
        return self.limit - sum((a * x for a, x in zip(self.normal, point, strict=True)), ZERO)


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
    return all(space.room(point) >= 0 for space in spaces)


def meeting_points(spaces: Sequence[HalfSpace], size: int) -> list[Vector]:
    """Every point where `size` boundaries meet, by Cramer's rule."""
    found: dict[Vector, None] = {}
    for chosen in combinations(spaces, size):
        if whole := _determinant([space.normal for space in chosen]):
            swapped = (
                [(*s.normal[:k], s.limit, *s.normal[k + 1 :]) for s in chosen] for k in range(size)
            )
            found[tuple(_determinant(rows) / whole for rows in swapped)] = None
    return list(found)


def vertices(spaces: Sequence[HalfSpace], size: int) -> list[Vector]:
    return [point for point in meeting_points(spaces, size) if holds(spaces, point)]


def _determinant(rows: Sequence[Vector]) -> Fraction:
    if len(rows) == 2:
        return rows[0][0] * rows[1][1] - rows[0][1] * rows[1][0]
    minors = ([row[:k] + row[k + 1 :] for row in rows[1:]] for k in range(3))
    terms = (
        a * sign * _determinant(m)
        for a, sign, m in zip(rows[0], (1, -1, 1), minors, strict=True)
        if a
    )
    return sum(terms, ZERO)


def extents(points: Sequence[Vector], margin: Fraction) -> list[Extent]:
    """A box round the points and the origin. It keeps an edge that lies at zero."""
    boxed = []
    for values in zip(*points, strict=True):
        low, high = min(ZERO, *values), max(ZERO, *values)
        pad = (high - low) * margin or Fraction(1)
        boxed.append((low - pad if low else low, high + pad))
    return boxed


def exit_point(start: Vector, direction: Vector, box: Sequence[Extent]) -> Vector:
    """Where a ray leaves the box."""
    ways = zip(start, direction, box, strict=True)
    reach = min((extent[change > 0] - x) / change for x, change, extent in ways if change)
    return tuple(x + reach * change for x, change in zip(start, direction, strict=True))
