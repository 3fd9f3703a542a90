"""Draws the way that the method takes, over a region in the plane or in space."""

from collections.abc import Callable
from itertools import pairwise

from tracer.document.figure import Position
from tracer.explain.figures.canvas import Canvas
from tracer.explain.figures.lettering import LetteredRegion
from tracer.explain.notation.words import as_text
from tracer.model.facts.region import Vector

_BOLD, _THIN = 1.3, 0.7


def draw_path(
    canvas: Canvas,
    drawing: LetteredRegion,
    at: Callable[[Vector], Position],
    is_hidden: Callable[[Vector, Vector], bool],
) -> None:
    """An arrow for each move and for the ray, and then a dot and a letter for each point."""
    region, visits = drawing.region, drawing.region.visits
    for stop, (start, end) in enumerate(pairwise(visits), 2):
        with canvas.since(stop):
            if region.contains(start) and region.contains(end):
                canvas.arrow(at(start), at(end), "accent", _BOLD, is_hidden(start, end))
            else:
                canvas.arrow(at(start), at(end), "accent", _THIN)
    if region.ray:
        start, end = region.ray
        with canvas.since(len(visits)):
            canvas.arrow(at(start), at(end), "accent", _BOLD)
    first_stops = {point: visits.index(point) + 1 for point in visits}
    for point in drawing.letters:
        with canvas.since(first_stops.get(point, 0)):
            canvas.dot(at(point), hollow=not region.contains(point))
    for point, letter in drawing.letters.items():
        with canvas.since(first_stops.get(point, 0)):
            canvas.label_point(at(point), as_text(letter))
