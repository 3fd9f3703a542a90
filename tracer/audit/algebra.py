"""Each tableau from scratch, as the inverse basis times [b | A], by SymPy."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from sympy import QQ
from sympy.polys.matrices import DomainMatrix

from tracer.model.numbers import ZERO

Terms = Mapping[str, Fraction]


@dataclass(frozen=True)
class TrueTableau:
    columns: tuple[str, ...]
    basis: tuple[str, ...]
    cells: list[list[Fraction]]

    def top(self) -> dict[str, Fraction]:
        return dict(zip(self.columns, self.cells[0][1:], strict=True))

    def values(self) -> dict[str, Fraction]:
        return {basic: row[0] for basic, row in zip(self.basis, self.cells[1:], strict=True)}

    def entry(self, basic: str, column: str) -> Fraction:
        return self.cells[self.basis.index(basic) + 1][self.columns.index(column) + 1]

    def without_row(self, basic: str) -> "TrueTableau":
        i = self.basis.index(basic)
        basis, cells = (
            self.basis[:i] + self.basis[i + 1 :],
            self.cells[: i + 1] + self.cells[i + 2 :],
        )
        return TrueTableau(self.columns, basis, cells)


def true_tableau(
    rows: Sequence[tuple[Fraction, Terms]], columns: tuple[str, ...], basis: tuple[str, ...]
) -> TrueTableau | None:
    """The tableau of a basis, or None if it is singular.

    `rows` are minus the constant with the costs, then each right-hand side with its coefficients.
    With a unit column for row 0 before B, reducing [B | b | A] prices out the costs too.
    """
    size = len(rows)
    entries = [
        [Fraction(i == 0), *(terms.get(name, ZERO) for name in basis), first]
        + [terms.get(name, ZERO) for name in columns]
        for i, (first, terms) in enumerate(rows)
    ]
    sparse = {
        i: {j: QQ(a.numerator, a.denominator) for j, a in enumerate(row) if a}
        for i, row in enumerate(entries)
        if any(row)
    }
    reduced, pivots = DomainMatrix(sparse, (size, len(entries[0])), QQ).rref()
    if tuple(pivots[:size]) != tuple(range(size)):
        return None
    cells = [
        [Fraction(int(a.numerator), int(a.denominator)) if a else ZERO for a in row[size:]]
        for row in reduced.to_list()
    ]
    return TrueTableau(columns, basis, cells)
