"""Prints a handout in the terminal: in colour there, and as plain text when piped."""

from collections.abc import Iterable, Iterator, Sequence

from rich.console import Console
from rich.text import Text as Line

from tracer.document.blocks import (
    Block,
    Display,
    Document,
    Grid,
    Group,
    Heading,
    Paragraph,
    System,
)
from tracer.document.text import Styled, Text
from tracer.writers.splitting import by_columns, closed_up, unaligned
from tracer.writers.terminal_tables import display_lines, grid_lines, system_lines
from tracer.writers.terminal_text import as_line, cell_line, padded
from tracer.writers.widths import SharedWidths

_LONGEST_LINE_OF_TEXT = 100
_GLUE = "\U000f0000"  # a private-use character, which wrapping does not take for a space


def print_document(document: Document, console: Console) -> None:
    for line in _Terminal(document, console).lines():
        line.rstrip()
        console.print(line, soft_wrap=True)


class _Terminal:
    def __init__(self, document: Document, console: Console) -> None:
        self._document, self._console = document, console
        self._widths = SharedWidths(document.blocks, lambda cell: cell_line(cell).cell_len)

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
            elif isinstance(block, Display):
                yield from display_lines(block, room)
            elif isinstance(block, Grid):
                first, *rest = by_columns(self._widths.sized(block), room - 4, padding=1)
                yield from grid_lines(first)
                for part in rest:
                    yield from (
                        as_line((Styled("muted", self._document.continued),)),
                        *grid_lines(part),
                    )

    def _wrapped(self, text: Text, room: int) -> Sequence[Line]:
        lines = as_line(text, _GLUE).wrap(self._console, min(room, _LONGEST_LINE_OF_TEXT))
        for line in lines:
            line.plain = line.plain.replace(_GLUE, " ").rstrip()
        return list(lines)

    def _heading(self, heading: Heading, room: int) -> Iterator[Line]:
        title = Styled("strong", heading.text)
        if heading.level == 1:
            line = as_line((Styled("accent", (title,)),))
            yield from (line, Line("─" * line.cell_len, "cyan"))
        else:
            yield from self._wrapped((title, "    ", Styled("muted", heading.aside)), room)

    def _paragraph(self, paragraph: Paragraph, room: int) -> Iterator[Line]:
        indent = "  " if paragraph.hanging else ""
        for i, line in enumerate(self._wrapped(paragraph.text, room - 3 * len(indent))):
            yield Line.assemble(indent * (3 if i else 1), line)

    def _system(self, system: System, room: int) -> Iterator[Line]:
        for lines in map(system_lines, (system, closed_up(system))):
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
            yield Line.assemble(side, " ", padded(line, width, left=True), " ", side)
        yield Line(f"└{'─' * (width + 2)}┘", "cyan")
