"""A lecture handout: the problem, the work, and the result with its proof."""

from collections.abc import Iterator

from tracer.document.blocks import Beside, Block, Group, Heading
from tracer.explain.brief import summary
from tracer.explain.conversions import standard_form_section
from tracer.explain.figures.columns import column_geometry
from tracer.explain.figures.region import region
from tracer.explain.iterations import every_step
from tracer.explain.narrator import Narrator
from tracer.explain.programmes import problem_section, rounding_note
from tracer.explain.result import result_box
from tracer.explain.sensitivity import sensitivity_section

_NARROW = 8  # letters in all the names of a standard form that fits beside a figure


def handout(n: Narrator) -> Iterator[Block]:
    detail = n.trace.options.detail
    stated = list(problem_section(n))
    standard = list(standard_form_section(n)) if detail != "result" else []
    drawn = [region(n, n.path)] if n.path and detail != "result" else []
    if drawn and not n.staged:
        if not n.problem.statement and sum(map(len, n.form.columns)) <= _NARROW:
            stated, standard = stated + standard, []
        heading = [block for block in stated[:1] if isinstance(block, Heading)]
        stated = [*heading, Beside((Group(tuple(stated[len(heading) :])), *drawn))]
    yield from (*stated, *standard)
    if detail != "result":
        yield from rounding_note(n)
        yield from every_step(n) if detail == "full" else summary(n)
    if drawn and n.staged:  # at the start, it would give the path away
        yield Heading(1, n.say("figure.heading"))
        yield from drawn
    if n.figures and n.trace.options.figure == "columns":
        yield from column_geometry(n)
    yield result_box(n)
    if n.trace.options.sensitivity:
        yield from sensitivity_section(n)
