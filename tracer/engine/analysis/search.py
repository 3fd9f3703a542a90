"""Searches all the bases of a small problem for the shortest run of legal pivots."""

import heapq
from collections.abc import Iterator
from itertools import count

from tracer.engine.methods.big_m import is_conclusive
from tracer.engine.methods.primal import Ending
from tracer.engine.methods.run import Run, as_tableau
from tracer.engine.methods.start import Start, start
from tracer.engine.methods.two_phase import on_to_phase_two
from tracer.engine.pivoting.chosen import dual_pivots
from tracer.engine.pivoting.ratio_test import dual_ratios, negative_values, smallest
from tracer.model.exact.big_m import parts
from tracer.model.settings.options import SolvingOptions
from tracer.model.solves.choices import Selection
from tracer.model.solves.survey import MOST_BASES
from tracer.model.solves.tableau import Tableau
from tracer.model.solves.trace import Trace

Move = tuple[int, int, Tableau | None]  # pivots made, phase, and the tableau or None for the end


def fewest_pivots(trace: Trace) -> int | None:
    """The shortest run of legal pivots from the trace's first tableau to an outcome."""
    begun, order = start(trace.standard_form, trace.options), count()
    waiting: list[tuple[int, bool, int, int, Tableau | None]]
    waiting = [(0, True, next(order), trace.steps[0].phase, next(trace.tableaux()))]
    seen: set[tuple[int, frozenset[str]]] = set()
    while waiting and len(seen) < MOST_BASES:
        pivots, _, _, phase, tableau = heapq.heappop(waiting)
        if tableau is None:
            return pivots
        if (key := (phase, frozenset(tableau.basis))) not in seen:
            seen.add(key)
            for more, then, there in _moves(tableau, phase, begun, trace):
                heapq.heappush(waiting, (pivots + more, bool(there), next(order), then, there))
    return None


def _moves(tableau: Tableau, phase: int, begun: Start, trace: Trace) -> Iterator[Move]:
    negative = negative_values(tableau)
    if trace.options.traits.picks_row_first:
        if not negative or not all(dual_ratios(tableau, basic) for basic in negative):
            yield 0, phase, None
        yield from ((1, phase, tableau.pivot(*pivot)) for pivot in dual_pivots(tableau))
    elif negative:
        lowest = (basic for basic, value in negative.items() if value == min(negative.values()))
        yield from ((1, phase, tableau.pivot(begun.columns[-1], basic)) for basic in lowest)
    elif improving := tableau.improving():
        for entering in improving:
            leaving = smallest(tableau.ratios(entering))
            yield from ((1, phase, tableau.pivot(entering, basic)) for basic in leaving)
            ending = Ending("unbounded", tableau, Selection("lecturer", improving, (entering,)))
            may_fall = any(parts(cost)[0] < 0 for cost in improving.values())
            if not leaving and (is_conclusive(ending, begun) or not may_fall):
                yield 0, phase, None
    elif phase == 1 and tableau.cost == 0:
        aside = Run(SolvingOptions())
        state = on_to_phase_two(aside, begun, tableau)[1]
        yield aside.pivots, 2, as_tableau(state)
    else:
        yield 0, phase, None
