"""Does what a student would: checks the page by hand, from nothing but what it prints."""

import re
from collections import Counter
from fractions import Fraction
from itertools import pairwise

from hypothesis import assume, given
from hypothesis import strategies as st

from tests.support.awkward import awkward_problems
from tests.support.pages import printed

_TABLEAU_ROW = re.compile(r"^[^│]*[^│\n]│(?P<value>[^│]+)│(?P<entries>[^│]*)│(?P<notes>.*)$")


def terms(text):
    """`R0 - 1/2 R2` as {"R0": 1, "R2": -1/2}."""
    found = re.findall(r"(-?) ?([0-9/]*) ?([A-Za-z]\w*)", text)
    return {name: Fraction(sign + (size or "1")) for sign, size, name in found}


def tableaux(page):
    """For each heading, the rows of the first table under it: their numbers, and their notes."""
    for section in re.split(r"(?m)^(?=Iteration|Final|End of|A redundant|Redundant)", page)[1:]:
        matches = filter(None, map(_TABLEAU_ROW.match, section.split("└")[0].splitlines()))
        yield [
            ([Fraction(n.strip("[]")) for n in (m["value"] + m["entries"]).split()], m["notes"])
            for m in matches
        ]


@given(awkward_problems())
def test_row_operations_give_the_next_tableau(problem):
    page = printed(problem.spec(), width=300)
    assume("Iteration" in page)
    checked = 0
    for before, after in pairwise(tableaux(page)):
        if any("←" in notes for _, notes in before):
            checked += 1
            for i, ((_, notes), (row, _)) in enumerate(zip(before, after, strict=True)):
                recipe = terms(notes.partition(f"R{i} ←")[2]) or {f"R{i}": 1}
                parts = [[k * a for a in before[int(r[1:])][0]] for r, k in recipe.items()]
                assert list(map(sum, zip(*parts, strict=True))) == row
    assert checked or "←" not in re.sub(r"← \S+ =", "", page)


@given(awkward_problems())
def test_the_proof_adds_up(problem):
    page = printed(problem.spec(), detail="result", width=300)
    lines = re.findall(r"(?m)^│ +(?:constraint|bound|lower|upper|sum).*?: (.*)([≤≥=])(.*)│", page)
    assume(lines)
    *parts, (left, relation, right) = lines if len(lines) > 1 else lines * 2
    total = Counter()
    for part_left, part_relation, _ in parts:
        total.update(terms(" ".join(part_left.split())))
        assert part_relation in (relation, "=")
    left = terms(" ".join(left.split()))
    assert {name: a for name, a in total.items() if a} == left
    assert sum(Fraction(part[2]) for part in parts) == Fraction(right)
    if "Infeasible" in page:
        assert left == {}
        assert Fraction(right) < 0 if relation == "≤" else Fraction(right) != 0
    else:
        assert left == {x: c for x, c in zip(problem.names, problem.costs, strict=True) if c}
        assert relation in ("=", "≥" if problem.sense == "minimize" else "≤")
        assert f"z = {Fraction(right) + problem.constant} " in page


@given(awkward_problems(), st.sampled_from(["full", "brief", "result"]), st.integers(60, 120))
def test_nothing_is_ugly_or_too_wide(problem, detail, width):
    page = printed(problem.spec(), width, detail=detail)
    assert not re.search(
        r" [-+] +-\d|(?<![\w/'])1 [a-zR]\d|-0\b|[{}]|None", re.sub(".*│.*│.*│.*", "", page)
    )
    assert max(map(len, page.splitlines())) <= width
