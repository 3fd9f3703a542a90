"""Works out all that a figure of the feasible region shows."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import groupby

from tracer.engine.analysis.geometry import (
    across,
    exit_point,
    half_spaces,
    meeting_points,
    vertices,
)
from tracer.model.exact.numbers import ZERO
from tracer.model.facts.region import (
    Extent,
    HalfSpace,
    LevelLine,
    Region,
    Segment,
    Vector,
    box_around,
    holds,
    walls,
)
from tracer.model.problem import Problem, Variable
from tracer.model.solves.trace import Trace

_MOST_CONSTRAINTS = 10
_MOST_DIGITS = 6
_MARGIN = Fraction(1, 8)
_NEAREST_CROSSINGS = 7


def region_of(trace: Trace) -> Region | None:
    """What a figure of the solve shows, or None if the problem cannot be drawn."""
    problem, size = trace.problem, len(trace.problem.names)
    if size not in (2, 3) or len(problem.constraints) > _MOST_CONSTRAINTS:
        return None
    if size == 3 and trace.status == "infeasible":
        return None
    spaces = tuple(half_spaces(problem))
    own_vertices = vertices(spaces, size)
    visits, stops = _visits(trace)
    if not _is_of_modest_size([*visits, *(own_vertices or meeting_points(spaces, size))]):
        return None

    ray = _ray(trace)
    to_show = [*visits, ray[0]] if ray else visits
    box = _box(spaces, own_vertices, to_show)
    is_flat = size == 2
    lines = {space: across(space, box) for space in spaces} if is_flat else {}
    return Region(
        half_spaces=spaces,
        vertices=tuple(own_vertices),
        box=box,
        corners=tuple(vertices([*spaces, *walls(box)], size)),
        visits=tuple(visits),
        stops=tuple(stops),
        boundaries={space: ends for space, ends in lines.items() if ends},
        level=_level(problem, visits[-1], box) if is_flat and holds(spaces, visits[-1]) else None,
        ray=(ray[0], exit_point(*ray, box)) if ray else None,
    )


def _visits(trace: Trace) -> tuple[list[Vector], list[int]]:
    """The points of the path, and for each step the number of its point."""
    points = (trace.standard_form.point(tableau.values()) for tableau in trace.tableaux())
    visits, stops = list[Vector](), list[int]()
    for point, steps in groupby(tuple(point.values()) for point in points):
        visits.append(point)
        stops += [len(visits) for _ in steps]
    return visits, stops


def _is_of_modest_size(points: Sequence[Vector]) -> bool:
    sizes = (abs(x) for point in points for x in point if x)
    return all(10**-_MOST_DIGITS < size < 10**_MOST_DIGITS for size in sizes)


def _ray(trace: Trace) -> Segment | None:
    """The start and the direction that prove the problem unbounded."""
    proof = trace.certificate
    if proof and proof.point and proof.ray:
        return tuple(proof.point.values()), tuple(proof.ray.values())
    return None


def _level(problem: Problem, point: Vector, box: Sequence[Extent]) -> LevelLine | None:
    value = problem.value(dict(zip(problem.names, point, strict=True)))
    normal = tuple(problem.objective.get(name, ZERO) for name in problem.names)
    ends = across(HalfSpace(normal, value - problem.constant), box)
    return LevelLine(value, ends) if ends else None


def _box(
    spaces: Sequence[HalfSpace], own_vertices: Sequence[Vector], to_show: Sequence[Vector]
) -> tuple[Extent, ...]:
    """A box with these points and every vertex, and more room where the region goes on."""
    points = [*to_show, *own_vertices]
    points += _crossings_to_show(spaces, points, len(own_vertices))
    box = box_around(points, _MARGIN)
    if len(box) == 2 and any(map(_only_touches_the_origin, spaces)):
        box = [(low or -high / 3, high) for low, high in box]
    wider = [(low - (high - low) / 4, high + (high - low) / 4) for low, high in box]
    beyond = vertices([*spaces, *walls(wider)], len(box))
    reached = ([*extent, *(point[axis] for point in beyond)] for axis, extent in enumerate(box))
    return tuple((min(values), max(values)) for values in reached)


def _crossings_to_show(
    spaces: Sequence[HalfSpace], points: Sequence[Vector], vertex_count: int
) -> list[Vector]:
    """Points where boundaries and axes meet, in the region or not, which show how these lie."""
    size = len(points[0])
    axes = walls([(ZERO, ZERO)] * size)[::2]
    signs = [space for space in spaces if isinstance(space.source, Variable) and not space.limit]
    crossings = [point for point in meeting_points([*spaces, *axes], size) if holds(signs, point)]
    if vertex_count <= size:
        return sorted(crossings, key=lambda point: max(map(abs, point)))[:_NEAREST_CROSSINGS]
    if size == 3:
        return []
    # Lines look whole if they reach the axes.
    near = walls([(2 * low, 2 * high) for low, high in box_around(points, ZERO)])
    return [point for point in crossings if holds(near, point)]


def _only_touches_the_origin(space: HalfSpace) -> bool:
    """Whether this is a constraint's line that meets the first quadrant nowhere else."""
    is_constraint = isinstance(space.source, int)
    return is_constraint and not space.limit and space.normal[0] * space.normal[1] > 0
