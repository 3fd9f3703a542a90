"""Each piece against fresh solves at its ends, within it, and far along it."""

import json
from collections import Counter
from fractions import Fraction

import pytest

import tracer
from tests.support import highs
from tests.support.cases import PROBLEMS
from tests.support.onward import with_a_direction
from tests.support.tampering import unnoticed

RANK = ["infeasible", "unbounded", "optimal"]


def samples(piece):
    start = (piece.end or 0) - 50 if piece.start is None else piece.start
    end = start + 100 if piece.end is None else piece.end
    return {start, end, (2 * Fraction(start) + end) / 3}


def piece_at(pieces, t):
    holding = (
        p for p in pieces if (p.start is None or p.start <= t) and (p.end is None or t <= p.end)
    )
    return max(holding, key=lambda piece: RANK.index(piece.status))


def test_each_t_has_the_outcome_of_a_fresh_solve():
    seen = Counter()
    for seed in range(300):
        problem, part, at = with_a_direction(seed)
        (found,) = tracer.verify(tracer.solve(problem.spec(), parts=[part])).parts
        assert (found.pieces[0].start, found.pieces[-1].end) == (part.get("from"), part.get("to"))
        for t in {t for piece in found.pieces for t in samples(piece)}:
            piece, there = piece_at(found.pieces, t), at(t)
            fresh = tracer.solve(there.spec(), method="two-phase", rule="dantzig")
            value = piece.objective and piece.objective[0] + piece.objective[1] * t
            assert (piece.status, value) == (fresh.status, fresh.objective), (seed, t)
            assert highs.outcome(there) == (piece.status, pytest.approx(value)), (seed, t)
        seen.update({piece.status for piece in found.pieces})
        seen["a single point"] += any(
            p.start is not None and p.start == p.end for p in found.pieces
        )
        seen["none at 0"] += bool(found.first_t) and "from" not in part
        seen["pinned"] += found.is_pinned
        seen["several bases"] += len(found.rising) + len(found.falling) > 2
    assert len(seen) == 7
    assert min(seen.values()) > 1


def test_the_json_has_each_piece_in_order():
    saved = json.loads(tracer.solve(PROBLEMS / "parametric.yaml").to_json())
    pieces = [
        [each[key] for key in ("from", "to", "status", "objective")]
        for each in saved["parts"][0]["pieces"]
    ]
    assert pieces == [
        [None, "-6", "infeasible", None],
        ["-6", "-2", "optimal", ["42", "5"]],
        ["-2", "2", "optimal", ["36", "2"]],
        ["2", "18", "optimal", ["45", "-5/2"]],
        ["18", None, "infeasible", None],
    ]


@pytest.mark.parametrize(
    ("keys", "says"),
    [
        ({}, "needs a direction"),
        ({"b": {1: 0}}, "needs a direction"),
        ({"b": {1: 1}, "c": {"x": 1}}, "only one of b and c"),
        ({"b": {1: 1}, "from": 2, "to": 1}, "from is above to"),
        ({"b": {2: 1}}, "there is no constraint 2"),
        ({"c": {"y": 1}}, "there is no variable y"),
    ],
)
def test_a_direction_that_makes_no_sense_is_refused(keys, says):
    with pytest.raises(tracer.InputError, match=says):
        tracer.solve(
            {"maximize": "x", "subject_to": ["x <= 1"]}, parts=[{"ask": "parametric", **keys}]
        )


@pytest.mark.parametrize("part", [0, 1])
def test_the_audit_notices_any_changed_interval_or_number(part):
    trace = tracer.solve(PROBLEMS / "parametric.yaml")
    # Other multipliers, and another start within the first interval, can be right too.
    assert unnoticed(trace, "parts", part, but=("farkas", "first_t")) == []
