"""Why a step picks the variables that it does."""

from fractions import Fraction
from typing import Literal

from msgspec import Struct

from tracer.model.exact.big_m import Cost
from tracer.model.settings.options import Rule, Ties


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
    """The ratios that limit a pivot, and which of them won.

    `tied` have the smallest ratio. `by` is what settled the tie, or else `ratio`.
    """

    by: Ties | Literal["ratio", "lecturer", "auxiliary"]
    ratios: dict[str, Fraction]
    tied: tuple[str, ...]
    comparison: Comparison | None = None

    @property
    def ratio(self) -> Fraction:
        return self.ratios[self.tied[0]]
