"""The lecturer's own pivots, each checked against the tableau that it meets."""

from collections.abc import Collection, Sequence

from tracer.engine.ratio_test import ratios, smallest
from tracer.model.errors import Fault, OptionError
from tracer.model.numbers import to_text
from tracer.model.options import ChosenPivot
from tracer.model.tableau import Tableau


class ChosenPivots:
    def __init__(self, pivots: Sequence[ChosenPivot]) -> None:
        self._pivots = pivots
        self._used = 0

    @property
    def upcoming(self) -> ChosenPivot | None:
        return self._pivots[self._used] if self._used < len(self._pivots) else None

    def take(self, tableau: Tableau) -> ChosenPivot | None:
        """The next one, if any is left. It must improve the cost and pass the ratio test."""
        pivot = self.upcoming
        if pivot is None:
            return None
        if cause := _illegality(pivot, tableau):
            raise self._refused(cause, _legal_pivots(tableau))
        self._used += 1
        return pivot

    def take_drive_out(self, artificial: str, candidates: Collection[str]) -> str | None:
        """The entering variable of the next one, if it names this artificial as leaving."""
        pivot = self.upcoming
        if pivot is None or pivot.leave != artificial:
            return None
        if pivot.enter not in candidates:
            legal = ", ".join(f"{name}:{artificial}" for name in candidates)
            raise self._refused(
                f"{pivot.enter} cannot drive out {artificial}",
                f"The legal pivots here (entering:leaving) are {legal}.",
            )
        self._used += 1
        return pivot.enter

    def expect_none_left(self, status: str) -> None:
        if self.upcoming is not None:
            raise self._refused(
                f"the method has already ended ({status}), so no pivot is legal",
                "Remove this pivot and any after it.",
            )

    def _refused(self, cause: str, fix: str) -> OptionError:
        cause = f"pivot {self._used + 1} of pivots is illegal: {cause}"
        return OptionError(Fault(cause, fix, str(self.upcoming)), f"pivots.{self._used}")


def _illegality(pivot: ChosenPivot, tableau: Tableau) -> str | None:
    enter, leave = pivot.enter, pivot.leave
    if enter not in tableau.columns:
        return f"the tableau has no column {enter}"
    if enter in tableau.basis:
        return f"{enter} is already basic"
    if (cost := tableau.reduced_costs()[enter]) >= 0:
        return f"the reduced cost of {enter} is {to_text(cost)}, which is not negative"
    limits = ratios(tableau, enter)
    if leave is None or leave in smallest(limits):
        return None
    if leave not in tableau.basis:
        return f"{leave} is not basic"
    if leave not in limits:
        return f"the row of {leave} has no positive entry in the column of {enter}"
    return (
        f"the ratio of {leave} is {to_text(limits[leave])}, "
        f"and the smallest is {to_text(min(limits.values()))}"
    )


def _legal_pivots(tableau: Tableau) -> str:
    legal = []
    for enter in tableau.improving():
        leaving = smallest(ratios(tableau, enter))
        legal += [f"{enter}:{leave}" for leave in leaving] or [f"{enter} (unbounded)"]
    return f"The legal pivots here (entering:leaving) are {', '.join(legal)}."
