r"""A statement's references to the problem's own numbers, such as `\(c[desks]\)`."""

import re
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from tracer.model.errors import refusal, suggestion
from tracer.model.exact.numbers import ZERO, to_text
from tracer.model.problem import Problem
from tracer.model.settings.options import Markup
from tracer.readers.algebra.names import plain_name
from tracer.readers.prose.spans import with_formulas_changed

_REFERENCE = re.compile(r"(^\s*-\s*)?\b([Abc])\[([^\[\]]*)\]")


def with_references_filled_in(text: str, problem: Problem, markup: Markup) -> str:
    """A text with the problem's own numbers in place of references such as b[2]."""

    def number(match: re.Match[str]) -> str:
        value = _referred_to(match[2], match[3], problem)
        return as_typed(-value if match[1] else value)

    def filled_in(formula: str) -> str:
        inside, count = _REFERENCE.subn(number, formula)
        return re.sub(r"\+\s*-", "- ", inside) if count else inside

    return with_formulas_changed(text, markup, filled_in)


def without_references(text: str, markup: Markup, stand_in: str = "1") -> str:
    """A text with a stand-in for each reference, so that it can be read without a problem."""
    return with_formulas_changed(text, markup, lambda formula: _REFERENCE.sub(stand_in, formula))


def as_typed(number: Fraction) -> str:
    """A number as a person would type it: a short decimal if it is one.

    >>> as_typed(Fraction(-5, 2)), as_typed(Fraction(1, 3))
    ('-2.5', '1/3')
    """
    if number.denominator == 1 or 10**6 % number.denominator:
        return to_text(number)
    return f"{Decimal(f'{to_text(number * 10**6)}e-6'):f}".rstrip("0")


def _referred_to(letter: str, inside: str, problem: Problem) -> Fraction:
    first, comma, last = (part.strip() for part in inside.rpartition(","))
    if letter == "A" and not comma:
        raise refusal(f"A[{inside}] needs a constraint and a variable", "Write A[1, x2].")
    if letter != "b":
        name = problem.names[_position(plain_name(last), problem.names, "variable")]
    if letter == "c":
        return problem.objective.get(name, ZERO)
    labels = [row.name or str(i) for i, row in enumerate(problem.constraints, 1)]
    row = problem.constraints[_position(first if letter == "A" else inside, labels, "constraint")]
    if letter == "A":
        return row.coefficients.get(name, ZERO)
    if len(row.sides) == 2:
        raise refusal(f"b[{inside}] has two sides", "Write that constraint as two.")
    return row.sides[0][1]


def _position(word: str, names: Sequence[str], what: str) -> int:
    """The index that a reference means, by a name or by a number from 1."""
    known = {str(i + 1): i for i in range(len(names))} | {x: i for i, x in enumerate(names)}
    if word.strip() not in known:
        raise refusal(f"the text refers to no {what} in {word!r}", suggestion(word, names))
    return known[word.strip()]
