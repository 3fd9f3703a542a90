"""A user's own words, with their formulas as they were typed."""

import re
from typing import cast

from tracer.document.text import Atom, Formula, Numeral, Sign, Text
from tracer.explain.notation.formulas import symbol
from tracer.readers.algebra.expressions import INFINITY
from tracer.readers.algebra.tokens import Token
from tracer.readers.prose.plain import split_prose

_TYPED_SIGNS: dict[str, Sign] = {"<=": "≤", ">=": "≥", "-": "−", "*": "·", "...": "…"}

# A blank line, a line that ends a sentence, or one before a list item. Others are only wrapped.
_PARAGRAPH_BREAK = re.compile(r"\s*\n\s*\n\s*|(?<=[.:?!]) *\n\s*|\s*\n\s*(?=[-*•] |\(?\w[.)] )")


def paragraphs(text: str) -> list[Text]:
    r"""A user's text cut into paragraphs, with its formulas typeset.

    >>> paragraphs("One line\nwrapped.\nNext")
    [('One line wrapped.',), ('Next',)]
    """
    found: list[Text] = [()]
    for piece in split_prose(text):
        if isinstance(piece, str):
            first, *rest = (re.sub(r"[ \t\r\n]+", " ", p) for p in _PARAGRAPH_BREAK.split(piece))
            found[-1] += (first,) if first else ()
            found += [(part,) if part else () for part in rest]
        else:
            found[-1] += (Formula(tuple(map(_atom, piece))),)
    return [paragraph for paragraph in found if paragraph]


def prose(text: str | None) -> Text:
    """The text on one line."""
    return next(iter(paragraphs((text or "").replace("\n", " "))), ())


def _atom(token: Token) -> Atom:
    if token.kind == "number":
        return Numeral(token.text)
    if token.kind == "name":
        return "∞" if token.text.lower() in INFINITY else symbol(token.text)
    return _TYPED_SIGNS.get(token.text, cast(Sign, token.text))
