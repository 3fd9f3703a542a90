"""What is left of a text once its markup is off: the rows that a reader would see."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

Markup = Literal["LaTeX", "Markdown", "plain text"]
# "text" is known to be words, as in \text{hours}. "plain" may be words or typed mathematics.
TexMode = Literal["plain", "math", "text"]
Setting = Literal["running", "display", "table", "heading", "title", "author", "date"]

WIDE_SPACE = "  "  # what a new cell or a \quad leaves behind


class Piece(NamedTuple):
    """A stretch of characters in one mode, and the line of the file that it stands on."""

    text: str
    mode: TexMode
    line: int


@dataclass
class TextRow:
    """A line of a paragraph, a row of a display or table, or a heading.

    The rows of one paragraph, display or table share their `block`. A row `opens_item` if it is
    the first of a list's item or of an exercise.
    """

    pieces: list[Piece] = field(default_factory=list)
    block: int = 0
    setting: Setting = "running"
    opens_item: bool = False

    @property
    def text(self) -> str:
        return "".join(piece.text for piece in self.pieces)
