"""Fits a document to its paper, once for both typesetting engines. All lengths are in ems.

A table that is too wide shrinks, but never below a readable size; then it is split by columns.
Whatever is too tall for a page is split too.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache
from itertools import chain
from math import ceil, floor

from tracer.document.blocks import Block, Cell, Document, Grid, Group, Heading, Paragraph, System
from tracer.document.text import Styled
from tracer.writers.metrics import width
from tracer.writers.splitting import by_columns, by_rows, closed_up, unaligned, wrapped
from tracer.writers.widths import SharedWidths, grids

# The text area with 11 pt type and the templates' margins.
_TEXT_AREA = {"a4": (44.0, 65.5), "letter": (45.5, 61.0)}
_BOX_INSET = 2.0
_CELL_PADDING = 1.0
_NOTE_INDENT = 0.6
_EVEN_ENTRY = 1.6
_ROW_HEIGHT = 1.65
_SLOT_PADDING = {"words": 1.0, "term": 0, "side": 0, "operation": 0.45, "relation": 0, "tag": 2.0}
_SMALLEST_SCALE = 0.75
_SPLIT_SCALE = 0.85


def laid_out(document: Document) -> Document:
    layout = _Layout(document)
    return replace(document, blocks=tuple(layout.paged(layout.fitted(document.blocks))))


@cache
def _cell_width(cell: Cell) -> float:
    natural = width(cell.text)
    return {"pivot": natural * 1.15, "left-arrow": natural + 1.3}.get(cell.mark, natural)


def _grid_width(grid: Grid) -> float:
    return sum(
        column.width + _CELL_PADDING + _NOTE_INDENT * (column.role == "note")
        for column in grid.columns
    )


def _system_width(system: System) -> float:
    columns = [_SLOT_PADDING[slot] for slot in system.slots]
    whole = [row.cells for row in system.rows if len(row.cells) == len(columns)]
    for j, cells in enumerate(zip(*whole, strict=True)):
        columns[j] += max(map(_cell_width, cells))
    short = (row.cells for row in system.rows if len(row.cells) < len(columns))
    spans = (sum(columns[: len(cells) - 1]) + _cell_width(cells[-1]) for cells in short)
    return max([sum(columns), *spans])


def _rounded_down(scale: float) -> float:
    return min(1, floor(scale * 100) / 100) or scale


class _Layout:
    def __init__(self, document: Document) -> None:
        self._room, self._page = _TEXT_AREA[document.paper]
        self._most_rows = int(0.75 * self._page / _ROW_HEIGHT)
        self._continued = Paragraph((Styled("muted", document.continued),))
        self._widths = SharedWidths(document.blocks, _cell_width)
        # Entry columns grow towards one even width, as far as the room allows.
        self._least: dict[str | None, float] = {}
        for grid in grids(document.blocks):
            least = self._least.get(grid.family, max(self._widths.widest_entry(grid), _EVEN_ENTRY))
            while least > 1 and _grid_width(self._widths.sized(grid, least)) > self._room:
                least *= 0.95
            self._least[grid.family] = least
        # Grids with the same framed columns shrink alike, with or without notes beside them.
        self._scales: dict[object, float] = {}
        for grid in grids(document.blocks):
            scale = _rounded_down(self._room / _grid_width(self._sized(grid)))
            scale = scale if scale >= _SMALLEST_SCALE else _SPLIT_SCALE
            self._scales[_frame(grid)] = min(scale, self._scales.get(_frame(grid), 1))

    def fitted(self, blocks: Iterable[Block], inset: float = 0) -> Iterator[Block]:
        """The blocks, none wider than the text."""
        room = self._room - inset
        for block in blocks:
            if isinstance(block, Group):
                inner = self.fitted(block.blocks, _BOX_INSET if block.boxed else 0)
                yield replace(block, blocks=tuple(inner))
            elif isinstance(block, Grid):
                yield from self._grid(block, room)
            elif isinstance(block, System):
                yield from self._system(block, room)
            elif isinstance(block, Heading) and 1.2 * width(block.text) + width(block.aside) > room:
                yield replace(block, aside=())
                yield Paragraph((Styled("muted", block.aside),), hanging=True)
            else:
                yield block

    def paged(self, blocks: Iterable[Block]) -> Iterator[Block]:
        """The blocks, with each group that is too tall for a page cut into several."""
        for block in blocks:
            if not isinstance(block, Group) or self._height(block) <= 0.85 * self._page:
                yield block
                continue
            part: list[Block] = []
            for inner in block.blocks:
                if self._height(inner) > 0.85 * self._page:  # only running text can be
                    yield from (*part, inner)
                    part = []
                    continue
                leads_in = part and isinstance(part[-1], Heading | Paragraph)
                if part and self._height(Group((*part, inner))) > self._page * (
                    0.9 if leads_in else 0.4
                ):
                    yield replace(block, blocks=tuple(part))
                    part = []
                part.append(inner)
            if part:
                yield replace(block, blocks=tuple(part))

    def _sized(self, grid: Grid) -> Grid:
        return self._widths.sized(grid, self._least[grid.family])

    def _grid(self, grid: Grid, room: float) -> Iterator[Block]:
        scale = self._scales[_frame(grid)]
        grid = self._sized(grid)
        parts = [grid]
        if _grid_width(grid) * scale > room:
            parts = by_columns(grid, room / scale - 2 * _NOTE_INDENT, _CELL_PADDING)
        pieces = [piece for part in parts for piece in by_rows(part, int(self._most_rows / scale))]
        for piece in pieces:
            if piece is not pieces[0]:
                yield self._continued
            # A single number can be wider than the page.
            yield replace(piece, scale=min(scale, _rounded_down(room / _grid_width(piece))))

    def _system(self, system: System, room: float) -> Iterable[Block]:
        closed = closed_up(system)
        narrower = (wrapped(closed, room * share, width) for share in (0.7, 0.55, 0.4))
        for form in chain([system, closed], narrower):
            scale = _rounded_down(room / _system_width(form))
            if scale >= (_SMALLEST_SCALE if form is system else _SPLIT_SCALE):
                return by_rows(replace(form, scale=scale), self._most_rows)
        return unaligned(system)

    def _height(self, block: Block) -> float:
        if isinstance(block, Group):
            return sum(map(self._height, block.blocks)) + 2 * block.boxed
        if isinstance(block, Grid):
            return (len(block.rows) + 2) * _ROW_HEIGHT * block.scale + 0.5
        if isinstance(block, System):
            return len(block.rows) * _ROW_HEIGHT * block.scale + 1
        if isinstance(block, Heading):
            return 3
        return 1.35 * ceil(width(block.text) / (0.85 * self._room)) + 0.5


def _frame(grid: Grid) -> object:
    return grid.family, tuple(column.heading.text for column in grid.columns if column.framed)
