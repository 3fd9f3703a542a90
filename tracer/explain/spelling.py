"""Respells finished blocks: decimals for fractions, the decimal comma, and barred artificials."""

from collections.abc import Collection
from dataclasses import fields, is_dataclass, replace
from fractions import Fraction
from typing import Any, TypeVar

from tracer.document.blocks import Grid, Paragraph, Row, System
from tracer.document.text import Atom, Blank, Formula, Numeral, Symbol
from tracer.model.numbers import digits
from tracer.model.options import Options

Part = TypeVar("Part")

_LONGEST_DECIMAL = 12  # places; beyond that, the fraction is the shorter to read


class Spelling:
    def __init__(self, options: Options, barred: Collection[Symbol] = ()) -> None:
        self._options, self._barred = options, barred
        self._mark = "," if options.decimal_mark == "comma" else "."
        self._decimal = options.numbers == "decimal" or options.places is not None

    def keeps(self, number: Fraction) -> bool:
        """Whether it stays a fraction where nothing is rounded."""
        return not (self._decimal and decimal(abs(number), None))

    def of(self, part: Part) -> Part:
        """Any block or text, with everything in it respelt."""
        if not (self._decimal or self._barred or self._mark == ","):
            return part
        respelt: Part = self._within(part, self._options.places)
        return respelt

    def _within(self, part: Any, places: int | None) -> Any:
        if isinstance(part, Formula):
            return self._formula(part, places)
        if isinstance(part, tuple):
            return tuple(
                self._separator(part, i) or self._within(p, places) for i, p in enumerate(part)
            )
        if isinstance(part, Grid):
            rows = tuple(self._row(row, part, places) for row in part.rows)
            return replace(part, columns=self._within(part.columns, places), rows=rows)
        if is_dataclass(part) and not isinstance(part, type):
            is_exact = isinstance(part, System | Paragraph) and part.exact
            places = None if is_exact or isinstance(part, Blank) else places
            return replace(
                part, **{f.name: self._within(getattr(part, f.name), places) for f in fields(part)}
            )
        return part

    def _row(self, row: Row, grid: Grid, places: int | None) -> Row:
        """Rounded, the working beside and below a grid would be false, or show a false tie."""
        cells = (
            self._within(cell, None if row.outside or column.role == "note" else places)
            for cell, column in zip(row.cells, grid.columns, strict=True)
        )
        return replace(row, cells=tuple(cells))

    def _separator(self, text: tuple[Any, ...], i: int) -> str | None:
        """After a number, a comma would run into it."""
        if (
            self._mark == ","
            and i
            and text[i] == ", "
            and isinstance(before := text[i - 1], Formula)
        ):
            return "; " if any(isinstance(atom, Fraction) for atom in before.atoms) else None
        return None

    def _formula(self, formula: Formula, places: int | None) -> Formula:
        atoms = [new for atom in formula.atoms for new in self._atom(atom, places)]
        pairs = zip(formula.atoms, formula.atoms[1:], strict=False)
        lists_numbers = any(
            "," in pair and {*map(type, pair)} & {Fraction, Numeral} for pair in pairs
        )
        if self._mark == "," and lists_numbers:
            atoms = [";" if atom == "," else atom for atom in atoms]
        return Formula(tuple(atoms))

    def _atom(self, atom: Atom, places: int | None) -> list[Atom]:
        if isinstance(atom, Symbol):
            return [replace(atom, bar=True) if atom in self._barred else atom]
        if isinstance(atom, Numeral):
            return [Numeral(atom.text.replace(".", self._mark))]
        if isinstance(atom, Fraction) and self._decimal and (text := decimal(abs(atom), places)):
            numeral = Numeral(text.replace(".", self._mark))
            return ["−", numeral] if atom < 0 else [numeral]
        return [atom]


def decimal(size: Fraction, places: int | None) -> str | None:
    """None where the number is to stay as it is. One that would round to 0 keeps its sign so.

    >>> [decimal(Fraction(n, d), None) for n, d in [(18, 5), (1, 3), (4, 1)]]
    ['3.6', None, None]
    >>> [decimal(Fraction(n, d), 2) for n, d in [(18, 5), (2, 3), (1, 8), (1, 999), (1999, 1000)]]
    ['3.6', '0.67', '0.13', None, '2.00']
    """
    most = _LONGEST_DECIMAL if places is None else places
    exact = next((k for k in range(most + 1) if 10**k % size.denominator == 0), None)
    if size.denominator == 1 or (exact is None and places is None):
        return None
    shown = most if exact is None else exact
    if not (scaled := (2 * size * 10**shown + 1) // 2):
        return None
    text = digits(scaled).rjust(shown + 1, "0")
    return f"{text[:-shown]}.{text[-shown:]}" if shown else text
