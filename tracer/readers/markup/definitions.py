"""The macros and environments that a document defines for itself."""

import re

from tracer.readers.markup.macros import Macro, macro, usual_macro
from tracer.readers.markup.tex_tokens import TexStream, source_of

_LIKE_NEWCOMMAND = ("newcommand", "renewcommand", "providecommand", "DeclareRobustCommand")
_LIKE_XPARSE = ("NewDocumentCommand", "RenewDocumentCommand", "DeclareDocumentCommand")
_COMPUTED = ("edef", "xdef", "gdef", "pgfmathsetmacro", "pgfmathtruncatemacro", "FPeval")
_OF_ENVIRONMENTS = ("newenvironment", "renewenvironment")
_HIDING = ("excludecomment", "excludeversion")
_OTHERS = ("def", "let", "newif", "DeclareMathOperator")
DEFINERS = (*_LIKE_NEWCOMMAND, *_LIKE_XPARSE, *_COMPUTED, *_OF_ENVIRONMENTS, *_HIDING, *_OTHERS)


class Definitions:
    r"""A meaning is None where only TeX could tell it, as after \ifA \def\b{4} \else \def\b{6} \fi.

    The halves of an environment are called "begin NAME" and "end NAME".
    """

    def __init__(self) -> None:
        self.meanings: dict[str, Macro | None] = {}
        self.hidden: set[str] = set()
        self._to_restore: list[tuple[int, str, Macro | None]] = []
        self._conditionals = 0

    def hear(self, command: str) -> None:
        r"""Count the conditionals that are open, as each command goes by.

        \ifthenelse has no \fi, so whatever is redefined after it is unsure.
        """
        if command.startswith("if") and command not in ("iff", "iffalse"):
            self._conditionals += 1
        elif command == "fi":
            self._conditionals = max(0, self._conditionals - 1)

    def leave_to(self, depth: int) -> None:
        """A definition ends with the group or environment that holds it."""
        while self._to_restore and self._to_restore[-1][0] > depth:
            _, name, earlier = self._to_restore.pop()
            self.meanings[name] = earlier

    def read(self, definer: str, stream: TexStream, depth: int) -> None:
        """Takes in the definition that follows one of the `DEFINERS`."""
        stream.take_characters(r"\*")
        name = source_of(stream.argument())
        if definer in _HIDING:
            self.hidden.add(name)
        elif definer in _OF_ENVIRONMENTS:
            self._define(f"begin {name}", _as_newcommand(stream), depth)
            self._define(f"end {name}", Macro("", stream.argument()), depth)
        elif definer in _COMPUTED:
            self.meanings[name] = None
        elif definer == "let":
            stream.take_characters(r"\s*=")
            target = source_of(stream.argument())
            self._define(name, self.meanings.get(target, usual_macro(target or " ")), depth)
        elif definer != "newif":
            meaning = _meaning(definer, stream)
            if definer != "providecommand" or name not in self.meanings:
                self._define(name, meaning, depth)

    def _define(self, name: str, meaning: Macro | None, depth: int) -> None:
        if self._conditionals and name in self.meanings:
            self.meanings[name] = None
            return
        if name in self.meanings:
            self._to_restore.append((depth, name, self.meanings[name]))
        self.meanings[name] = meaning


def _meaning(definer: str, stream: TexStream) -> Macro | None:
    if definer == "DeclareMathOperator":
        return Macro("", macro("m", r"\text{#1}").expanded(stream, 0))
    if definer == "def":
        count = 0
        while (token := stream.peek()) and not token.is_mark("{"):
            if next(iter(stream)).is_mark("#"):
                count += 1
        return Macro("m" * count, stream.argument())
    if definer in _LIKE_XPARSE:
        arguments, body = re.sub(r"[\s+]", "", source_of(stream.argument())), stream.argument()
        return Macro(arguments, body) if set(arguments) <= {"m"} else None
    return _as_newcommand(stream)


def _as_newcommand(stream: TexStream) -> Macro:
    digit = source_of(stream.option() or [])
    count = int(digit) if re.fullmatch("[1-9]", digit) else 0
    default = stream.option()
    arguments = "m" * count if default is None else "o" + "m" * (count - 1)
    return Macro(arguments, stream.argument(), default or ())
