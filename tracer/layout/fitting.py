"""Fits a document to its paper, once for both typesetting engines. All lengths are in ems.

A table that is too wide shrinks, but never below a readable size; then it is split by columns.
A table that is too tall is split by rows.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain
from math import floor
from typing import Literal

from tracer.document.blocks import (
    Array,
    Beside,
    Block,
    Display,
    Document,
    Grid,
    Group,
    Heading,
    Paragraph,
    Slide,
    System,
    grids,
    leaves,
)
from tracer.document.metrics import width
from tracer.document.text import Styled
from tracer.layout.arrays import with_big_arrays_as_grids
from tracer.layout.detaching import with_notes_detached
from tracer.layout.paging import paged
from tracer.layout.sizes import (
    CELL_PADDING,
    NOTE_INDENT,
    TEXT_AREA,
    array_width,
    cell_width,
    grid_width,
    height,
    row_height,
    system_width,
)
from tracer.layout.splitting import Table, by_columns, by_rows, closed_up, unaligned, wrapped
from tracer.layout.widths import SharedWidths
from tracer.model.options import Paper

_BOX_INSET = 2.0
_GUTTER = 1.5
_EVEN_ENTRY = 1.6
_SMALLEST_SCALE = 0.75
_SMALLEST_ON_SCREEN = 0.6  # a second slide for one tableau is worse than small type
_SPLIT_SCALE = 0.85
_SLIDE_SCALE = 1.25


def laid_out(document: Document) -> Document:
    """The document fitted to its paper, in width and in height."""
    blocks = fitted_to_width(document, document.paper).blocks
    return replace(document, blocks=tuple(paged(blocks, TEXT_AREA[document.paper])))


def fitted_to_width(document: Document, paper: Paper | Literal["screen"]) -> Document:
    """The document with what is too wide for this paper shrunk or split."""
    area = TEXT_AREA[paper]
    content = tuple(with_big_arrays_as_grids(document.blocks, area))
    widths = SharedWidths(content, cell_width)
    content = with_notes_detached(
        content, lambda grid: grid_width(widths.sized(grid)) * (_SMALLEST_SCALE + 0.01) > area.width
    )
    layout = _Layout(replace(document, blocks=content, paper=paper))
    return replace(document, blocks=tuple(layout.fitted(content, area.width)))


def _ungrouped(blocks: Iterable[Block]) -> Iterator[Block]:
    for block in blocks:
        if isinstance(block, Group):
            yield from _ungrouped(block.blocks)
        else:
            yield block


def _rounded_down(scale: float) -> float:
    return floor(scale * 100) / 100 or scale


class _Layout:
    def __init__(self, document: Document) -> None:
        self._area = TEXT_AREA[document.paper]
        self._on_screen = document.paper == "screen"
        self._half = (self._area.width - _GUTTER) / 2
        self._continued = Paragraph((Styled("muted", document.continued),))
        self._widths = SharedWidths(document.blocks, cell_width)
        abreast = list(filter(self._fits_abreast, _ungrouped(document.blocks)))
        rooms = {grid.family: self._half for grid in grids(abreast)}
        every = [(g, rooms.get(g.family, self._area.width)) for g in grids(document.blocks)]
        # Entry columns grow towards one even width, as far as the room allows.
        self._least: dict[str | None, float] = {}
        for grid, room in every:
            widest = self._widths.widest_entry(grid) if grid.is_even else 0
            least = self._least.get(grid.family, max(widest, _EVEN_ENTRY))
            while (
                least > 1
                and grid_width(self._widths.sized(grid, least)) * self._largest(grid) > room
            ):
                least *= 0.95
            self._least[grid.family] = least
        # Grids with the same framed columns shrink alike, with or without notes beside them.
        self._scales: dict[object, float] = {}
        for grid, room in every:
            scale = _rounded_down(room / grid_width(self._sized(grid)))
            smallest = _SMALLEST_ON_SCREEN if self._on_screen else _SMALLEST_SCALE
            scale = scale if scale >= smallest else _SPLIT_SCALE
            self._scales[_frame(grid)] = min(
                scale, self._largest(grid), self._scales.get(_frame(grid), scale)
            )

    def fitted(self, blocks: Iterable[Block], room: float) -> Iterator[Block]:
        """The blocks, none wider than `room`."""
        for block in blocks:
            match block:
                case Group():
                    yield self._group(block, room)
                case Beside() if self._fits_abreast(block):
                    halves = [self._group(group, self._half) for group in block.groups]
                    yield from (Beside(tuple(halves[i : i + 2])) for i in range(0, len(halves), 2))
                case Beside():
                    yield from self.fitted(block.groups, room)
                case Slide():
                    heading, *inner = self.fitted((block.heading, *block.blocks), room)
                    assert isinstance(heading, Heading)
                    yield replace(block, heading=heading, blocks=tuple(inner))
                case Grid():
                    yield from self._grid(block, room)
                case Display():
                    yield from self._display(block, room)
                case System():
                    yield from self._system(block, room)
                case Heading(level=1 | 2) if 1.2 * width(block.text) + width(block.aside) > room:
                    yield replace(block, aside=())
                    yield Paragraph((Styled("muted", block.aside),), hanging=True)
                case _:
                    yield block

    def _fits_abreast(self, block: Block) -> bool:
        if (
            not isinstance(block, Beside)
            or height(block, self._area.width) > 0.7 * self._area.height
        ):
            return False
        widths = [grid_width(self._widths.sized(grid)) for grid in grids([block])]
        widths += (system_width(inner) for inner in leaves([block]) if isinstance(inner, System))
        return all(_rounded_down(self._half / each) > _SMALLEST_SCALE for each in widths)

    def _group(self, group: Group, room: float) -> Group:
        inner = self.fitted(group.blocks, room - _BOX_INSET if group.boxed else room)
        return replace(group, blocks=tuple(inner))

    def _sized(self, grid: Grid) -> Grid:
        return self._widths.sized(grid, self._least[grid.family])

    def _grid(self, grid: Grid, room: float) -> Iterator[Block]:
        scale = self._scales[_frame(grid)]
        grid = replace(self._sized(grid), scale=scale)
        parts = [grid]
        if grid_width(grid) * scale > room:
            parts = by_columns(grid, room / scale - 2 * NOTE_INDENT, CELL_PADDING)
        pieces = [piece for part in parts for piece in self._by_rows(part)]
        for piece in pieces:
            # A single number can be wider than the page.
            shown = replace(piece, scale=min(scale, _rounded_down(room / grid_width(piece))))
            yield shown if piece is pieces[0] else Group((self._continued, shown))

    def _display(self, display: Display, room: float) -> Iterator[Block]:
        lines: list[list[Array]] = [[]]
        for array in display.arrays:
            if lines[-1] and sum(map(array_width, (*lines[-1], array))) > 1.12 * room:
                lines.append([])
            lines[-1].append(array)
        return (replace(display, arrays=tuple(line)) for line in lines)

    def _system(self, system: System, room: float) -> Iterable[Block]:
        closed = closed_up(system)
        narrower = (wrapped(closed, room * share, width) for share in (0.7, 0.55, 0.4))
        for version in chain([system, closed], narrower):
            scale = _rounded_down(room / system_width(version))
            if scale >= (_SMALLEST_SCALE if version is system else _SPLIT_SCALE):
                return self._by_rows(replace(version, scale=min(scale, system.scale)))
        return unaligned(system)

    def _largest(self, grid: Grid) -> float:
        """On a slide, a small grid grows to be read from the back of the room."""
        fitting = _rounded_down(0.65 * self._area.height / height(grid, self._area.width))
        return max(1, min(fitting, _SLIDE_SCALE)) if self._on_screen else grid.scale

    def _by_rows(self, table: Table) -> list[Table]:
        tallest = max(map(row_height, table.rows)) * table.scale
        return by_rows(table, int(0.75 * self._area.height / tallest))


def _frame(grid: Grid) -> object:
    return grid.family, tuple(column.heading.text for column in grid.columns if column.framed)
