"""Text and formulas as lines for the terminal."""

from rich.text import Text as Line

from tracer.document.blocks import Cell
from tracer.document.text import Formula, Styled, Text
from tracer.writers.plain import plain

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
            written = plain((piece,))
            line.append(written.replace(" ", space) if len(written) < 30 else written)
        elif isinstance(piece, str):
            line.append(plain((piece,)).replace("−", "-"))
    return line


def cell_line(cell: Cell) -> Line:
    before, after, style = _MARKS[cell.mark]
    return Line.assemble(Line.assemble(before, as_line(cell.text), style=style), after)


def padded(line: Line, width: float, left: bool) -> Line:
    gap = " " * (int(width) - line.cell_len)
    return Line.assemble(line, gap) if left else Line.assemble(gap, line)
