"""LaTeX source as a stream of tokens, from which a command can take its arguments."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, Literal, NamedTuple

from tracer.model.errors import Fault, InputError
from tracer.model.limits import MOST_TOKENS, check_count

_ORDINARY = re.compile(r"[^\\%{}$&~_^#\[\]\n]+")
_BLANK_LINE = re.compile(r"\n[^\S\n]*\n")
_PRICE = re.compile(r"\$ ?[0-9][0-9.,]*(?:[^$\n]{0,500}(?:\n|\Z)|[^$\n]{0,500}[ (R]\$[\w\\])")
_NEXT_DOLLAR = re.compile(r"[^$\n]{0,500}\n[^$\n]{1,500}\S\$(?![0-9])")


class TexToken(NamedTuple):
    """A `mark` is a character that TeX treats specially, or `$$`, or two line ends."""

    kind: Literal["characters", "command", "mark"]
    text: str
    line: int

    def is_mark(self, *texts: str) -> bool:
        return self.kind == "mark" and self.text in texts

    @property
    def is_space(self) -> bool:
        return self.kind != "command" and self.text.isspace() and self.text != "\n\n"


class TexStream:
    """Hands out tokens in order. What a command expands to is put back in front."""

    def __init__(self, tokens: Sequence[TexToken]) -> None:
        self._ahead = list(reversed(tokens))
        self._handled = len(tokens)

    def __iter__(self) -> Iterator[TexToken]:
        while self._ahead:
            yield self._ahead.pop()

    def put_back(self, tokens: Sequence[TexToken]) -> None:
        # The count stops a macro that calls itself, or doubles at each level.
        self._handled += sum(1 + len(token.text) // 20 for token in tokens)
        check_count(self._handled, MOST_TOKENS, "words and signs, with macros written out")
        self._ahead += reversed(tokens)

    def peek(self) -> TexToken | None:
        """The next token that is not a space."""
        return next((token for token in reversed(self._ahead) if not token.is_space), None)

    def take_characters(self, pattern: str) -> None:
        """Passes what the pattern matches at the very start of the next token."""
        if self._ahead and self._ahead[-1].kind == "characters":
            token = self._ahead[-1]
            if match := re.match(pattern, token.text):
                self._ahead.pop()
                self._keep(token, match.end())

    def pass_overlay(self) -> None:
        """The <2-> that says on which slides something shows."""
        self.take_characters("<[-+0-9,]*>")

    def argument(self) -> list[TexToken]:
        """What stands in the next braces, or else the next single command or character."""
        self._pass_spaces()
        if not self._ahead or self._ahead[-1].is_mark("}", "$", "$$", "&", "\n\n"):
            return []
        token = self._ahead.pop()
        if token.is_mark("{"):
            return self._up_to("}", token)
        if token.kind != "characters":
            return [token]
        start = len(token.text) - len(token.text.lstrip())
        self._keep(token, start + 1)
        return [token._replace(text=token.text[start])]

    def option(self, pattern: str = ".*") -> list[TexToken] | None:
        """What stands in the square brackets that come next, if it fits the pattern."""
        if not self._ahead or not self._ahead[-1].is_mark("["):
            return None
        if len(self._ahead) > 1 and not re.fullmatch(pattern, self._ahead[-2].text, re.DOTALL):
            return None
        return self._up_to("]", self._ahead.pop())

    def skip_option(self, pattern: str = ".*") -> None:
        """Pass an optional argument that does not change what the page says."""
        self.option(pattern)

    def _keep(self, token: TexToken, start: int) -> None:
        if token.text[start:]:
            self._ahead.append(token._replace(text=token.text[start:]))

    def _pass_spaces(self) -> None:
        while self._ahead and self._ahead[-1].is_space:
            self._ahead.pop()

    def _up_to(self, closer: str, opener: TexToken) -> list[TexToken]:
        inside: list[TexToken] = []
        depth = 0
        for token in self:
            if token.is_mark(closer) and depth == 0:
                return inside
            if token.is_mark("{"):
                depth += 1
            elif token.is_mark("}"):
                depth -= 1
            inside.append(token)
        fix = f"Add the missing {closer}."
        raise InputError(Fault(f"a {opener.text} is not closed", fix, line=opener.line))


def source_of(tokens: Sequence[TexToken]) -> str:
    """The characters alone, for an argument that is a name."""
    return "".join(token.text for token in tokens).strip()


def tex_tokens(source: str, first_line: int = 1, is_tex: bool = True) -> list[TexToken]:
    """The tokens, without comments. Unless it `is_tex`, the source may hold $5 and 10% too."""
    from pylatexenc.latexwalker import LatexWalker

    walker = LatexWalker(source + " ", latex_context=_no_definitions())
    state = walker.make_parsing_state()
    tokens: list[TexToken] = []
    position, line, in_dollars, saw_latex = 0, first_line, False, False
    while position < len(source):
        check_count(len(tokens), MOST_TOKENS, "words and signs")
        character = source[position]
        # The walker would hand over ordinary characters one at a time, which is slow.
        if run := _ORDINARY.match(source, position):
            tokens.append(TexToken("characters", run[0], line))
            position = run.end()
            continue
        if character == "\n":
            ends_paragraph = bool(_BLANK_LINE.match(source, position))
            tokens.append(TexToken("mark", "\n\n" if ends_paragraph else "\n", line))
            position, line, saw_latex = position + 1, line + 1, False
            in_dollars = in_dollars and not ends_paragraph
            continue
        if not is_tex and _is_literal(source, position, in_dollars, saw_latex):
            tokens.append(TexToken("characters", character, line))
            position += 1
            continue
        found = walker.get_token(position, environments=False, parsing_state=state)
        if found.tok == "comment":
            position += 1 + len(found.arg)
        elif character == "\\":
            name = found.arg if found.tok == "macro" else found.arg[1]
            tokens.append(TexToken("command", " " if name.isspace() else name, line))
            position += 1 if name == "\n" else 1 + len(name)
            saw_latex = True
        else:
            tokens.append(TexToken("mark", found.arg, line))
            position += len(found.arg)
            if found.arg == "$":
                in_dollars = not in_dollars
    return tokens


def _is_literal(source: str, position: int, in_dollars: bool, saw_latex: bool) -> bool:
    """Whether, outside a .tex file, this is the sign of a percentage or of a price."""
    if source[position] == "%":
        before = source[max(0, position - 2) : position]
        follows_number = re.search(r"[0-9]$" if saw_latex else r"[0-9] ?$", before)
        return bool(follows_number)
    if in_dollars or not _PRICE.match(source, position):
        return False
    return not _NEXT_DOLLAR.match(source, position + 1)


@cache
def _no_definitions() -> Any:
    from pylatexenc.macrospec import LatexContextDb

    return LatexContextDb()
