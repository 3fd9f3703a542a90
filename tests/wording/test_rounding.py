"""A page with `places`, held against the same page with exact numbers."""

import re
from collections import Counter
from fractions import Fraction
from itertools import combinations

from tests.support.printed.corpus import cases
from tests.support.printed.maths import bare, formulas, number, spelt
from tests.support.printed.tableaux import Table
from tracer.document.blocks import Display, Grid, Heading, Paragraph, System, leaves

_NUMBER = re.compile(r"(?<![\w^])-?\d[\d./]*")


def sizes(text):
    """Its numbers, without their signs."""
    return [abs(Fraction(size)) for source in formulas(text) for size in _NUMBER.findall(source)]


def is_near(rounded, exact, places):
    pairs = zip(sizes(rounded), sizes(exact), strict=True)
    return all(abs(a - b) <= Fraction(1, 2 * 10**places) and bool(a) == bool(b) for a, b in pairs)


def check_beside(shown, exact, places, seen):
    """The exact text, in which a value may be followed by ≈ and a near one."""
    assert sizes(re.sub(r" ≈ [^$]*", "", shown)) == sizes(exact)
    for value, rounded in re.findall(r"([^$=]*) ≈ ([^$]*)", shown):
        assert is_near(f"${rounded}$", f"${value}$", places)
        assert sizes(f"${rounded}$") != sizes(f"${value}$")
        seen["beside"] += 1


def check_in_place(shown, exact, places, seen):
    """Near the exact text, and not said to equal it."""
    assert is_near(shown, exact, places)
    for source, true in zip(formulas(shown), formulas(exact), strict=True):
        is_rounded = sizes(f"${source}$") != sizes(f"${true}$")
        assert not is_rounded or "=" not in true or "≈" in source
        seen["in place"] += is_rounded


def check_grid(grid, exact, places, seen):
    table = Table(grid)
    for row, true_row in zip(grid.rows, exact.rows, strict=True):
        rounded = set()
        for column, cell, true in zip(grid.columns, row.cells, true_row.cells, strict=True):
            shown, true = spelt(cell.text), spelt(true.text)
            is_exact = sizes(re.sub(r" ≈ [^$]*", "", shown)) == sizes(true)
            if is_exact or row.outside or column.role == "note":
                check_beside(shown, true, places, seen)
            else:
                check_in_place(shown, true, places, seen)
                rounded.add(column.role)
        is_equation = grid.open or "-1" in table.headings
        if "key" in rounded or (is_equation and rounded):
            assert not any("=" in label for label in table.labels(row))


def check_rivals(grid, exact, seen):
    """The entries of the objective row look alike only where they are."""
    for row, true_row in zip(grid.rows, exact.rows, strict=True):
        if row.compared and not grid.open:
            shown = [bare(cell.text) for _, cell in Table(grid).cells(row, "entry")]
            true = [bare(cell.text) for _, cell in Table(exact).cells(true_row, "entry")]
            pairs = [(number(a), number(b)) for a, b in zip(shown, true, strict=True) if a]
            for (a, true_a), (b, true_b) in combinations(pairs, 2):
                assert (a < b, a > b) == (true_a < true_b, true_a > true_b)
                seen["rivals"] += 1


def check_page(page, exact, places, seen):
    blocks = [b for b in leaves(page.blocks) if "rounded to" not in spelt(getattr(b, "text", ()))]
    for block, true in zip(blocks, leaves(exact.blocks), strict=True):
        match block:
            case Paragraph():
                check_beside(spelt(block.text), spelt(true.text), places, seen)
            case Heading():
                check_in_place(spelt(block.aside), spelt(true.aside), places, seen)
            case Grid():
                check_grid(block, true, places, seen)
                check_rivals(block, true, seen)
            case System():
                for row, true_row in zip(block.rows, true.rows, strict=True):
                    for cell, true_cell in zip(row.cells, true_row.cells, strict=True):
                        assert sizes(spelt(cell.text)) == sizes(spelt(true_cell.text))
            case Display():
                for array, true_array in zip(block.arrays, true.arrays, strict=True):
                    shown, exactly = (
                        " ".join(spelt(entry) for row in each.rows for entry in row)
                        for each in (array, true_array)
                    )
                    assert is_near(shown, exactly, places)
                    assert ("≈" in spelt(array.label)) == (sizes(shown) != sizes(exactly))
                    seen["in a matrix"] += sizes(shown) != sizes(exactly)


def test_rounding_makes_nothing_false_and_leaves_a_keys_work_exact():
    in_handouts, in_keys = Counter(), Counter()
    for k, case in enumerate(cases()[::7]):
        with case.named():
            exact, places = case.with_options(numbers="decimal"), k % 3
            rounded = case.with_options(places=places)
            check_page(rounded.handout, exact.handout, places, in_handouts)
            check_page(rounded.key, exact.key, places, in_keys)
    assert min(in_handouts[kind] for kind in ("beside", "in place", "in a matrix", "rivals")) > 5
    assert (in_keys["beside"] > 20, in_keys["in place"], in_keys["in a matrix"]) == (True, 0, 0)
