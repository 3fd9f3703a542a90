"""A lecture handout: the problem, the work, and the result with its proof."""

from collections.abc import Iterator

from tracer.document.blocks import Block, Document
from tracer.explain.brief import summary
from tracer.explain.conversions import standard_form_section
from tracer.explain.iterations import every_step
from tracer.explain.narrator import Narrator
from tracer.explain.programmes import problem_section
from tracer.explain.result import result_box
from tracer.explain.user_text import prose
from tracer.explain.words import joined
from tracer.model.trace import Trace


def handout(trace: Trace) -> Document:
    n, problem = Narrator(trace), trace.problem
    return Document(
        title=prose(problem.title) or n.say("title"),
        left=prose(problem.course),
        right=joined([prose(problem.author), prose(problem.date)], " · "),
        blocks=tuple(_blocks(n)),
        paper=trace.options.paper,
        continued=n.say("tableau.continued"),
    )


def _blocks(n: Narrator) -> Iterator[Block]:
    detail = n.trace.options.detail
    yield from problem_section(n)
    if detail != "result":
        yield from standard_form_section(n)
        yield from every_step(n) if detail == "full" else summary(n)
    yield result_box(n)
