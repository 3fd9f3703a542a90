"""One run of any method: its record, and the rule and chosen pivots that carry over its phases."""

import logging
from typing import Any

from tracer.engine.basis.elimination import tableau_of, with_costs
from tracer.engine.basis.inverses import Tally
from tracer.engine.basis.revised import Revised
from tracer.engine.basis.state import PhaseProblem, State
from tracer.engine.pivoting.chosen import ChosenPivots
from tracer.model.errors import LimitError
from tracer.model.exact.big_m import Cost
from tracer.model.options import SolvingOptions
from tracer.model.solves.steps import Cycle, Kind, Phase, Step
from tracer.model.solves.tableau import Tableau

# A message for each pivot, and an empty one at the end, for whoever shows progress.
progress = logging.getLogger("tracer.pivots")
progress.propagate = False


def as_tableau(state: State) -> Tableau:
    """The other forms make one only for the record."""
    if isinstance(state, Tableau):
        return state
    assert isinstance(state, Revised)
    tableau = tableau_of(state.phase_problem, state.basic)
    for basic in state.dropped:
        tableau = tableau.without_row(basic)
    return tableau


class Run:
    def __init__(self, options: SolvingOptions, tally: Tally | None = None) -> None:
        self.options, self.rule, self.ties = options, options.rule, options.ties
        self.chosen = ChosenPivots(options.pivots)
        self.steps: list[Step] = []
        self.phase: Phase = 2
        self.pivots = 0
        self._tally = tally or Tally()
        self._seen: dict[frozenset[str], int] = {}

    def begin(self, phase: Phase, phase_problem: PhaseProblem, basis: tuple[str, ...]) -> State:
        self.phase = phase
        if self.options.form == "tableau":
            return tableau_of(phase_problem, basis)
        return Revised.inverting(phase_problem, basis, self.options, self._tally)

    def begin_phase_two(self, phase_problem: PhaseProblem, state: State) -> State:
        self.phase = 2
        self.forget_bases()
        if isinstance(state, Revised):
            return state.for_phase(phase_problem)
        return with_costs(as_tableau(state), phase_problem)

    def stops_at_a_cycle(self, state: State) -> bool:
        """To be asked before each pivot that a rule may choose."""
        basis = frozenset(state.basis)
        if basis in self._seen:
            then = "pivots" if self.chosen.upcoming else self.options.on_cycle
            self.record("cycle", state, cycle=Cycle(self._seen[basis], then))
            if then == "stop":
                return True
            if then == "bland":
                self.rule, self.ties = "bland", "smallest-index"
            self.forget_bases()
        self._seen[basis] = len(self.steps)
        return False

    def forget_bases(self) -> None:
        self._seen.clear()

    def pivot(self, kind: Kind, state: State, entering: str, leaving: str, **facts: Any) -> State:
        if self.pivots == self.options.max_pivots:
            raise LimitError(
                f"no answer within max_pivots = {self.pivots}\n  Raise max_pivots to go on."
            )
        self.pivots += 1
        progress.debug("solving: %d pivots so far", self.pivots)
        factors = _row_operations(state, entering, leaving)
        self.record(kind, state, entering, leaving, row_operations=factors, **facts)
        if not self.steps[-1].degenerate:
            self.forget_bases()  # the cost has moved, so no earlier basis can come back
        return state.pivot(entering, leaving)

    def record(
        self,
        kind: Kind,
        state: State,
        entering: str | None = None,
        leaving: str | None = None,
        **facts: Any,
    ) -> None:
        if not self.steps or self.steps[-1].phase != self.phase or kind in ("end", "cycle"):
            facts["tableau"] = as_tableau(state).matrix
        if isinstance(state, Revised) and kind != "cycle":
            by_row = kind in ("drive-out", "drop-row") or "entering_choice" not in facts
            facts["working"] = state.working(entering, leaving if by_row else None)
        where = state.columns, state.basis, state.cost
        self.steps.append(Step(kind, self.phase, entering, leaving, *where, **facts))


def _row_operations(state: State, entering: str, leaving: str) -> tuple[Cost, ...]:
    below = tuple(state.row_operations(entering, leaving))
    return (-state.reduced_cost(entering) * below[state.basis.index(leaving)], *below)
