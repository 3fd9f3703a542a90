"""The other ways that a student could go, by settling a tie differently.

Each is found by solving again with its first pivots chosen, so `--pivots` prints just that path.
"""

from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from msgspec.structs import replace

from tracer.engine.two_phase import solve
from tracer.model.errors import LimitError, OptionError
from tracer.model.options import ChosenPivot
from tracer.model.spec import Spec
from tracer.model.steps import Step
from tracer.model.trace import MOST_PATHS, Solved, Trace

Pivots = tuple[ChosenPivot, ...]


def with_other_paths(trace: Trace) -> Solved:
    found = list(islice(_paths(trace), MOST_PATHS + 1))
    listed = tuple(path for path in found[:MOST_PATHS] if path is not None)
    return Solved(trace, listed, more=len(listed) < len(found))


def _paths(trace: Trace) -> Iterator[Trace | None]:
    """Those that settle the fewest ties differently come first. None ran into `max_pivots`."""
    waiting = deque([trace])
    while waiting:
        for start, prescribed in _forks(waiting.popleft()):
            try:
                waiting.append(_solved(trace, start, prescribed))
                yield waiting[-1]
            except LimitError:
                yield None


def _forks(trace: Trace) -> Iterator[tuple[Pivots, Pivots]]:
    """Pivots that end by settling one tie another way, and the lecturer's that are still to come.

    A pivot that is named in full has no tie left, so no path is found twice.
    """
    made: list[ChosenPivot] = []
    prescribed = trace.options.pivots
    for step in trace.steps:
        if step.cycle and step.cycle.then != "pivots":
            return  # Bland's rule must then settle every tie
        if step.entering_choice and step.entering_choice.by == "lecturer":
            prescribed = prescribed[1:]
        for pivot in _alternatives(step):
            yield (*made, pivot), prescribed
        if step.entering and step.leaving:
            made.append(ChosenPivot(step.entering, step.leaving))


def _alternatives(step: Step) -> Iterator[ChosenPivot]:
    entering, leaving = step.entering_choice, step.leaving_choice
    if entering:
        yield from map(ChosenPivot, entering.tied[1:])
    if entering and leaving and leaving.by != "lecturer":
        others = (basic for basic in leaving.tied if basic != step.leaving)
        yield from (ChosenPivot(entering.variable, basic) for basic in others)


def _solved(trace: Trace, start: Pivots, prescribed: Pivots) -> Trace:
    """The lecturer's later pivots are kept as far as they are still legal."""

    def attempt(pivots: Pivots) -> Trace:
        return solve(Spec(trace.problem, replace(trace.options, pivots=pivots)))

    for count in range(len(prescribed), 0, -1):
        with suppress(OptionError):
            return attempt(start + prescribed[:count])
    return attempt(start)
