r"""Reads LaTeX as its page would show it.

A command that we do not know stays in its row as `\name`, to be refused if the row is mathematics.
"""

import re
from collections.abc import Callable, Sequence

from tracer.model.errors import Fault, InputError
from tracer.readers.markup import environments
from tracer.readers.markup.definitions import DEFINERS, Definitions
from tracer.readers.markup.macros import Macro, macro, usual_macro
from tracer.readers.markup.notation import NOTATION
from tracer.readers.markup.page import PageRows
from tracer.readers.markup.rows import WIDE_SPACE, Piece, Setting, TextRow
from tracer.readers.markup.tex_tokens import TexStream, TexToken, source_of, tex_tokens

_HAS_MARKUP = re.compile(r"[\\{}$&~%\n]")
_LENGTH = r"\s*-?[0-9.]+\s*(?:[a-z]{2})?\s*"
_HEADINGS: dict[str, Setting] = {
    "section": "heading",
    "title": "title",
    "author": "author",
    "date": "date",
}


def latex_rows(
    source: str, first_line: int = 1, is_tex: bool = False, notes: list[Fault] | None = None
) -> list[TextRow]:
    r"""The rows of a document or a fragment. `notes` hears of what is not read.

    >>> rows = latex_rows(r"\max & \frac12 x_{1} \\ \phantom{2}x_1 \leq 4")
    >>> [" ".join(row.text.split()) for row in rows]
    ['max ((1)/(2)) x_{1}', 'x_1 <= 4']
    """
    if not _HAS_MARKUP.search(source):
        return [TextRow([Piece(source, "plain", first_line)])] if source.strip() else []
    stream = TexStream(tex_tokens(source, first_line, is_tex))
    return _Reader(stream, [] if notes is None else notes).rows()


