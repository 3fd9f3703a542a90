"""Lists, for a marker, the other paths that ties allow."""

from collections.abc import Iterator, Sequence
from itertools import chain

from tracer.document.blocks import Block, Group, Heading, Paragraph
from tracer.document.text import Styled, Text, formula
from tracer.explain.formulas import symbol
from tracer.explain.narrator import Narrator
from tracer.explain.words import joined
from tracer.model.solves.trace import MOST_PATHS, Solved, Trace


def other_paths(n: Narrator, solved: Solved) -> Iterator[Block]:
    count = len(solved.other_paths)
    if not count and not solved.more:
        return
    key = "key.paths.capped" if solved.more else "key.paths.all"
    intro = joined([n.say(key, count, number=count, cap=MOST_PATHS), n.say("key.paths.legend")])
    paths = [
        _path(n, path, number, solved.flags) for number, path in enumerate(solved.other_paths, 2)
    ]
    yield Group((Heading(2, n.say("key.paths")), Paragraph(intro), *chain(*paths[:1])))
    yield from chain(*paths[1:])


def _path(main: Narrator, trace: Trace, number: int, given: Sequence[str]) -> list[Paragraph]:
    """Its flags get a line of their own, to be copied."""
    n, steps = Narrator(trace), trace.steps
    pairs = enumerate(zip(steps, main.trace.steps, strict=False))
    fork = next(i for i, (a, b) in pairs if (a.entering, a.leaving) != (b.entering, b.leaving))
    *_, last = trace.tableaux()
    ending = n.say(f"key.path.{trace.status}", state=n.state(steps[-1], last))
    line = n.say(
        "key.path.line",
        path=Styled("strong", n.say("key.path", number=number)),
        fork=n.say(f"numbered.{n.noun}", number=n.tableau_numbers[fork]),
        pivots=pivots_with_values(n, start=fork),
        ending=ending,
    )
    flags = f"--problem {main.number} " if main.number else ""
    flags += "".join(f"{_quoted(word)} " for word in given)
    flags += "--pivots " + _quoted(",".join(map(str, trace.options.pivots)))
    texts: list[Text] = [line, (Styled("code", (flags,)),)]
    return [Paragraph(text, hanging=True) for text in texts]


def pivots_with_values(n: Narrator, start: int = 0) -> Text:
    """The pivots from step `start` on, with a word where a cycle hands over to Bland's rule."""
    steps, listed = n.trace.steps, []
    for index, step in enumerate(steps[start:], start):
        if step.entering is None:
            continue
        if step.leaving:
            pair = formula(symbol(step.entering), "/", symbol(step.leaving))
            value = formula(n.objective(step), "=", n.value(steps[index + 1]))
            pivot = n.say("key.path.pivot", pair=pair, value=value)
        else:
            pivot = n.say("key.path.unlimited", entering=symbol(step.entering))
        if index > 0 and (cycle := steps[index - 1].cycle) and cycle.then == "bland":
            pivot = n.say("key.path.cycled", pivot=pivot)
        listed.append(pivot)
    return joined(listed, ", ")


def _quoted(word: str) -> str:
    """A name may hold a prime, and a file's name a space."""
    return f'"{word}"' if set(word) & set("' ") else word
