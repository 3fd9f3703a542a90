"""Gathers characters into rows, while groups, formulas and environments open and close."""

import re
from collections import Counter
from typing import NamedTuple

from tracer.model.limits import DEEPEST, check_count
from tracer.readers.markup.rows import WIDE_SPACE, Piece, Setting, TexMode, TextRow


class Scope(NamedTuple):
    """Something that is open. `closer` ends it, and `ending` is then written."""

    closer: str
    mode: TexMode
    setting: Setting
    ending: str = ""
    is_script: bool = False


class PageRows:
    """Gathers the rows of text that a source would print. `line` is where that has got to."""

    def __init__(self) -> None:
        self.line = 0
        self._rows: list[TextRow] = []
        self._row = TextRow()
        self._scopes = [Scope("", "plain", "running")]
        self._open = Counter[str]()
        self._block = 0
        self._opens_item = False

    @property
    def scope(self) -> Scope:
        return self._scopes[-1]

    @property
    def depth(self) -> int:
        return len(self._scopes)

    @property
    def tail(self) -> str:
        """The last few characters of the row."""
        return "".join(piece.text[-40:] for piece in self._row.pieces[-6:])

    def rows(self) -> list[TextRow]:
        self.end_row()
        return self._rows

    def write(self, text: str) -> None:
        if self.scope.is_script:
            text = "".join(text.split())
        if not self._row.pieces:
            if not text.strip():
                return
            self._row = TextRow([], self._block, self.scope.setting, self._opens_item)
            self._opens_item = False
        self._row.pieces.append(Piece(text, self.scope.mode, self.line))

    def write_typed(self, text: str) -> None:
        """Characters of the source, in which only plain text keeps a run of spaces."""
        if self.scope.mode != "plain":
            text = re.sub(" +", " ", text.replace("\t", " "))
        if text.startswith(" ") and not text.startswith(WIDE_SPACE):
            self.write_space()
            text = text[1:]
        if text:
            self.write(text)

    def write_unknown(self, command: str) -> None:
        self.write_typed(f" \\{command} ")

    def write_space(self) -> None:
        """One space, which does not add up with its neighbour to a wide one."""
        if not self.tail.endswith(" "):
            self.write(" ")

    def end_row(self) -> None:
        if self._row.pieces:
            self._rows.append(self._row)
        self._row = TextRow()

    def end_block(self) -> None:
        self.end_row()
        self._block += 1

    def start_item(self) -> None:
        self.end_row()
        self._opens_item = True

    def forget(self) -> None:
        """Drops a preamble, which prints nothing but its title, author and date."""
        self._rows = [row for row in self.rows() if row.setting in ("title", "author", "date")]

    def is_open(self, closer: str) -> bool:
        return self._open[closer] > 0

    def open(
        self,
        closer: str,
        mode: TexMode | None = None,
        setting: Setting | None = None,
        ending: str = "",
    ) -> None:
        """What is not given stays as it is outside."""
        outer = self.scope
        self._enter(
            Scope(closer, mode or outer.mode, setting or outer.setting, ending, outer.is_script)
        )

    def open_script(self) -> None:
        """A subscript or superscript keeps its braces, and loses its spaces."""
        self.write("{")
        self._enter(self.scope._replace(closer="}", ending="}", is_script=True))

    def _enter(self, scope: Scope) -> None:
        check_count(len(self._scopes), DEEPEST, "braces or environments inside one another")
        if scope.setting != self.scope.setting:
            self.end_block()
        self._scopes.append(scope)
        self._open[scope.closer] += 1

    def close(self, closer: str) -> None:
        """Closes the innermost scope of this kind, and whatever was left open inside it."""
        while self.is_open(closer):
            closed = self._scopes.pop()
            self._open[closed.closer] -= 1
            if closed.setting != self.scope.setting:
                self.end_block()
            if closed.closer == closer:
                if closed.ending:
                    self.write(closed.ending)
                return
