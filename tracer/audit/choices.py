"""What each rule would choose in a true tableau, worked out afresh from its definition."""

from fractions import Fraction

from tracer.audit.algebra import TrueTableau
from tracer.model.errors import AuditError
from tracer.model.options import ChosenPivot, Rule, Ties
from tracer.model.steps import Comparison, EnteringChoice, LeavingChoice


def entering(tableau: TrueTableau, rule: Rule, chosen: ChosenPivot | None) -> EnteringChoice:
    negative = {column: cost for column, cost in tableau.top().items() if cost < 0}
    if chosen:
        if chosen.enter not in negative:
            raise AuditError(f"the chosen {chosen.enter} has no negative reduced cost")
        return EnteringChoice("lecturer", negative, (chosen.enter,))
    places = {column: Fraction(tableau.columns.index(column)) for column in negative}
    scores = {"dantzig": negative, "bland": places}[rule]
    best = min(scores.values())
    return EnteringChoice(rule, negative, tuple(c for c in negative if scores[c] == best))


def leaving(
    tableau: TrueTableau, column: str, ties: Ties, first: TrueTableau, chosen: str | None
) -> tuple[str | None, LeavingChoice | None]:
    """`first` is the phase's first tableau, which fixes the lexicographic order."""
    entries = {basic: tableau.entry(basic, column) for basic in tableau.basis}
    ratios = {b: value / entries[b] for b, value in tableau.values().items() if entries[b] > 0}
    least = min(ratios.values(), default=None)
    tied = tuple(basic for basic in ratios if ratios[basic] == least)
    if chosen and chosen not in tied:
        raise AuditError(f"the chosen {chosen} does not have the smallest ratio")
    if len(tied) < 2:
        return (tied[0], LeavingChoice("ratio", ratios, tied)) if tied else (None, None)
    if chosen:
        return chosen, LeavingChoice("lecturer", ratios, tied)
    if ties != "lexicographic":
        order = tableau.basis if ties == "first-row" else tableau.columns
        return min(tied, key=order.index), LeavingChoice(ties, ratios, tied)

    positive = all(row > [Fraction(0)] * len(row) for row in first.cells[1:])
    order = first.columns if positive else first.basis
    divided = {b: (ratios[b], *(tableau.entry(b, c) / entries[b] for c in order)) for b in tied}
    left, position = list(tied), 0
    while len(left) > 1:
        position += 1
        lowest = min(divided[basic][position] for basic in left)
        left = [basic for basic in left if divided[basic][position] == lowest]
    comparison = Comparison(order, divided, order[position - 1])
    return left[0], LeavingChoice(ties, ratios, tied, comparison)


def row_operations(tableau: TrueTableau, column: str, basic: str) -> tuple[Fraction, ...]:
    j, pivot = tableau.columns.index(column) + 1, tableau.entry(basic, column)
    factors = [-row[j] / pivot for row in tableau.cells]
    factors[tableau.basis.index(basic) + 1] = 1 / pivot
    return tuple(factors)
