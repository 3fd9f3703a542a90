"""The other ways that a student could go, by settling a tie differently.

Each is found by solving again with its first pivots chosen, so `--pivots` prints just that path.
"""

from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from tracer.engine.pivoting.ratio_test import dual_ratios, smallest
from tracer.engine.solve import solve
from tracer.model.errors import LimitError, OptionError
from tracer.model.options import ChosenPivot
from tracer.model.solves.steps import Step
from tracer.model.solves.tableau import Tableau
from tracer.model.solves.trace import MOST_PATHS, Solved, Trace
from tracer.model.spec import Spec

Pivots = tuple[ChosenPivot, ...]


def with_other_paths(trace: Trace, first_is_given: bool = False) -> Solved:
    found = list(islice(_paths(trace, first_is_given), MOST_PATHS + 1))
    listed = tuple(path for path in found[:MOST_PATHS] if path is not None)
    return Solved(trace, listed, more=len(listed) < len(found))


def _paths(trace: Trace, first_is_given: bool) -> Iterator[Trace | None]:
    """Those that settle the fewest ties differently come first. None is one that we cannot list."""
    waiting = deque([trace])
    while waiting:
        for fork in _forks(waiting.popleft(), first_is_given):
            path = None
            with suppress(LimitError, OptionError):  # too long, or M is too small for it
                path = _solved(trace, *fork) if fork else None
            waiting += [path] if path else []
            yield path


def _forks(trace: Trace, first_is_given: bool) -> Iterator[tuple[Pivots, Pivots] | None]:
    """Pivots that end by settling one tie another way, and the lecturer's that are still to come.

    A pivot that is named in full has no tie left, so no path is found twice.
    """
    made: list[ChosenPivot] = []
    prescribed = trace.options.pivots
    for step, tableau in zip(trace.steps, trace.tableaux(), strict=True):
        if step.cycle and step.cycle.then != "pivots":
            return  # Bland's rule must then settle every tie
        if prescribed and step.entering == prescribed[0].enter and step.selection:
            brings_in_x0 = step.entering_choice and step.dual_leaving
            prescribed = prescribed[bool(brings_in_x0) or step.selection.by == "lecturer" :]
        is_given = step is trace.steps[0] and step.kind == "pivot" and first_is_given
        others = _dual_alternatives(step, tableau) if step.dual_leaving else _alternatives(step)
        for pivot in () if is_given else others:
            yield ((*made, pivot), prescribed) if pivot else None
        if step.entering:
            made.append(ChosenPivot(step.entering, step.leaving))


def _alternatives(step: Step) -> Iterator[ChosenPivot]:
    entering, leaving = step.entering_choice, step.leaving_choice
    if entering:
        yield from map(ChosenPivot, entering.tied[1:])
    if entering and leaving and leaving.by != "lecturer":
        others = (basic for basic in leaving.tied if basic != step.leaving)
        yield from (ChosenPivot(entering.variable, basic) for basic in others)


def _dual_alternatives(step: Step, tableau: Tableau) -> Iterator[ChosenPivot | None]:
    """None is a tied row that proves infeasibility at once, which no pivot can name."""
    assert step.dual_leaving is not None
    for leave in () if step.dual_leaving.by == "lecturer" else step.dual_leaving.tied:
        fixed = step.entering_choice
        columns = fixed.tied if fixed else smallest(dual_ratios(tableau, leave))
        pivots = [ChosenPivot(enter, leave) for enter in columns]
        yield from (
            pivot for pivot in pivots if pivot != ChosenPivot(step.entering or "", step.leaving)
        )
        if not pivots and step.entering:
            yield None


def _solved(trace: Trace, start: Pivots, prescribed: Pivots) -> Trace:
    """The lecturer's later pivots are kept as far as they are still legal."""

    def attempt(pivots: Pivots) -> Trace:
        return solve(Spec(trace.problem, replace(trace.options, pivots=pivots)))

    for count in range(len(prescribed), 0, -1):
        with suppress(OptionError):
            return attempt(start + prescribed[:count])
    return attempt(start)
