"""Makes again the tableaux that a trace does not keep."""

from collections.abc import Iterable, Iterator
from typing import Protocol

from tracer.model.exact.matrix import Matrix
from tracer.model.solves.tableau import Tableau


class Replayable(Protocol):
    """A step, as the engine records it or as it is saved."""

    @property
    def columns(self) -> tuple[str, ...]: ...
    @property
    def basis(self) -> tuple[str, ...]: ...
    @property
    def tableau(self) -> Matrix | None: ...
    @property
    def bound(self) -> str | None: ...
    @property
    def entering(self) -> str | None: ...
    @property
    def leaving(self) -> str | None: ...


def replayed(steps: Iterable[Replayable]) -> Iterator[Tableau]:
    """The tableau of each step: the one that it keeps, or else what the step before leads to."""
    tableau: Tableau | None = None
    previous: Replayable | None = None
    for step in steps:
        if step.tableau is not None:
            tableau = Tableau(step.columns, step.basis, step.tableau, step.bound)
        elif tableau is None or previous is None:
            raise ValueError("this trace was saved without its tableaux")
        elif previous.entering and previous.leaving:
            tableau = tableau.pivot(previous.entering, previous.leaving)
        elif previous.leaving:
            tableau = tableau.without_row(previous.leaving)
        yield tableau
        previous = step
