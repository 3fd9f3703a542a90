"""A lecture handout: the problem, the work, and the result with its proof."""

from collections.abc import Iterator

from tracer.document.blocks import Block
from tracer.explain.brief import summary
from tracer.explain.conversions import standard_form_section
from tracer.explain.iterations import every_step
from tracer.explain.narrator import Narrator
from tracer.explain.programmes import problem_section
from tracer.explain.result import result_box


def handout(n: Narrator) -> Iterator[Block]:
    detail = n.trace.options.detail
    yield from problem_section(n)
    if detail != "result":
        yield from standard_form_section(n)
        yield from every_step(n) if detail == "full" else summary(n)
    yield result_box(n)
