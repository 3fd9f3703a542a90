"""Prints a handout in the terminal: in colour there, and as plain text when piped."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction

from rich.console import Console
from rich.text import Text as Line

from tracer.document.blocks import Block, Cell, Document, Grid, Group, Heading, Paragraph, System
from tracer.document.text import RELATIONS, Formula, Numeral, Styled, Symbol, Text, is_binary
from tracer.model.numbers import to_text
from tracer.writers.splitting import by_columns, closed_up, unaligned
from tracer.writers.widths import SharedWidths

_STYLES = {"strong": "bold", "accent": "cyan", "muted": "dim", "code": "none"}
_MARKS = {
    "plain": ("", " ", ""),
    "lit": ("", " ", "cyan"),
    "pivot": ("[", "]", "bold underline cyan"),
    "down-arrow": ("↓", " ", "cyan"),
    "left-arrow": ("← ", " ", "cyan"),
}
_LONGEST_LINE_OF_TEXT = 100
_GLUE = "\U000f0000"  # a private-use character, which wrapping does not take for a space


def print_document(document: Document, console: Console) -> None:
    for line in _Terminal(document, console).lines():
        line.rstrip()
        console.print(line, soft_wrap=True)


def _line(text: Text, space: str = " ") -> Line:
    """`space` stands for the spaces in short formulas, so that wrapping can keep them whole."""
    line = Line()
    for piece in text:
        if isinstance(piece, Styled):
            inner = _line(piece.text, space)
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
            gap = " " if isinstance(before, Fraction | Numeral) else ""
            written.append(gap + atom.base + atom.index + atom.mark)
        elif atom in RELATIONS or is_binary(atoms, position):
            written.append(f" {atom} ")
        else:
            written.append(", " if atom == "," else atom)
    return "".join(written).replace("−", "-").strip()


def _cell(cell: Cell) -> Line:
    before, after, style = _MARKS[cell.mark]
    return Line.assemble(Line.assemble(before, _line(cell.text), style=style), after)


def _padded(line: Line, width: float, left: bool) -> Line:
    gap = " " * (int(width) - line.cell_len)
    return Line.assemble(line, gap) if left else Line.assemble(gap, line)


class _Terminal:
    def __init__(self, document: Document, console: Console) -> None:
        self._document, self._console = document, console
        self._widths = SharedWidths(document.blocks, lambda cell: _cell(cell).cell_len)

    def lines(self) -> Iterator[Line]:
        document, room = self._document, self._console.width
        for text in filter(None, (document.left, document.right)):
            yield from self._wrapped((Styled("muted", text),), room)
        title = self._wrapped((Styled("strong", document.title),), room)
        yield from (*title, Line("═" * max(line.cell_len for line in title), "cyan"))
        for text in filter(None, (document.subtitle, *document.foreword)):
            yield from self._wrapped(text, room)
        yield from self._blocks(document.blocks, room)

    def _blocks(self, blocks: Iterable[Block], room: int) -> Iterator[Line]:
        for block in blocks:
            if not isinstance(block, Group) or block.boxed:
                yield Line()
            if isinstance(block, Group):
                yield from (
                    self._box(block, room) if block.boxed else self._blocks(block.blocks, room)
                )
            elif isinstance(block, Heading):
                yield from self._heading(block, room)
            elif isinstance(block, Paragraph):
                yield from self._paragraph(block, room)
            elif isinstance(block, System):
                yield from self._system(block, room)
            elif isinstance(block, Grid):
                first, *rest = by_columns(self._widths.sized(block), room - 4, padding=1)
                yield from _grid(first)
                for part in rest:
                    yield from (_line((Styled("muted", self._document.continued),)), *_grid(part))

    def _wrapped(self, text: Text, room: int) -> Sequence[Line]:
        lines = _line(text, _GLUE).wrap(self._console, min(room, _LONGEST_LINE_OF_TEXT))
        for line in lines:
            line.plain = line.plain.replace(_GLUE, " ").rstrip()
        return list(lines)

    def _heading(self, heading: Heading, room: int) -> Iterator[Line]:
        title = Styled("strong", heading.text)
        if heading.level == 1:
            line = _line((Styled("accent", (title,)),))
            yield from (line, Line("─" * line.cell_len, "cyan"))
        else:
            yield from self._wrapped((title, "    ", Styled("muted", heading.aside)), room)

    def _paragraph(self, paragraph: Paragraph, room: int) -> Iterator[Line]:
        indent = "  " if paragraph.hanging else ""
        for i, line in enumerate(self._wrapped(paragraph.text, room - 3 * len(indent))):
            yield Line.assemble(indent * (3 if i else 1), line)

    def _system(self, system: System, room: int) -> Iterator[Line]:
        for lines in map(_aligned, (system, closed_up(system))):
            if max(line.cell_len for line in lines) <= room:
                yield from lines
                return
        for paragraph in unaligned(system):
            yield from self._paragraph(paragraph, room)

    def _box(self, group: Group, room: int) -> Iterator[Line]:
        lines = list(self._blocks(group.blocks, room - 4))[1:]
        width = max(line.cell_len for line in lines)
        side = Line("│", "cyan")
        yield Line(f"┌{'─' * (width + 2)}┐", "cyan")
        for line in lines:
            yield Line.assemble(side, " ", _padded(line, width, left=True), " ", side)
        yield Line(f"└{'─' * (width + 2)}┘", "cyan")


def _aligned(system: System) -> list[Line]:
    rows = [[_line(cell.text) for cell in row.cells] for row in system.rows]
    widths = [0] * len(system.slots)
    for cells in rows:
        for j, cell in enumerate(cells if len(cells) == len(widths) else cells[:-1]):
            widths[j] = max(widths[j], cell.cell_len)
    lines = []
    for row, cells in zip(system.rows, rows, strict=True):
        line = Line("  ")
        for slot, width, cell in zip(system.slots, widths, cells, strict=False):
            left = slot != "term" or cell is cells[-1]
            line += Line.assemble("  " * (slot == "tag"), _padded(cell, width, left), " ")
            line.append(" " * (slot == "words"))
        line.rstrip()
        lines += [line, Line("  " + "─" * (line.cell_len - 2))] if row.rule_after else [line]
    return lines


def _grid(grid: Grid) -> Iterator[Line]:
    columns = grid.columns
    framed = [column.framed for column in columns]
    edges = list(zip(framed, [*framed[1:], False], (c.rule_after for c in columns), strict=True))

    def row(cells: Iterable[Cell], bar: str) -> Line:
        line = Line()
        for column, cell, (inside, next_inside, ruled) in zip(columns, cells, edges, strict=True):
            line += Line.assemble(" ", _padded(_cell(cell), column.width, column.role == "note"))
            line.append(bar if ruled or inside != next_inside else "")
        return line

    def rule(left: str, middle: str, right: str) -> Line:
        line = Line()
        for column, (inside, next_inside, ruled) in zip(columns, edges, strict=True):
            line.append(("─" if inside else " ") * (int(column.width) + 1))
            line.append((right if inside else left) if inside != next_inside else middle * ruled)
        return line

    yield from (row((column.heading for column in columns), " "), rule(*"┌┬┐"))
    for each in grid.rows:
        yield row(each.cells, "│")
        if each.rule_after and each is not grid.rows[-1]:
            yield rule(*"├┼┤")
    yield rule(*"└┴┘")
