"""Printed formulas as numbers, sums and relations."""

import re
from fractions import Fraction
from functools import cache

from tracer.document.text import Blank, Formula, Numeral, Symbol

M = Fraction(10**30)  # larger than anything that a test problem can reach
CONSTANT = ""

_RELATION = re.compile(r" ?([=≈≤≥←∈]) ?")
_NUMBER = re.compile(r"-?[0-9][0-9./]*")


def spelt(text):
    """Text on one line. Each formula stands between $ signs, with a space between its atoms."""
    pieces = []
    for piece in text:
        if isinstance(piece, Formula):
            pieces.append(f"${' '.join(map(_atom, piece.atoms))}$")
        elif isinstance(piece, Blank):
            pieces.append("___")
        else:
            pieces.append(piece if isinstance(piece, str) else spelt(piece.text))
    return "".join(pieces)


def bare(text):
    """For a cell that is all mathematics."""
    return " ".join(spelt(text).replace("$", " ").split())


def _atom(atom):
    if isinstance(atom, Symbol):
        index = _atom(atom.index)
        name = atom.base + ("\N{COMBINING MACRON}" if atom.bar else "")
        return name + (f"_{index}" if index else "") + (f"^{atom.mark}" if atom.mark else "")
    return atom.text if isinstance(atom, Numeral) else str(atom)


def plus(*sums):
    """Sums are maps from a name, or CONSTANT, to a coefficient that is not 0."""
    total = {}
    for each in sums:
        for name, coefficient in each.items():
            total[name] = total[name] + coefficient if name in total else coefficient
    return {name: coefficient for name, coefficient in total.items() if coefficient}


def times(factor, terms):
    if factor == 1:
        return dict(terms)
    return {name: factor * coefficient for name, coefficient in terms.items() if factor}


def minus(left, right):
    return plus(left, times(-1, right))


def substituted(terms, expressions):
    kept = {name: a for name, a in terms.items() if name not in expressions}
    return plus(
        kept, *(times(terms[name], expressions[name]) for name in terms if name not in kept)
    )


def value_at(terms, point):
    """A name that the point lacks is 0."""
    return sum(a * (1 if name == CONSTANT else point.get(name, 0)) for name, a in terms.items())


def linear(source):
    """`2 x_1 − ( M + 3 ) x_2 + 7`."""
    tokens = source.split()
    terms = _sum(tokens)
    assert not tokens, source
    return terms


@cache
def number(source):
    terms = linear(source)
    assert set(terms) <= {CONSTANT}, source
    return terms.get(CONSTANT, Fraction(0))


def _sum(tokens):
    total = {}
    while tokens and tokens[0] != ")":
        sign = 1
        if tokens[0] in ("+", "−"):
            sign = -1 if tokens.pop(0) == "−" else 1
        total = plus(total, times(sign, _product(tokens)))
    return total


def _product(tokens):
    product = _factor(tokens)
    while tokens and tokens[0] not in ("+", "−", ")"):
        if tokens[0] == "²":
            tokens.pop(0)
            product = times(product[CONSTANT], product)
        elif tokens[0] == "/":
            tokens.pop(0)
            product = times(1 / _factor(tokens)[CONSTANT], product)
        else:
            assert set(product) <= {CONSTANT}, "a product of variables"
            product = times(product.get(CONSTANT, 0), _factor(tokens))
    return product


def _factor(tokens):
    token = tokens.pop(0)
    if token == "(":
        inner = _sum(tokens)
        assert tokens.pop(0) == ")"
        return inner
    if _NUMBER.fullmatch(token):
        return plus({CONSTANT: Fraction(token)})
    assert token[0].isalpha(), token
    return {CONSTANT: M} if token == "M" else {token: Fraction(1)}


def sides(source):
    """`a ≤ b = c` as ["a", "b", "c"]."""
    return _RELATION.split(source)[::2]


def relations(source):
    return _RELATION.findall(source)


def entries(source):
    """Of a vector in brackets, or of one that has a single entry and none."""
    return source.removeprefix("( ").removesuffix(" )").split(" , ") if "," in source else [source]


def vector(source):
    return [number(entry) for entry in entries(source)]


def names(source):
    """`$a$, $b$ and $c$`, or `x_1 , … , x_5` in full."""
    found = re.findall(r"[^\s$,()]+", source.replace("$ and $", " "))
    while "…" in found:
        at = found.index("…")
        (before, first, after), (_, last, _) = (
            re.fullmatch(r"(.*_)(\d+)(.*)", found[i]).groups() for i in (at - 1, at + 1)
        )
        found[at : at + 1] = [f"{before}{j}{after}" for j in range(int(first) + 1, int(last))]
    return found


def formulas(source):
    return re.findall(r"\$(.*?)\$", source)


def point(source):
    """`( x , y ) = ( 1 , 2 )`."""
    subject, values = sides(source)
    return dict(zip(names(subject), vector(values), strict=True))


def holds(left, relation, right):
    return {"≤": left <= right, "≥": left >= right, "=": left == right}[relation]


def has_sign(word, value):
    return {"positive": value > 0, "negative": value < 0}[word]
