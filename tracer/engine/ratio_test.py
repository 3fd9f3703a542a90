"""The ratio test: which basic variable leaves."""

from fractions import Fraction

from tracer.model.options import Ties
from tracer.model.steps import Comparison, LeavingChoice
from tracer.model.tableau import Tableau


def ratios(tableau: Tableau, entering: str) -> dict[str, Fraction]:
    """How far the entering variable can rise before each basic variable reaches zero."""
    j = tableau.column_of(entering)
    return {
        basic: Fraction(row.numerators[0], row.numerators[j])
        for basic, row in zip(tableau.basis, tableau.matrix.rows[1:], strict=True)
        if row.numerators[j] > 0
    }


def smallest(limits: dict[str, Fraction]) -> tuple[str, ...]:
    least = min(limits.values(), default=None)
    return tuple(basic for basic, ratio in limits.items() if ratio == least)


def lexicographic_order(first: Tableau) -> tuple[str, ...]:
    """The columns to compare after column 0, so that a phase starts lexicographically positive."""
    leading = (next(filter(None, row.numerators)) for row in first.matrix.rows[1:])
    return first.columns if all(entry > 0 for entry in leading) else first.basis


def leaving_variable(
    tableau: Tableau, entering: str, ties: Ties, order: tuple[str, ...], chosen: str | None = None
) -> tuple[str, LeavingChoice] | None:
    """The variable that leaves and why, or None if no row limits the entering one."""
    limits = ratios(tableau, entering)
    tied = smallest(limits)
    if not tied:
        return None
    if len(tied) == 1:
        return tied[0], LeavingChoice("ratio", limits, tied)
    if chosen:
        return chosen, LeavingChoice("lecturer", limits, tied)
    if ties == "lexicographic":
        leaving, comparison = _compare(tableau, entering, tied, order)
        return leaving, LeavingChoice(ties, limits, tied, comparison)
    leaving = tied[0] if ties == "first-row" else min(tied, key=tableau.column_of)
    return leaving, LeavingChoice(ties, limits, tied)


def _compare(
    tableau: Tableau, entering: str, tied: tuple[str, ...], order: tuple[str, ...]
) -> tuple[str, Comparison]:
    positions, j = [0, *map(tableau.column_of, order)], tableau.column_of(entering)
    divided = {}
    for basic in tied:
        row = tableau.matrix.rows[tableau.row_of(basic)].numerators
        divided[basic] = tuple(Fraction(row[k], row[j]) for k in positions)
    first, second, *_ = sorted(tied, key=divided.__getitem__)
    pairs = zip(order, divided[first][1:], divided[second][1:], strict=True)
    return first, Comparison(order, divided, next(column for column, a, b in pairs if a != b))
