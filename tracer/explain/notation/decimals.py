"""Writes a fraction as a decimal, exactly or rounded."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from tracer.document.text import Atom, Numeral
from tracer.model.exact.numbers import digits

MOST_PLACES = 12  # beyond that, the fraction is the shorter to read


@dataclass(frozen=True)
class Rounded(Numeral):
    """The digits of a number of ours that is not exact."""


def exact_decimal(size: Fraction) -> str | None:
    """A number's exact digits.

    None for a whole number, and for one that needs too many places.

    >>> [exact_decimal(Fraction(n, d)) for n, d in [(18, 5), (1, 3), (4, 1)]]
    ['3.6', None, None]
    """
    places = next((k for k in range(MOST_PLACES + 1) if 10**k % size.denominator == 0), None)
    return _written(size, places) if places else None


def rounded_value(size: Fraction, places: int) -> Fraction:
    """A size rounded to these places.

    A half goes up. A number that would round to 0 stays, so as to keep its sign.
    """
    return Fraction((2 * size * 10**places + 1) // 2, 10**places) or size


def rounded_atoms(atoms: Iterable[Atom], places: int) -> tuple[Atom, ...]:
    """A formula's atoms with each fraction rounded, unless it is exact to these places.

    >>> rounded_atoms([Fraction(-2, 3), Fraction(1, 4), Fraction(1999, 1000)], 2)
    ('−', Rounded(text='0.67'), Fraction(1, 4), Rounded(text='2.00'))
    """
    rounded: list[Atom] = []
    for atom in atoms:
        if isinstance(atom, Fraction) and (size := rounded_value(abs(atom), places)) != abs(atom):
            numeral = Rounded(_written(size, places))
            rounded += ["−", numeral] if atom < 0 else [numeral]
        else:
            rounded.append(atom)
    return tuple(rounded)


def _written(size: Fraction, places: int) -> str:
    text = digits(int(size * 10**places)).rjust(places + 1, "0")
    return f"{text[:-places]}.{text[-places:]}" if places else text
