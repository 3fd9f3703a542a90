"""Cuts an expression into numbers, names and symbols."""

import re
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from typing import Literal, NamedTuple

from tracer.model.errors import refusal

MOST_DIGITS = 1000

_TOKEN = re.compile(
    r"""(?P<comma_number> [0-9]+ (?:,[0-9]+)+ )
      | (?P<number> (?: [0-9]+ (?:\.[0-9]+)? | \.[0-9]+ ) (?: [eE][-+]?[0-9]+ )? )
      | (?P<name> [^\W\d_]\w* )
      | (?P<relation> <= | >= | =[<>=]? )
      | (?P<symbol> [-+*/(),] )
      | (?P<other> \S )""",
    re.VERBOSE,
)
_PLAIN_SIGNS = str.maketrans({"≤": "<=", "≥": ">=", "−": "-", "∞": "inf"})
_RELATIONS = {"=<": "<=", "=>": ">=", "==": "="}
_FIXES = {
    "<": "Write <=: a linear programme has no strict inequalities.",
    ">": "Write >=: a linear programme has no strict inequalities.",
    "^": "Powers are not linear.",
}


class Token(NamedTuple):
    kind: Literal["number", "name", "relation", "symbol"]
    text: str


def tokenize(text: str) -> list[Token]:
    """
    >>> [token.text for token in tokenize("2.5x_1 ≤ 3")]
    ['2.5', 'x1', '<=', '3']
    """
    return list(_tokens(text.translate(_PLAIN_SIGNS)))


def plain_name(name: str) -> str:
    """`x_1` is `x1`."""
    return re.sub(r"^(\w)_(?=[0-9])", r"\1", name)


def exact(number: str) -> Fraction:
    """A number token's value, never by way of a float."""
    mantissa, _, exponent = number.lower().partition("e")
    if len(exponent) > 6 or len(mantissa) + abs(int(exponent or 0)) > MOST_DIGITS:
        raise refusal(f"a number has more than {MOST_DIGITS} digits", "Scale the problem.")
    return Fraction(Decimal(number))


def _tokens(text: str) -> Iterator[Token]:
    for match in _TOKEN.finditer(text):
        word = match[0]
        if match["comma_number"]:
            raise refusal(
                f"the comma in {word} could mark decimals or thousands",
                "Write decimals with a point, and thousands with no separator.",
            )
        if match["number"]:
            yield Token("number", word)
        elif match["relation"]:
            yield Token("relation", _RELATIONS.get(word, word))
        elif match["symbol"]:
            yield Token("symbol", word)
        # To a regular expression, ² and ½ are letters too.
        elif odd := next((c for c in word if not (c.isalpha() or c in "0123456789_")), None):
            fix = _FIXES.get(odd, "Use numbers, names, brackets and + - * / <= >= =.")
            raise refusal(f"{odd!r} cannot stand in a linear expression", fix)
        elif match["name"]:
            yield Token("name", plain_name(word))
        else:
            raise refusal(f"a name cannot start with {word!r}", "Start it with a letter.")
