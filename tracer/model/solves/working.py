"""What the revised and matrix forms record in place of a tableau."""

from fractions import Fraction

from msgspec import Struct

from tracer.model.exact.big_m import Cost
from tracer.model.exact.matrix import Matrix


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
