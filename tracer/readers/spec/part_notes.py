"""Notes on parts that can all be asked, but that together may not be what was meant."""

import logging
from collections.abc import Iterator

from tracer.model.asks import WrittenPart
from tracer.model.errors import Fault
from tracer.model.spec import Spec

_IN_ANY_ORDER = ("formulate", "graph", "text")  # of the constraints, these have the same answer


def note_slips_among_parts(spec: Spec) -> None:
    """Log each likely slip."""
    for slip in (*_unused_points(spec), *_unknown_order(spec), *_given_away(spec)):
        logging.getLogger("tracer").warning("%s", slip)


def _unused_points(spec: Spec) -> Iterator[Fault]:
    if spec.options.points not in (None, spec.points):
        file, line = spec.places.get("points", (None, None))
        cause = f"the parts are worth {spec.points} points in all, and not {spec.options.points}"
        yield Fault(cause, "Their sum is printed.", file=file, line=line)


def _unknown_order(spec: Spec) -> Iterator[Fault]:
    rows = spec.problem.constraints
    if len(rows) < 2 or all(row.name for row in rows):
        return
    if any(part.asked.ask not in _IN_ANY_ORDER for part in spec.parts):
        for part in _asking(spec, "formulate"):
            cause = "students will take the constraints in the story's order, and the key in yours"
            fix = "See that the two agree, or name each constraint."
            yield Fault(cause, fix, file=part.file, line=part.line)


def _given_away(spec: Spec) -> Iterator[Fault]:
    for reading in _asking(spec, "read-tableau"):
        if any(_reaches(solve, reading) for solve in _asking(spec, "simplex")):
            cause = f"this prints tableau {reading.asked.number}, which the part simplex asks for"
            fix = "Set it on a problem of its own, or stop the simplex part sooner."
            yield Fault(cause, fix, file=reading.file, line=reading.line)


def _reaches(solve: WrittenPart, reading: WrittenPart) -> bool:
    pivots = solve.asked.stop_after
    return solve.given == reading.given and (pivots is None or reading.asked.number <= pivots + 1)


def _asking(spec: Spec, ask: str) -> list[WrittenPart]:
    return [part for part in spec.parts if part.asked.ask == ask]
