"""The points that the method visits, and their letters."""

from collections.abc import Container
from dataclasses import dataclass
from itertools import groupby
from string import ascii_uppercase

from tracer.document.text import Symbol
from tracer.explain.figures.geometry import Vector, half_spaces, meeting_points, vertices
from tracer.model.solves.trace import Trace

_MOST_CONSTRAINTS = 10
_MOST_DIGITS = 6
_LONGEST_NAME = 12


@dataclass(frozen=True)
class Path:
    """`visits` leaves out a point that only repeats the one before it.

    `stops` has, for each step, the number of its visit, from 1.
    """

    visits: tuple[Vector, ...]
    letters: dict[Vector, Symbol]
    stops: tuple[int, ...]


def lettered_path(trace: Trace, taken: Container[str]) -> Path | None:
    """None if the problem cannot be drawn."""
    problem, size = trace.problem, len(trace.problem.names)
    if size not in (2, 3) or len(problem.constraints) > _MOST_CONSTRAINTS:
        return None
    points = (tuple(trace.standard_form.point(t.values()).values()) for t in trace.tableaux())
    runs = [(point, len(list(run))) for point, run in groupby(points)]
    visits = tuple(point for point, _ in runs)
    stops = tuple(stop for stop, (_, steps) in enumerate(runs, 1) for _ in range(steps))
    distinct = list(dict.fromkeys(visits))
    letters = [Symbol(letter) for letter in ascii_uppercase if letter not in taken]
    spaces = half_spaces(problem)
    corners = vertices(spaces, size) or meeting_points(spaces, size)
    sizes = (abs(x) for point in (*visits, *corners) for x in point if x)
    if (
        len(distinct) > len(letters)
        or max(map(len, problem.names)) > _LONGEST_NAME
        or not all(10**-_MOST_DIGITS < each < 10**_MOST_DIGITS for each in sizes)
        or (size == 3 and trace.status == "infeasible")
    ):
        return None
    return Path(visits, dict(zip(distinct, letters, strict=False)), stops)
