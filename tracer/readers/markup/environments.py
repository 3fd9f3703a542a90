"""How each LaTeX environment sets what it holds."""

import re
from typing import Literal, NamedTuple

from tracer.model.errors import Fault, refusal
from tracer.readers.markup.macros import macro
from tracer.readers.markup.page import PageRows
from tracer.readers.markup.tex_tokens import TexStream, source_of

Kind = Literal["display", "table", "frame", "matrix", "optidef", "hidden", "exercise"]


class Environment(NamedTuple):
    """A `frame` changes nothing, and what is `hidden` is no text.

    Its `arguments` only arrange it: m in braces, o in brackets, and p a position such as [t].
    """

    kind: Kind
    arguments: str = ""


_KNOWN = {
    Environment("display"): "equation displaymath math align flalign eqnarray gather multline "
    "split cases dcases rcases matrix Bmatrix dmath",
    Environment("display", "p"): "aligned gathered multlined",
    Environment("display", "pm"): "array alignat alignedat xalignat IEEEeqnarray subarray",
    Environment("display", "om"): "empheq",
    Environment("table", "pm"): "tabular longtable",
    Environment("table", "mm"): "tabularx",
    Environment("frame"): "document center flushleft flushright quote subequations verbatim",
    Environment("frame", "o"): "enumerate itemize description compactitem table lstlisting",
    Environment("frame", "om"): "minipage multicols",
    Environment("matrix"): "pmatrix bmatrix vmatrix Vmatrix smallmatrix",
    Environment("optidef"): "mini maxi argmini argmaxi minie maxie",
    Environment("hidden"): "comment tikzpicture picture pspicture",
}
_BY_NAME = {name: known for known, names in _KNOWN.items() for name in names.split()}


def _environment(name: str) -> Environment:
    """One that we do not know is most likely an exercise, an example or a solution."""
    return _BY_NAME.get(name.rstrip("*!"), Environment("exercise"))


def begin(name: str, stream: TexStream, page: PageRows) -> None:
    """Open an environment, and pass the arguments that only lay it out."""
    kind, arguments = _environment(name)
    for argument in arguments:
        if argument == "m":
            _check_columns(source_of(stream.argument()))
        else:
            stream.skip_option("[tbc]" if argument == "p" else ".*")
    if kind == "matrix":
        page.write(f" \\{name} ")  # so that it is refused, and its entries are not taken for rows
        return
    page.end_row()
    if kind == "exercise":
        page.start_item()
    elif kind == "table":
        page.open(name, "plain", "table")
    elif kind in ("display", "optidef"):
        page.open(name, "math", "display")
    if kind == "optidef":
        _write_objective_out("max" if "max" in name else "min", stream, page.line)


def end(name: str, page: PageRows) -> None:
    """Close an environment, and the row that it was in."""
    kind = _environment(name).kind
    if kind != "matrix":
        page.end_row()
        page.close(name)
    if kind == "exercise":
        page.start_item()


def _check_columns(columns: str) -> None:
    if re.search(r"[@!<>][^rcl]{0,12}(?:[+=]|-(?![0-9.])|[lg]e)", columns):
        fix = "Write the signs and relations in the rows."
        raise refusal("the columns of this array put signs between its cells", fix)


def _write_objective_out(sense: str, stream: TexStream, line: int) -> None:
    """optidef's arguments are the variables, the objective, a label, and a name for the result."""
    stream.take_characters(r"\s*\|[sl]\|")
    stream.skip_option()
    stream.take_characters(r"\s*<b>")
    stream.put_back(macro("mmmm", f"#4 {sense}_{{#1}} #2 #3").expanded(stream, line))


def is_hidden(name: str) -> bool:
    """Whether an environment's content is not part of the text that is read."""
    return _environment(name).kind == "hidden"


def pass_over(name: str, stream: TexStream, line: int) -> list[Fault]:
    """Skip a hidden environment. Returns a note if it is a picture that may hold a programme."""
    inside: list[str] = []
    for token in stream:
        is_an_end = token.kind == "command" and token.text == "end"
        if is_an_end and source_of(stream.argument()) == name:
            has_sense = "picture" in name and re.search(
                r"(?i)\b(max|min)(imi|\b)", " ".join(inside)
            )
            cause = "this picture is not read, and may hold a programme"
            return [Fault(cause, line=line)] if has_sense else []
        inside.append(token.text)
    raise refusal(f"this {name} has no end", rf"Add \end{{{name}}}.")
