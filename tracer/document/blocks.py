"""The blocks that a document is made of."""

from dataclasses import dataclass
from typing import Literal

from tracer.document.text import Text
from tracer.model.options import Paper


@dataclass(frozen=True)
class Heading:
    """Level 1 opens a section. `aside` stands at the right end of the line."""

    level: Literal[1, 2]
    text: Text
    aside: Text = ()


@dataclass(frozen=True)
class Paragraph:
    """A `hanging` one is indented and ragged, for an item or a long formula."""

    text: Text
    hanging: bool = False


Mark = Literal["plain", "lit", "pivot", "down-arrow", "left-arrow"]


@dataclass(frozen=True)
class Cell:
    text: Text = ()
    mark: Mark = "plain"


@dataclass(frozen=True)
class Column:
    """Keys and entries stand inside a grid's frame; labels and notes beside it.

    When a grid is split by columns, every part repeats the labels and keys.
    """

    role: Literal["label", "key", "entry", "note"]
    heading: Cell = Cell()
    rule_after: bool = False
    width: float = 0

    @property
    def framed(self) -> bool:
        return self.role in ("key", "entry")


@dataclass(frozen=True)
class Row:
    cells: tuple[Cell, ...]
    rule_after: bool = False


@dataclass(frozen=True)
class Grid:
    """A framed table of numbers. Grids of one `family` share their column widths.

    A writer's layout fills in `scale` and each column's `width`.
    """

    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    family: str | None = None
    scale: float = 1


Slot = Literal["words", "term", "side", "operation", "relation", "tag"]


@dataclass(frozen=True)
class System:
    """Formulas that line up: a `term` to the right, a `side` to the left.

    In a row that is short, the last cell spans the rest.
    """

    slots: tuple[Slot, ...]
    rows: tuple[Row, ...]
    scale: float = 1


@dataclass(frozen=True)
class Group:
    """Blocks that stay on one page if they can, with or without a box round them."""

    blocks: "tuple[Block, ...]"
    boxed: bool = False


Block = Heading | Paragraph | Grid | System | Group


@dataclass(frozen=True)
class Document:
    """`left` and `right` stand above the title. `continued` heads each later part of a grid."""

    title: Text
    left: Text
    right: Text
    blocks: tuple[Block, ...]
    paper: Paper
    continued: Text
