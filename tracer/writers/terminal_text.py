"""Text and formulas as lines for the terminal."""

from fractions import Fraction

from rich.text import Text as Line

from tracer.document.blocks import (
    Cell,
)
from tracer.document.text import RELATIONS, Formula, Numeral, Styled, Symbol, Text, is_binary
from tracer.model.numbers import to_text

_STYLES = {"strong": "bold", "accent": "cyan", "muted": "dim", "code": "none"}
_MARKS = {
    "plain": ("", " ", ""),
    "lit": ("", " ", "cyan"),
    "pivot": ("[", "]", "bold underline cyan"),
    "down-arrow": ("↓", " ", "cyan"),
    "left-arrow": ("← ", " ", "cyan"),
}


def as_line(text: Text, space: str = " ") -> Line:
    """`space` stands for the spaces in short formulas, so that wrapping can keep them whole."""
    line = Line()
    for piece in text:
        if isinstance(piece, Styled):
            inner = as_line(piece.text, space)
            inner.stylize(_STYLES[piece.style])
            line += inner
        elif isinstance(piece, Formula):
            written = _formula(piece)
            line.append(written.replace(" ", space) if len(written) < 30 else written)
        elif isinstance(piece, str):
            line.append(piece.replace("\N{EM SPACE}", "  ").replace("−", "-"))
    return line


def _formula(formula: Formula) -> str:
    atoms, written = formula.atoms, []
    for position, atom in enumerate(atoms):
        before = atoms[position - 1] if position else None
        if isinstance(atom, Fraction):
            in_quotient = "/" in (before, *atoms[position + 1 : position + 2])
            bracketed = in_quotient and atom.denominator > 1
            written.append(f"({to_text(atom)})" if bracketed else to_text(atom))
        elif isinstance(atom, Numeral):
            written.append(atom.text)
        elif isinstance(atom, Symbol):
            gap = " " if isinstance(before, Fraction | Numeral) or before == ")" else ""
            written.append((" " if isinstance(before, Symbol) else gap) + _symbol(atom))
        elif atom in RELATIONS or is_binary(atoms, position):
            written.append(f" {atom} ")
        else:
            written.append(f"{atom} " if atom in (",", ";") else atom)
    return "".join(written).replace("−", "-").strip()


def _symbol(symbol: Symbol) -> str:
    index = symbol.index if isinstance(symbol.index, str) else _symbol(symbol.index)
    base = symbol.base + "\N{COMBINING MACRON}" * symbol.bar
    return (
        base + "_" * bool(index and not index.isdigit()) + index + symbol.mark.replace("-1", "⁻¹")
    )


def cell_line(cell: Cell) -> Line:
    before, after, style = _MARKS[cell.mark]
    return Line.assemble(Line.assemble(before, as_line(cell.text), style=style), after)


def padded(line: Line, width: float, left: bool) -> Line:
    gap = " " * (int(width) - line.cell_len)
    return Line.assemble(line, gap) if left else Line.assemble(gap, line)
