"""The pivot rules: which of the variables with a negative reduced cost enters."""

from collections.abc import Callable
from fractions import Fraction

from tracer.model.options import Rule
from tracer.model.steps import EnteringChoice

Improving = dict[str, Fraction]


def most_negative(improving: Improving) -> EnteringChoice:
    """Dantzig's rule: the fastest fall in cost per unit of the entering variable."""
    best = min(improving.values())
    tied = tuple(column for column, cost in improving.items() if cost == best)
    return EnteringChoice("dantzig", improving, tied)


def leftmost(improving: Improving) -> EnteringChoice:
    """Bland's rule, which cannot cycle if ties go to the smallest index too."""
    return EnteringChoice("bland", improving, (next(iter(improving)),))


RULES: dict[Rule, Callable[[Improving], EnteringChoice]] = {
    "dantzig": most_negative,
    "bland": leftmost,
}
