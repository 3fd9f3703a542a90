"""The lines of a sheet, from which a message quotes."""

from tracer.readers.algebra.tokens import Tokens
from tracer.readers.tree import Node

_LONGEST_QUOTE = 2000  # a message shortens it further


class Source:
    """The text of a sheet as it was typed, for a message to quote."""

    def __init__(self, text: str, first_line: int) -> None:
        self._lines, self._first_line = text.split("\n"), first_line

    def line(self, number: int) -> Node:
        index = min(max(number - self._first_line, 0), len(self._lines) - 1)
        return Node(self._lines[index][:_LONGEST_QUOTE].strip(), number)

    def at(self, tokens: Tokens) -> Node:
        """The line on which these tokens start."""
        return self.line(tokens[0].line)
