"""One step of the simplex method, with the facts behind each decision."""

from fractions import Fraction
from typing import Literal

from msgspec import Struct

from tracer.model.exact.big_m import Cost
from tracer.model.exact.matrix import Matrix
from tracer.model.options import OnCycle, Rule, Ties

Kind = Literal["pivot", "drive-out", "drop-row", "cycle", "undecided", "end"]
Phase = Literal[1, 2]


class Selection(Struct, frozen=True, omit_defaults=True):
    """Why a rule picks a variable: the one to enter or, in a dual pivot, the one to leave.

    `candidates` are the negative reduced costs, the negative values in a dual pivot, or the
    non-zero entries of the row in a drive-out. `tied` are those that the rule ranked first; the
    first of them is picked. A rule with `scores` takes the least, and None is less than any. They
    come from `measures`: the longest step along each edge, or the square of the edge's length.
    If `restricted`, only reduced costs with a negative coefficient of M were candidates.
    """

    by: Rule | Literal["lecturer", "leftmost", "auxiliary"]
    candidates: dict[str, Cost]
    tied: tuple[str, ...]
    measures: dict[str, Fraction | None] | None = None
    scores: dict[str, Cost | None] | None = None
    restricted: bool = False

    @property
    def variable(self) -> str:
        return self.tied[0]


class Comparison(Struct, frozen=True):
    """Tied rows, each divided by its entry in the pivot column: column 0, then `columns`."""

    columns: tuple[str, ...]
    rows: dict[str, tuple[Fraction, ...]]
    decided_by: str


class RatioTest(Struct, frozen=True, omit_defaults=True):
    """`tied` have the smallest ratio. `by` is what settled the tie, or else `ratio`."""

    by: Ties | Literal["ratio", "lecturer", "auxiliary"]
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


class Factors(Struct, frozen=True):
    """The rows of a basis matrix, taken in `order`, are `lower` times `upper`."""

    order: tuple[int, ...]
    lower: Matrix
    upper: Matrix


class Working(Struct, frozen=True, omit_defaults=True):
    """What the revised and matrix forms hold and work out in place of a tableau.

    `inverse` or `factors` are those of the basis `updates` pivots ago. `priced` are the reduced
    costs that were looked at, `column` is the entering one's, and `row` the leaving one's.
    """

    prices: tuple[Cost, ...]
    priced: dict[str, Cost]
    inverse: Matrix | None = None
    factors: Factors | None = None
    updates: int = 0
    column: tuple[Fraction, ...] | None = None
    row: dict[str, Fraction] | None = None


class Step(Struct, frozen=True, omit_defaults=True):
    """A tableau, and what is done to it.

    A primal pivot has `entering_choice` and `leaving_choice`; a dual one `dual_leaving` and
    `dual_entering`. The pivot that brings in x0 has `entering_choice` and `dual_leaving`.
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
    cost: Cost
    tableau: Matrix | None = None
    entering_choice: Selection | None = None
    leaving_choice: RatioTest | None = None
    dual_leaving: Selection | None = None
    dual_entering: RatioTest | None = None
    row_operations: tuple[Cost, ...] | None = None
    redundancy: Redundancy | None = None
    cycle: Cycle | None = None
    working: Working | None = None

    @property
    def is_pivot(self) -> bool:
        return self.entering is not None and self.leaving is not None

    @property
    def selection(self) -> Selection | None:
        """The choice that a rule or the lecturer made."""
        return self.dual_leaving or self.entering_choice

    @property
    def ratio_test(self) -> RatioTest | None:
        return self.leaving_choice or self.dual_entering

    @property
    def degenerate(self) -> bool:
        return self.ratio_test is not None and self.ratio_test.ratio == 0
