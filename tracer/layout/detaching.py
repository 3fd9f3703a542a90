"""Moves notes from beside a grid to below it, where that saves the grid from being split."""

from collections.abc import Callable, Container, Iterable, Iterator
from dataclasses import replace

from tracer.document.blocks import Block, Flanked, Grid, Group, Paragraph, Slide, grids
from tracer.document.text import Text


def with_notes_detached(
    blocks: tuple[Block, ...], too_wide: Callable[[Grid], bool]
) -> tuple[Block, ...]:
    """Moves the notes of a family of grids below them, if one of the family is too wide."""
    crowded = {grid.family for grid in grids(blocks) if too_wide(grid)}
    return tuple(_detached(blocks, crowded)) if crowded else blocks


def _detached(blocks: Iterable[Block], families: Container[str | None]) -> Iterator[Block]:
    for block in blocks:
        if isinstance(block, Group | Slide):
            yield replace(block, blocks=tuple(_detached(block.blocks, families)))
        elif isinstance(block, Flanked):
            main, side = block.groups
            main = replace(main, blocks=tuple(_detached(main.blocks, families)))
            yield replace(block, groups=(main, side))
        elif isinstance(block, Grid) and block.family in families and block.columns[-1].detachable:
            rows = tuple(replace(row, cells=row.cells[:-1]) for row in block.rows)
            yield replace(block, columns=block.columns[:-1], rows=rows)
            if notes := [row.cells[-1].text for row in block.rows if row.cells[-1].text]:
                yield Paragraph(_in_a_line(notes), hanging=True)
        else:
            yield block


def _in_a_line(notes: Iterable[Text]) -> Text:
    gap = "\N{EM SPACE} "
    return tuple(piece for note in notes for piece in (gap, *note))[1:]
