"""Famous problems of any size."""

from fractions import Fraction

from tracer.model.exact.numbers import ZERO
from tracer.model.problem import Constraint, Problem, Variable


def klee_minty(size: int) -> Problem:
    """The cube on which Dantzig's rule visits all its 2^size vertices."""
    names = [f"x{j + 1}" for j in range(size)]
    rows = (
        Constraint(
            {x: Fraction(2 ** (i - j + 1) if j < i else 1) for j, x in enumerate(names[: i + 1])},
            lower=None,
            upper=Fraction(5 ** (i + 1)),
        )
        for i in range(size)
    )
    return Problem(
        "maximize",
        {x: Fraction(2 ** (size - 1 - j)) for j, x in enumerate(names)},
        tuple(Variable(x, lower=ZERO, upper=None) for x in names),
        tuple(rows),
        title=f"Klee–Minty, n = {size}",
    )