class _Reader:
    def __init__(self, stream: TexStream, notes: list[Fault]) -> None:
        self._stream, self._notes = stream, notes
        self._page = PageRows()
        self._own = Definitions()
        self._environments = 0  # that are open
        self._primitives: dict[str, Callable[[str], None]] = {
            **dict.fromkeys(DEFINERS, self._define),
            **dict.fromkeys(_HEADINGS, self._heading),
            **dict.fromkeys(("(", ")", "[", "]"), self._shift),
            **dict.fromkeys(("input", "include", "subfile"), self._other_file),
            **dict.fromkeys(("text", "ensuremath"), self._in_other_mode),
            "\\": self._line_break,
            "par": self._paragraph,
            "item": self._item,
            "begin": self._begin,
            "end": self._end,
            "iffalse": self._switched_off,
        }

    def rows(self) -> list[TextRow]:
        try:
            for token in self._stream:
                self._page.line = token.line
                if token.kind == "command":
                    self._command(token.text)
                elif token.kind == "mark":
                    self._mark(token.text)
                else:
                    self._page.write_typed(token.text)
        except InputError as error:
            fault = error.faults[0]
            raise InputError(
                Fault(fault.cause, fault.fix, line=fault.line or self._page.line)
            ) from None
        return self._page.rows()

    @property
    def _depth(self) -> int:
        return self._environments + self._page.depth

    def _expand(self, meaning: Macro) -> None:
        self._stream.put_back(meaning.expanded(self._stream, self._page.line))

    def _read_inside(self, tokens: Sequence[TexToken]) -> None:
        """Goes on with these tokens, and then closes the scope that was just opened."""
        self._stream.put_back([*tokens, TexToken("mark", "}", self._page.line)])

    def _mark(self, mark: str) -> None:
        match mark:
            case "{":
                self._group()
            case "}" if self._page.scope.closer == "}":
                self._page.close("}")
                self._own.leave_to(self._depth)
            case "$" | "$$":
                self._shift(mark)
            case "&":
                self._page.write(WIDE_SPACE)
            case "~":
                self._page.write("\N{NO-BREAK SPACE}")
            case "_" | "^":
                self._script(mark)
            case "\n":
                self._line_end()
            case "\n\n":
                self._paragraph(mark)
            case _:
                self._page.write(mark)

    def _command(self, name: str) -> None:
        self._own.hear(name)
        is_own = name in self._own.meanings and name not in (*_HEADINGS, "item", "begin", "end")
        if not is_own and name in self._primitives:
            self._primitives[name](name)
        elif not is_own and name in NOTATION:
            NOTATION[name](name, self._stream, self._page)
        elif meaning := self._own.meanings[name] if is_own else usual_macro(name):
            self._expand(meaning)
        else:
            self._page.write_unknown(name)

    def _group(self) -> None:
        """Open a brace. In plain text, the braces of {0, 1} or 2{x + y} are meant to be seen."""
        first = self._stream.peek()
        only_groups = not first or first.kind != "characters" or first.text in (",", "+", "-", "=")
        if self._page.scope.mode != "plain" or only_groups:
            self._page.open("}")
        else:
            self._page.write("{")
            self._page.open("}", ending="}")

    def _script(self, mark: str) -> None:
        self._page.write(mark)
        following = self._stream.peek()
        if not following or following.kind == "characters":
            return
        if following.is_mark("{") or following.kind == "command":
            inside = self._stream.argument()
            after = self._stream.peek()
            if following.kind == "command" and after and after.is_mark("{"):
                inside += macro("m", "{#1}").expanded(self._stream, self._page.line)
            self._page.open_script()
            self._read_inside(inside)

    def _shift(self, mark: str) -> None:
        """Go into or out of mathematics, at a dollar sign or a bracket."""
        if mark == "$$" and self._page.scope.closer == "$":
            self._shift("$")
            self._shift("$")
        elif mark in (")", "]") or (mark == "$" == self._page.scope.closer):
            self._page.close(mark)
            self._part_from_the_next_formula()
        elif mark == "$$" and self._page.is_open(mark):
            self._page.close(mark)
        elif mark in ("$", "("):
            self._page.write_space()
            self._page.open("$" if mark == "$" else ")", "math")
        else:
            self._page.open("$$" if mark == "$$" else "]", "math", "display")

    def _part_from_the_next_formula(self) -> None:
        following = self._stream.peek()
        if following and following.text in ("$", "(") and following.kind != "characters":
            self._page.write(WIDE_SPACE)
        elif following and following.text[0].isalnum():
            self._page.write_space()

    def _line_end(self) -> None:
        """Outside formulas and tables, a typed line is a row."""
        scope = self._page.scope
        if scope.mode == "plain" and scope.setting == "running":
            self._page.end_row()
        elif scope.mode == "math":
            self._page.write(WIDE_SPACE)
        else:
            self._page.write_space()

    def _line_break(self, _: str) -> None:
        self._stream.take_characters(r"\*")
        self._stream.skip_option(_LENGTH)
        if self._page.scope.is_script:
            self._page.write(",")
        elif self._page.scope.setting in _HEADINGS.values():
            self._page.write(" · ")
        else:
            self._page.end_row()

    def _paragraph(self, _: str) -> None:
        for closer in ("$", ")"):  # a stray $ must not turn the whole text into mathematics
            self._page.close(closer)
        if self._page.scope.setting == "running":
            self._page.end_block()
        else:
            self._line_end()

    def _item(self, _: str) -> None:
        self._page.start_item()
        self._stream.pass_overlay()
        if label := self._stream.option():
            self._stream.put_back([*label, TexToken("characters", WIDE_SPACE, self._page.line)])

    def _heading(self, name: str) -> None:
        self._stream.take_characters(r"\*")
        self._stream.skip_option()
        inside = self._stream.argument()
        self._page.open("}", "text", _HEADINGS[name])
        self._read_inside(inside)

    def _in_other_mode(self, name: str) -> None:
        inside, following = self._stream.argument(), self._stream.peek()
        has_subscript = following is not None and following.is_mark("_")
        self._page.write_space()
        self._page.open("}", "text" if name == "text" else "math")
        self._read_inside(inside if has_subscript else [*inside, *macro("", " ").body])

    def _define(self, definer: str) -> None:
        self._own.read(definer, self._stream, self._depth)

    def _other_file(self, _: str) -> None:
        cause = f"the file {source_of(self._stream.argument())} is not read with this one"
        fix = "If it holds programmes, give it as an input too."
        self._notes.append(Fault(cause, fix, line=self._page.line))

    def _switched_off(self, _: str) -> None:
        for token in self._stream:
            if token.kind == "command" and token.text in ("fi", "else"):
                return
        raise InputError(Fault(r"this \iffalse has no \fi", "Add it."))

    def _begin(self, _: str) -> None:
        name = source_of(self._stream.argument())
        if name == "document":
            self._page.forget()
            self._notes.clear()
        if environments.is_hidden(name) or name in self._own.hidden:
            self._notes += environments.pass_over(name, self._stream, self._page.line)
            return
        self._environments += 1
        if own := self._own.meanings.get(f"begin {name}"):
            self._page.start_item()
            self._expand(own)
        else:
            environments.begin(name, self._stream, self._page)

    def _end(self, _: str) -> None:
        name = source_of(self._stream.argument())
        if own := self._own.meanings.get(f"end {name}"):
            self._expand(own)
        else:
            environments.end(name, self._page)
        self._environments = max(0, self._environments - 1)
        self._own.leave_to(self._depth)
        if name == "document" and (left := [token for token in self._stream if token.text.strip()]):
            cause = r"what follows \end{document} is not read, as LaTeX would not read it"
            self._notes.append(Fault(cause, line=left[0].line))
