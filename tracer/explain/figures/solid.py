"""Draws a region of three variables as a solid, with its hidden edges dashed."""

from collections.abc import Iterator
from itertools import combinations

from tracer.document.text import Text, formula
from tracer.explain.figures.canvas import Canvas
from tracer.explain.figures.lettering import LetteredRegion
from tracer.explain.figures.path import draw_path
from tracer.explain.figures.views import InSpace, in_turn
from tracer.explain.notation.formulas import symbol, vector
from tracer.explain.notation.notation import Notation
from tracer.explain.notation.words import as_text, joined
from tracer.model.exact.matrix import IntegerRow
from tracer.model.facts.region import Vector, walls


class SolidFigure:
    """A face, like an edge, is the set of the region's corners that lie on it."""

    def __init__(self, notation: Notation, drawing: LetteredRegion, canvas: Canvas) -> None:
        region = self._region = drawing.region
        self.view = InSpace(canvas, region.box, [*region.corners, *region.visits])
        self._notation, self._drawing, self._canvas = notation, drawing, canvas
        corners = [(corner, IntegerRow.of(corner)) for corner in region.corners]
        self._faces = {
            plane: frozenset(corner for corner, whole in corners if plane.scaled_room(whole) == 0)
            for plane in (*region.half_spaces, *walls(region.box))
            if any(plane.normal)
        }
        self._front = {
            face
            for plane, face in self._faces.items()
            if len(face) > 2 and self.view.faces_us(plane.normal)
        }
        own = {face for plane, face in self._faces.items() if plane.source is not None}
        self._own_parts = own | {one & other for one, other in combinations(own, 2)}
        self._edges = sorted(sorted(part) for part in self._own_parts if len(part) == 2)

    def draw(self) -> None:
        canvas, at = self._canvas, self.view.at
        for face in sorted(map(sorted, self._front)):
            canvas.fill(in_turn(sorted(map(at, face))))
        for start, end in self._edges:
            canvas.line(at(start), at(end), "muted", 0.6, self._is_hidden(start, end))
        axes = list(self.view.axis_ends())
        for start, end in axes:
            canvas.arrow(at(self._where_it_shows(start, end)), at(end), "plain", 0.35)
        draw_path(canvas, self._drawing, at, self._is_hidden)
        for (_, tip), name in zip(axes, self._notation.problem.names, strict=True):
            canvas.label_point(at(tip), as_text(symbol(name)), "muted")

    def legend(self) -> Iterator[Text]:
        say, letters = self._notation.say, self._drawing.letters
        places = (formula(letter, "=", vector(point)) for point, letter in letters.items())
        yield say("figure.points", points=joined(places, ", "))
        if any(self._is_hidden(start, end) for start, end in self._edges):
            yield say("figure.hidden")
        on_walls = (face for plane, face in self._faces.items() if plane.source is None)
        if any(len(face) > 1 and face not in self._own_parts for face in on_walls):
            yield say("figure.cut_off")

    def _is_hidden(self, start: Vector, end: Vector) -> bool:
        """Whether a line of the solid lies on none of the faces that are seen."""
        ends = IntegerRow.of(start), IntegerRow.of(end)
        seen = (plane for plane, face in self._faces.items() if face in self._front)
        is_seen = any(all(plane.scaled_room(each) == 0 for each in ends) for plane in seen)
        return bool(self._front) and not is_seen

    def _where_it_shows(self, start: Vector, end: Vector) -> Vector:
        """An axis that starts in the solid is drawn from the last corner that lies on it."""
        if not self._region.contains(start):
            return start
        others = [axis for axis, coordinate in enumerate(end) if not coordinate]
        on_axis = (p for p in self._region.corners if not any(p[axis] for axis in others))
        return max([start, *on_axis])
