"""The catalogue of whole sentences, in `templates/locales`."""

from collections.abc import Iterable
from fractions import Fraction
from functools import cache
from string import Formatter

import yaml

from tracer.document.text import Blank, Formula, Styled, Symbol, Text, formula
from tracer.explain.formulas import number
from tracer.model.big_m import WithM
from tracer.model.outputs import OUR_TEMPLATES

Field = str | int | Fraction | WithM | Symbol | Formula | Styled | Blank | Text


class Words:
    """An entry is a sentence with `{fields}`, or a map of its forms for `one` and `other`."""

    def __init__(self, language: str = "en") -> None:
        self._entries = catalogue(language)

    def __call__(self, key: str, count: int | None = None, **fields: Field) -> Text:
        entry = self._entries[key]
        if not isinstance(entry, str):
            entry = entry["one" if count == 1 else "other"]
        text: Text = ()
        for literal, name, _, _ in Formatter().parse(entry):
            text += (literal,) if literal else ()
            text += as_text(Symbol(name) if name.isupper() else fields[name]) if name else ()
        return text

    def listing(self, items: Iterable[Field]) -> Text:
        """
        >>> "".join(Words().listing(["a", "b", "c"]))
        'a, b and c'
        """
        *others, last = items
        if not others:
            return as_text(last)
        return self("list", others=joined(others, ", "), last=last)


def as_text(field: Field) -> Text:
    if isinstance(field, tuple):
        return field
    if isinstance(field, WithM):
        return (number(field),)
    if isinstance(field, Fraction | Symbol):
        return (formula(field),)
    return (str(field) if isinstance(field, int) else field,)


def joined(fields: Iterable[Field], separator: str = " ") -> Text:
    """The fields that are not empty, with the separator between them."""
    pieces = [piece for text in map(as_text, fields) if text for piece in (separator, *text)]
    return tuple(pieces[1:])


@cache
def catalogue(language: str) -> dict[str, str | dict[str, str]]:
    source = OUR_TEMPLATES / "locales" / f"{language}.yaml"
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    entries: dict[str, str | dict[str, str]] = yaml.load(source.read_bytes(), loader)
    return entries
