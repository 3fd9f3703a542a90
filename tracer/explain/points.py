"""What problems are worth, and how a problem's points are shared among its parts."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import count

from tracer.document.text import Numeral, Text, formula
from tracer.explain.words import Words
from tracer.model.exact.numbers import ZERO
from tracer.model.outputs import Mode
from tracer.model.solves.trace import Solved

_DEFAULT_POINTS = Fraction(10)


def points_of(problems: Sequence[Solved], mode: Mode) -> list[Fraction]:
    """Students see only points that the lecturer gave. A key always has some to mark by."""
    given = [solved.trace.options.points for solved in problems]
    if mode == "key" and all(points is None for points in given):
        return [_DEFAULT_POINTS] * len(given)
    return [points or ZERO for points in given]


def shared(points: Fraction, parts: int) -> tuple[Fraction, Fraction]:
    """An equal round share for each part, and the rest, of one to two shares, for the conclusion.

    >>> [str(share) for share in shared(Fraction(10), 4) + shared(Fraction(10), 6)]
    ['2', '2', '5/4', '5/2']
    """
    units = (Fraction(1, split * 10**places) for places in count() for split in (1, 2, 4, 5))
    shares = (points / (parts + 1) // unit * unit for unit in units)
    share = next(share for share in shares if points - parts * share <= 2 * share)
    return share, points - parts * share


def worth(say: Words, points: Fraction, key: str = "points") -> Text:
    """`2.5 points`, or nothing where there are none."""
    number = Numeral(f"{Decimal(points.numerator) / points.denominator:f}")
    return say(key, points, points=formula(number)) if points else ()
