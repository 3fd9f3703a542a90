"""One step of the simplex method, with the facts behind each decision."""

from fractions import Fraction
from typing import Literal

from msgspec import Struct

from tracer.model.matrix import Matrix
from tracer.model.options import OnCycle, Rule, Ties

Kind = Literal["pivot", "drive-out", "drop-row", "cycle", "end"]
Phase = Literal[1, 2]


class EnteringChoice(Struct, frozen=True):
    """Why a variable enters.

    `candidates` are the negative reduced costs or, in a drive-out, the non-zero entries of the
    row. `tied` are those that the rule ranked first; the leftmost of them enters.
    """

    by: Rule | Literal["lecturer", "leftmost"]
    candidates: dict[str, Fraction]
    tied: tuple[str, ...]

    @property
    def variable(self) -> str:
        return self.tied[0]


class Comparison(Struct, frozen=True):
    """Tied rows, each divided by its entry in the pivot column: column 0, then `columns`."""

    columns: tuple[str, ...]
    rows: dict[str, tuple[Fraction, ...]]
    decided_by: str


class LeavingChoice(Struct, frozen=True, omit_defaults=True):
    """Why a variable leaves. `tied` have the smallest ratio; `by` is `ratio` if one alone has."""

    by: Ties | Literal["ratio", "lecturer"]
    ratios: dict[str, Fraction]
    tied: tuple[str, ...]
    comparison: Comparison | None = None

    @property
    def ratio(self) -> Fraction:
        return self.ratios[self.tied[0]]


class Redundancy(Struct, frozen=True):
    """Equation number `equation` (from 0) is the sum of the others times `combination`."""

    equation: int
    combination: tuple[Fraction, ...]


class Cycle(Struct, frozen=True):
    """The basis is that of step `back_to` (from 0). `pivots`: the lecturer's own go on."""

    back_to: int
    then: OnCycle | Literal["pivots"]


class Step(Struct, frozen=True, omit_defaults=True):
    """A tableau, and what is done to it.

    `row_operations` has a factor for each row, from row 0: the pivot row is multiplied by its
    own, and each other row gains that multiple of the pivot row as it was before.
    `tableau` is None where `Trace.tableaux` can replay it.
    """

    kind: Kind
    phase: Phase
    entering: str | None
    leaving: str | None
    columns: tuple[str, ...]
    basis: tuple[str, ...]
    cost: Fraction
    tableau: Matrix | None = None
    entering_choice: EnteringChoice | None = None
    leaving_choice: LeavingChoice | None = None
    row_operations: tuple[Fraction, ...] | None = None
    redundancy: Redundancy | None = None
    cycle: Cycle | None = None

    @property
    def is_pivot(self) -> bool:
        return self.entering is not None and self.leaving is not None
