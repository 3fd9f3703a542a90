"""The baseline for solving: Bland's rule on a tableau of `Fraction`."""

from fractions import Fraction


def solve(costs: list[int], a: list[list[int]], b: list[int]) -> tuple[Fraction, int]:
    """The maximum of c x under A x <= b, and the number of pivots."""
    m, n = len(a), len(costs)
    rows = [[0, *(-c for c in costs), *[0] * m]]
    rows += ([b[i], *a[i], *(int(i == k) for k in range(m))] for i in range(m))
    tableau = [list(map(Fraction, row)) for row in rows]
    basis, pivots = list(range(n, n + m + 1)), 0
    while j := next((j for j in range(1, n + m + 1) if tableau[0][j] < 0), 0):
        limits = (i for i in range(1, m + 1) if tableau[i][j] > 0)
        i = min(limits, key=lambda i: (tableau[i][0] / tableau[i][j], basis[i]))
        unit = [entry / tableau[i][j] for entry in tableau[i]]
        for k, row in enumerate(tableau):
            if factor := row[j]:
                tableau[k] = [x - factor * u for x, u in zip(row, unit, strict=True)]
        tableau[i], basis[i], pivots = unit, j, pivots + 1
    return tableau[0][0], pivots
