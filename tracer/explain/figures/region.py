"""The feasible region of two or three variables, with the path of the method."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import combinations, pairwise
from math import dist

from tracer.document.blocks import Group, Paragraph
from tracer.document.figure import Position, Stroke
from tracer.document.text import Atom, Styled, Text, formula
from tracer.explain.figures import geometry
from tracer.explain.figures.canvas import Canvas, towards
from tracer.explain.figures.geometry import Extent, HalfSpace, Vector, holds, vertices
from tracer.explain.figures.path import Path
from tracer.explain.figures.views import Flat, InSpace, in_turn
from tracer.explain.formulas import RELATION_SIGNS, symbol, vector
from tracer.explain.narrator import Narrator
from tracer.explain.words import as_text, joined
from tracer.model.exact.numbers import ZERO
from tracer.model.problem import Variable

_WIDTH, _HEIGHT = 20.5, 16.0


def region(n: Narrator, path: Path) -> Group:
    drawing = _Drawing(n, path)
    notes = list(drawing.in_the_plane() if len(n.problem.names) == 2 else drawing.in_space())
    route: list[Atom] = [atom for point in path.visits for atom in ("→", path.letters[point])]
    caption = [n.say("figure.path", len(path.visits), path=formula(*route[1:])), *notes]
    if drawing.corners and not all(holds(drawing.spaces, point) for point in path.visits):
        caption.append(n.say("figure.hollow"))
    if drawing.ray:
        caption.append(n.say("figure.ray"))
    places = (n.say("point.lettered", letter=path.letters[p], point=vector(p)) for p in path.visits)
    told = n.say(
        "figure.described", names=n.variables(n.problem.names), points=joined(places, "; ")
    )
    figure = drawing.canvas.figure(told, drawing.stops)
    return Group((figure, Paragraph((Styled("muted", joined(caption)),))))


class _Drawing:
    def __init__(self, n: Narrator, path: Path) -> None:
        self.n, self.path, self.canvas = n, path, Canvas(_WIDTH, _HEIGHT)
        self.stops: list[Position] = []
        self.spaces = geometry.half_spaces(n.problem)
        self.size, self.ray = len(n.problem.names), None
        if (proof := n.trace.certificate) and proof.point and proof.ray:
            self.ray = tuple(proof.point.values()), tuple(proof.ray.values())
        self.box = self._box()
        self.walls = geometry.walls(self.box)
        self.corners = vertices([*self.spaces, *self.walls], self.size)

    def _box(self) -> list[Extent]:
        """It holds the path and every vertex, and more room where the region goes on."""
        corners = vertices(self.spaces, self.size)
        points = [*self.path.visits, *corners, *(self.ray or ())[:1]]
        box = geometry.extents(points, ZERO)
        axes = geometry.walls([(ZERO, ZERO)] * self.size)[::2]
        signs = [s for s in self.spaces if isinstance(s.source, Variable) and not s.limit]
        crossings = [
            p for p in geometry.meeting_points([*self.spaces, *axes], self.size) if holds(signs, p)
        ]
        if len(corners) <= self.size:  # too few to show how the boundaries lie
            points += sorted(crossings, key=lambda point: max(map(abs, point)))[:7]
        elif self.size == 2:  # lines look whole if they reach the axes
            near = geometry.walls([(2 * low, 2 * high) for low, high in box])
            points += [point for point in crossings if holds(near, point)]
        box = geometry.extents(points, Fraction(1, 8))
        rows = (space for space in self.spaces if isinstance(space.source, int))
        if self.size == 2 and any(
            not row.limit and row.normal[0] * row.normal[1] > 0 for row in rows
        ):
            box = [
                (low or -high / 3, high) for low, high in box
            ]  # or a line only touches the corner
        wider = [(low - (high - low) / 4, high + (high - low) / 4) for low, high in box]
        beyond = vertices([*self.spaces, *geometry.walls(wider)], self.size)
        return [
            (min([low, *(p[k] for p in beyond)]), max([high, *(p[k] for p in beyond)]))
            for k, (low, high) in enumerate(box)
        ]

    def in_the_plane(self) -> Iterator[Text]:
        n, canvas, view = self.n, self.canvas, Flat(self.canvas, self.box)
        corners = list(map(view.at, self.corners))
        if len(corners) > 2:
            canvas.fill(in_turn(corners))
        elif corners:
            canvas.line(corners[0], corners[-1], "lit", 6)
        view.axes(*(as_text(symbol(name)) for name in n.problem.names))
        lines, unseen = self._boundaries(view.at, ticked=len(corners) < 3)
        last, objective = self.path.visits[-1], n.problem.objective
        if objective and holds(self.spaces, last):
            normal = tuple(objective.get(name, ZERO) for name in n.problem.names)
            level = HalfSpace(normal, -HalfSpace(normal, ZERO).room(last))
            if ends := self._across(level):
                with canvas.since(len(self.path.visits)):
                    canvas.line(view.at(ends[0]), view.at(ends[1]), "accent", dashed=True)
                value = level.limit + n.problem.constant
                yield n.say("figure.objective", level=formula(n.z, "=", value))
        self._path(view.at, lambda *_: False)
        for line, label in lines.items():
            canvas.label_line(line, label)
        yield n.say(f"figure.region.{min(len(corners), 3)}")
        if len(corners) < 3 and any(self._has_a_side(space) for space in self.spaces):
            yield n.say("figure.ticks")
        if unseen:
            yield n.say("figure.unseen", len(unseen), names=n.say.listing(unseen))

    def _boundaries(
        self, at: Callable[[Vector], Position], ticked: bool
    ) -> tuple[dict[Stroke, Text], list[Text]]:
        """Draws them, and returns their labels, and the labels of those outside the box."""
        labels: dict[tuple[Vector, Vector], dict[Text, None]] = {}
        unseen: dict[Text, None] = {}
        for space in self.spaces:
            label = self._label(space)
            if not (ends := self._across(space)):
                unseen |= {label: None} if label and any(space.normal) else {}
                continue
            labels.setdefault(ends, {})[label] = None
            if ticked and self._has_a_side(space):
                self._tick(at, space, ends)
        drawn = {
            self.canvas.line(at(start), at(end), "muted"): joined(names, ", ")
            for (start, end), names in labels.items()
        }
        seen = {name for names in labels.values() for name in names}
        return {line: text for line, text in drawn.items() if text}, [
            u for u in unseen if u not in seen
        ]

    def _has_a_side(self, space: HalfSpace) -> bool:
        """Whether it is an inequality whose line is drawn, and is not just an axis."""
        return space.relation != "=" and bool(self._label(space) and self._across(space))

    def _label(self, space: HalfSpace) -> Text:
        if isinstance(source := space.source, Variable):
            limit = dict(source.sides)[space.relation]
            bound = formula(symbol(source.name), RELATION_SIGNS[space.relation], limit)
            return (bound,) if limit or self.box[self.n.problem.names.index(source.name)][0] else ()
        return self.n.say("constraint.tag", number=(source or 0) + 1)

    def _across(self, space: HalfSpace) -> tuple[Vector, Vector] | None:
        """The ends of a boundary within the box. A row such as 0 ≤ 0 has none."""
        if not any(space.normal):
            return None
        met = geometry.meeting_points([space, *self.walls], 2)
        ends = sorted(point for point in met if not space.room(point) and holds(self.walls, point))
        return (ends[0], ends[-1]) if len(ends) > 1 else None

    def _tick(
        self, at: Callable[[Vector], Position], space: HalfSpace, ends: tuple[Vector, Vector]
    ) -> None:
        """Short strokes on the side that a constraint allows."""
        start, end = map(at, ends)
        allowed = at(tuple(x - a for x, a in zip(ends[0], space.normal, strict=True)))
        length = dist(start, end)
        x, y = 0.4 * (start[1] - end[1]) / length, 0.4 * (end[0] - start[0]) / length
        side = 1 if x * (allowed[0] - start[0]) + y * (allowed[1] - start[1]) > 0 else -1
        count = max(2, round(length / 1.6))
        for foot in (towards(start, end, (k + 0.5) / count) for k in range(count)):
            self.canvas.line(foot, (foot[0] + side * x, foot[1] + side * y), "muted", 0.35)

    def in_space(self) -> Iterator[Text]:
        n, canvas = self.n, self.canvas
        view = InSpace(canvas, self.box, [*self.corners, *self.path.visits])
        planes = [space for space in (*self.spaces, *self.walls) if any(space.normal)]
        on = {plane: frozenset(p for p in self.corners if not plane.room(p)) for plane in planes}
        real = {on[plane] for plane in planes if plane.source is not None}
        front = {
            on[plane] for plane in planes if view.faces_us(plane.normal) and len(on[plane]) > 2
        }
        for face in sorted(map(sorted, front)):
            canvas.fill(in_turn(sorted(map(view.at, face))))
        edges = {a & b for a, b in combinations(real, 2)} | real

        def hidden(*ends: Vector) -> bool:
            return bool(front) and not any(
                on[plane] in front and not any(map(plane.room, ends)) for plane in planes
            )

        for start, end in sorted(sorted(edge) for edge in edges if len(edge) == 2):
            canvas.line(view.at(start), view.at(end), "muted", 0.6, hidden(start, end))
        tips = []
        for start, end in view.axis_ends():
            on_axis = (
                p
                for p in self.corners
                if all(bool(a) <= bool(b) for a, b in zip(p, end, strict=True))
            )
            canvas.arrow(
                view.at(max([start, *on_axis]) if holds(self.spaces, start) else start),
                view.at(end),
                "plain",
                0.35,
            )
            tips.append(view.at(end))
        self._path(view.at, hidden)
        for tip, name in zip(tips, n.problem.names, strict=True):
            canvas.label_point(tip, as_text(symbol(name)), "muted")
        places = (
            formula(letter, "=", vector(point)) for point, letter in self.path.letters.items()
        )
        yield n.say("figure.points", points=joined(places, ", "))
        if any(len(edge) == 2 and hidden(*edge) for edge in edges):
            yield n.say("figure.hidden")
        if any(len(on[wall]) > 1 and on[wall] not in real | edges for wall in self.walls):
            yield n.say("figure.cut_off")

    def _path(self, at: Callable[[Vector], Position], hidden: Callable[..., bool]) -> None:
        canvas, visits = self.canvas, self.path.visits
        self.stops = list(map(at, visits))
        for stop, (start, end) in enumerate(pairwise(visits), 2):
            inside = holds(self.spaces, start) and holds(self.spaces, end)
            with canvas.since(stop):
                weight, dashed = (1.3, hidden(start, end)) if inside else (0.7, False)
                canvas.arrow(at(start), at(end), "accent", weight, dashed)
        if self.ray:
            with canvas.since(len(visits)):
                far = geometry.exit_point(*self.ray, self.box)
                canvas.arrow(at(self.ray[0]), at(far), "accent", 1.3)
        for point in self.path.letters:
            with canvas.since(visits.index(point) + 1):
                canvas.dot(at(point), hollow=not holds(self.spaces, point))
        for point, letter in self.path.letters.items():
            with canvas.since(visits.index(point) + 1):
                canvas.label_point(at(point), as_text(letter))
