"""Finds the stages at which a slide changes. Each is one page of the PDF."""

from collections.abc import Iterator

from tracer.document.blocks import Block, Display, Grid, Paragraph, Slide, System, leaves
from tracer.document.figure import Figure
from tracer.document.text import Revealed, Text


def stages(slide: Slide) -> list[int]:
    """The stages at which something appears on a slide, in order."""
    return sorted({stage for block in leaves([slide]) for stage in _in_block(block)} or {1})


def _in_block(block: Block) -> Iterator[int]:
    if isinstance(block, Paragraph):
        yield from _in_text(block.text)
    elif isinstance(block, Grid):
        yield block.stage
        headings = (column.heading for column in block.columns)
        for cell in (*headings, *(cell for row in block.rows for cell in row.cells)):
            changes = (*(stage for stage, _ in cell.cues), *_in_text(cell.text))
            yield from (stage for stage in changes if stage > block.stage)
    elif not isinstance(block, Figure):  # which waits for what it stands beside
        yield block.stage if isinstance(block, System | Display) else 1


def _in_text(text: Text) -> Iterator[int]:
    return (
        piece.stage if isinstance(piece, Revealed) else 1
        for piece in text
        if not (isinstance(piece, str) and piece.isspace())
    )
