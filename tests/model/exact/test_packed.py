"""A packed matrix must be a plain one in all but speed."""

from fractions import Fraction
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

import tracer
from tests.support.awkward import any_method
from tracer.model.exact import packed
from tracer.model.exact.matrix import Matrix
from tracer.model.exact.packed import Packed

# Sizes that differ widely make the slots run out.
ENTRIES = st.builds(Fraction, st.integers(-3, 3) | st.integers(), st.sampled_from([1, 1, 2, 999]))
ROWS = st.lists(st.lists(ENTRIES, min_size=4, max_size=4), min_size=3, max_size=3)


@given(ROWS, st.lists(st.tuples(st.integers(0, 2), st.integers(0, 3)), min_size=4, max_size=12))
def test_it_pivots_as_fractions_do(rows, places):
    matrix = Packed.like(Matrix.of(rows))
    for i, j in places:
        if rows[i][j]:
            unit = [a / rows[i][j] for a in rows[i]]
            rows = [[a - row[j] * u for a, u in zip(row, unit, strict=True)] for row in rows]
            rows[i], matrix = unit, matrix.pivot(i, j)
        assert list(map(list, matrix)) == rows
        assert [Fraction(*pair) for pair in matrix.down(j)] == [row[j] for row in rows[1:]]


@pytest.mark.parametrize("relation", ["<=", ">="])
def test_a_dense_problem_is_packed_and_passes_the_audit(relation):
    random = Random(1)
    costs, b, *a = ([random.randint(1, 9) for _ in range(23)] for _ in range(25))
    sense = "maximize" if relation == "<=" else "minimize"
    trace = tracer.solve({sense: costs, "A": a, "b": b, "relations": [relation] * 23})
    assert isinstance(trace.steps[0].tableau, Packed)
    assert tracer.verify(trace).status == "optimal"


@given(any_method())
def test_packing_changes_no_trace(problem):
    def outcome():
        try:
            return tracer.solve(problem.spec()).to_json()
        except tracer.InputError as error:
            return str(error)

    plain = outcome()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(packed, "_FEWEST_ENTRIES", 0)
        patch.setattr(packed, "_LEAST_DENSITY", 0)
        assert outcome() == plain
