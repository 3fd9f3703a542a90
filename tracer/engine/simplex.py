"""The simplex iterations of one phase, and the record that they leave."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal

from tracer.engine.chosen import ChosenPivots
from tracer.engine.ratio_test import leaving_variable, lexicographic_order
from tracer.engine.rules import RULES
from tracer.model.errors import LimitError
from tracer.model.options import Options
from tracer.model.steps import Cycle, EnteringChoice, Kind, LeavingChoice, Phase, Step
from tracer.model.tableau import Tableau


@dataclass(frozen=True)
class Ending:
    """How a phase ended. If unbounded, `choice` is the variable that nothing limits."""

    status: Literal["optimal", "unbounded", "cycling"]
    tableau: Tableau
    choice: EnteringChoice | None = None


class Simplex:
    """One run of the method. Its steps, rule and chosen pivots carry over between phases."""

    def __init__(self, options: Options) -> None:
        self.steps: list[Step] = []
        self.chosen = ChosenPivots(options.pivots)
        self._options = options
        self._rule, self._ties = options.rule, options.ties
        self._pivots = 0

    def iterate(self, phase: Phase, tableau: Tableau) -> Ending:
        order = lexicographic_order(tableau)
        seen: dict[frozenset[str], int] = {}
        while improving := tableau.improving():
            basis = frozenset(tableau.basis)
            if basis in seen:
                if self._meet_cycle(phase, tableau, seen[basis]).then == "stop":
                    return Ending("cycling", tableau)
                seen.clear()
            seen[basis] = len(self.steps)

            if chosen := self.chosen.take(tableau):
                entering = EnteringChoice("lecturer", improving, (chosen.enter,))
            else:
                entering = RULES[self._rule](improving)
            wish = chosen.leave if chosen else None
            found = leaving_variable(tableau, entering.variable, self._ties, order, wish)
            if found is None:
                return Ending("unbounded", tableau, entering)
            leaving, why = found
            if why.ratio > 0:
                seen.clear()  # the cost falls, so no earlier basis can come back
            tableau = self.pivot("pivot", phase, tableau, entering, leaving, why)
        return Ending("optimal", tableau)

    def pivot(
        self,
        kind: Kind,
        phase: Phase,
        tableau: Tableau,
        entering: EnteringChoice,
        leaving: str,
        why: LeavingChoice | None = None,
    ) -> Tableau:
        if self._pivots == self._options.max_pivots:
            raise LimitError(
                f"no answer within max_pivots = {self._pivots}\n  Raise max_pivots to go on."
            )
        self._pivots += 1
        factors = _row_operations(tableau, entering.variable, leaving)
        self.record(
            kind, phase, tableau, entering, leaving, leaving_choice=why, row_operations=factors
        )
        return tableau.pivot(entering.variable, leaving)

    def record(
        self,
        kind: Kind,
        phase: Phase,
        tableau: Tableau,
        entering: EnteringChoice | None = None,
        leaving: str | None = None,
        **facts: Any,
    ) -> None:
        opens_phase = not self.steps or self.steps[-1].phase != phase
        self.steps.append(
            Step(
                kind,
                phase,
                entering.variable if entering else None,
                leaving,
                tableau.columns,
                tableau.basis,
                tableau.cost,
                tableau=tableau.matrix if opens_phase or kind in ("end", "cycle") else None,
                entering_choice=entering,
                **facts,
            )
        )

    def _meet_cycle(self, phase: Phase, tableau: Tableau, back_to: int) -> Cycle:
        cycle = Cycle(back_to, "pivots" if self.chosen.upcoming else self._options.on_cycle)
        self.record("cycle", phase, tableau, cycle=cycle)
        if cycle.then == "bland":
            self._rule, self._ties = "bland", "smallest-index"
        return cycle


def _row_operations(tableau: Tableau, entering: str, leaving: str) -> tuple[Fraction, ...]:
    i, j = tableau.row_of(leaving), tableau.column_of(entering)
    pivot = tableau.matrix.rows[i].entry(j)
    return tuple(
        1 / pivot if k == i else -row.entry(j) / pivot for k, row in enumerate(tableau.matrix.rows)
    )
