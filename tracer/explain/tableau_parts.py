"""Names a column or row of the tableau, in forms that print no tableau too."""

from collections.abc import Iterable

from tracer.document.text import Formula, Symbol, Text, formula
from tracer.explain.formulas import symbol
from tracer.explain.letters import B_INVERSE, A, B
from tracer.explain.narrator import Narrator
from tracer.model.options import Options


def updated_column(n: Narrator, entering: str) -> Formula:
    """What the revised or matrix form works out from an entering variable's column."""
    column = formula(B_INVERSE, n.indexed(A, entering))
    if n.trace.options.form == "matrix":
        return formula(Symbol(n.d.base, B), "=", "−", column)
    return formula(n.u, "=", column)


def column_of(n: Narrator, entering: str) -> Text:
    """The numbers that the ratio test reads, to open a sentence."""
    if n.is_tableau:
        return n.say("column.of", name=symbol(entering))
    return n.say("column.updated", column=updated_column(n, entering))


def rows_of(n: Narrator, basics: Iterable[str]) -> Text:
    """What follows "the row of"."""
    if n.is_tableau:
        return n.variables(basics)
    return n.say("revised.row", name=n.variables(basics), column=formula(B_INVERSE, A))


def speaks_of_rows(options: Options) -> bool:
    """Whether a rule of these options reads whole rows of the tableau."""
    return options.method == "dual" or options.ties == "lexicographic"


def meaning_of_a_column(n: Narrator) -> Text:
    return n.say("revised.columns", column=A.sub("j"))


def meaning_of_a_row(n: Narrator) -> Text:
    return n.say("revised.rows", product=formula(B_INVERSE, A))
