"""Column geometry: each variable is the point (A_j, c_j), and each basis a simplex."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import combinations, groupby

from tracer.document.blocks import Beside, Block, Group, Heading, Paragraph
from tracer.document.text import Symbol, formula
from tracer.explain.figures.canvas import Canvas
from tracer.explain.figures.geometry import Vector, extents
from tracer.explain.figures.views import Flat, InSpace, in_turn
from tracer.explain.formulas import symbol, vector
from tracer.explain.narrator import Narrator
from tracer.explain.words import as_text, joined
from tracer.model.exact.big_m import plain
from tracer.model.exact.numbers import ZERO
from tracer.model.solves.steps import Step

_WIDTH, _HEIGHT = 20.5, 13.5
_MOST_SIMPLICES = 12


def column_geometry(n: Narrator) -> Iterator[Block]:
    problem, convexity = n.problem, n.problem.convexity_row()
    assert convexity is not None
    rows = [row for i, row in enumerate(problem.constraints) if i != convexity]
    wanted = tuple(row.sides[0][1] for row in rows)
    points = {
        x: (*(row.coefficients.get(x, ZERO) for row in rows), problem.objective.get(x, ZERO))
        for x in problem.names
    }
    steps = zip(n.trace.steps, n.trace.tableaux(), strict=True)
    real = [
        step
        for step, tableau in steps
        if step.phase == 2 and all(x in points and v >= 0 for x, v in tableau.values().items())
    ]
    shown = [list(run)[-1] for _, run in groupby(real, key=lambda step: step.basis)]
    text = [
        n.say(
            "columns.points",
            number=convexity + 1,
            c=n.indexed(n.coefficient, "j"),
            b=formula(n.b, "=", vector(wanted)),
        ),
        n.say(f"columns.{problem.sense}" if shown else "columns.no_basis"),
        n.say("columns.capped", number=_MOST_SIMPLICES) if len(shown) > _MOST_SIMPLICES else (),
    ]
    yield from (Heading(1, n.say("columns.heading")), Paragraph(joined(text)))
    pictures: Sequence[Step | None] = shown[:_MOST_SIMPLICES] or [None]
    yield Beside(tuple(_picture(n, points, wanted, step) for step in pictures))


def _picture(n: Narrator, points: dict[str, Vector], wanted: Vector, step: Step | None) -> Group:
    canvas, box = (
        Canvas(_WIDTH, _HEIGHT),
        extents([*points.values(), (*wanted, ZERO)], Fraction(1, 6)),
    )
    foot, top = ((*wanted, end) for end in box[-1])
    view = (
        Flat(canvas, box)
        if len(wanted) == 1
        else InSpace(canvas, box, [*points.values(), foot, top])
    )
    corners = [view.at(points[basic]) for basic in step.basis] if step else []
    if len(corners) == 3:
        canvas.fill(in_turn(corners))
    cost = as_text(replace(n.coefficient, index="j"))
    if isinstance(view, Flat):
        view.axes(as_text(Symbol("a", "j")), cost)
    else:
        for start, end in view.axis_ends():
            canvas.arrow(view.at(start), view.at(end), "plain", 0.35)
        for point in points.values():
            canvas.line(view.at((*point[:2], foot[2])), view.at(point), "muted", 0.3, dashed=True)
    requirement = canvas.line(view.at(foot), view.at(top), "plain", 0.8)
    for pair in combinations(corners, 2):
        canvas.line(*pair, "accent", 1.2)
    for name, point in points.items():
        canvas.dot(view.at(point), "accent" if step and name in step.basis else "muted")
    caption = []
    if step:
        value = n.problem.sign * plain(step.cost)
        canvas.dot(view.at((*wanted, value - n.problem.constant)), "plain", hollow=True)
        state = formula(n.z, "=", value)
        caption = [n.say("columns.basis", basis=n.variables(step.basis), value=state)]
        if step.entering and step.leaving:
            pivot = n.say("key.pivot", entering=symbol(step.entering), leaving=symbol(step.leaving))
            caption.append(n.say("key.step", pivot=pivot))
    for name, point in points.items():
        canvas.label_point(view.at(point), as_text(symbol(name)))
    canvas.label_line(requirement, as_text(n.b), "plain")
    if isinstance(view, InSpace):
        for (_, end), name in zip(view.axis_ends(), ("1j", "2j", ""), strict=True):
            canvas.label_point(view.at(end), as_text(Symbol("a", name)) if name else cost, "muted")
    places = (n.say("point.lettered", letter=symbol(x), point=vector(p)) for x, p in points.items())
    told = n.say("columns.described", points=joined(places, "; "), b=vector(wanted))
    return Group((canvas.figure(told), *[Paragraph(joined(caption))] * bool(caption)))
