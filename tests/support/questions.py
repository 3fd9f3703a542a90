"""Awkward problems with every part that can be asked of them, and their truth by enumeration."""

import random
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import combinations
from math import comb

import tracer
from tests.support.awkward import Awkward, dot, under_any_method
from tracer.readers.spec.settings.style import PRESETS


def reduced(rows):
    """The non-zero rows of the reduced echelon form."""
    waiting, done = [list(map(Fraction, row)) for row in rows], []
    for j in range(len(waiting[0]) if waiting else 0):
        pivot = next((row for row in waiting if row[j]), None)
        if pivot is None:
            continue
        waiting.remove(pivot)
        pivot = [entry / pivot[j] for entry in pivot]
        for row in (*waiting, *done):
            row[:] = [entry - row[j] * step for entry, step in zip(row, pivot, strict=True)]
        done.append(pivot)
    return done


def rank(rows):
    return len(reduced(rows))


def solution(matrix, sides):
    """That of a square system, or None if it is singular."""
    if rank(matrix) < len(matrix):
        return None
    return [row[-1] for row in reduced([*row, b] for row, b in zip(matrix, sides, strict=True))]


def limits(problem):
    """The rows, and then the bounds as rows."""
    size = len(problem.names)
    units = ([int(i == j) for i in range(size)] for j in range(size))
    return [*problem.rows, *((u, *ends) for u, ends in zip(units, problem.bounds, strict=True))]


def is_feasible(problem, point):
    return all(
        (lower is None or dot(row, point) >= lower) and (upper is None or dot(row, point) <= upper)
        for row, lower, upper in limits(problem)
    )


def value(problem, point):
    return dot(problem.costs, point) + problem.constant


def vertices(problem):
    planes = [(row, end) for row, *ends in limits(problem) for end in set(ends) - {None}]
    chosen = combinations(planes, len(problem.names))
    points = filter(None, (solution(*zip(*each, strict=True)) for each in chosen))
    return {tuple(point) for point in points if is_feasible(problem, point)}


@dataclass
class Asked:
    problem: Awkward
    keys: dict
    parts: list

    def spec(self, *asks, **options):
        """With the parts that have these asks, or else with all of them."""
        parts = [part for part in self.parts if part["ask"] in asks or not asks]
        return {**self.keys, "parts": parts, **options}

    def has(self, ask):
        return any(part["ask"] == ask for part in self.parts)


def asked(dice):
    """Up to three rows and three variables. Most have two variables, and can be drawn."""
    sizes = dice.choice([{2}, {1, 2, 3}])
    problem = under_any_method(dice)
    while len(problem.names) not in sizes or len(problem.rows) > 3:
        problem = under_any_method(dice)
    del problem.options["sensitivity"]
    keys = problem.spec() | {"style": dice.choice(list(PRESETS)), "statement": "A story."}
    trace = tracer.solve(keys)
    columns, size = trace.standard_form.columns, len(trace.standard_form.equations)
    parts = [{"ask": ask} for ask in ("formulate", "standard-form", "dual", "sensitivity")]
    parts += [
        {"ask": "simplex", "stop_after": dice.randint(0, 2)},
        {"ask": "check-point", "point": _some_point(problem, trace, dice)},
        {"ask": "text", "text": "Why?", "answer": "Because."},
        *_a_reading(keys, dice),
    ]
    if len(problem.names) == 2:
        parts.append({"ask": "graph"})
    if comb(len(columns), size) <= 126:
        parts.append({"ask": "basic-solutions"})
    if 0 < size <= len(columns):
        last = [name for name in trace.steps[-1].basis if name in columns]
        is_the_last = len(last) == size and dice.random() < 0.4
        basis = dice.sample(last if is_the_last else columns, size)
        parts.append({"ask": "check-basis", "basis": basis})
    dice.shuffle(parts)
    return Asked(problem, keys, parts)


def _some_point(problem, trace, dice):
    """A vertex, a point between two, the optimum, or any."""
    known = sorted(vertices(problem))
    if trace.solution:
        known.append(tuple(trace.solution.values()))
    if not known or dice.random() < 0.15:
        return [dice.randint(-1, 3) for _ in problem.names]
    first = dice.choice(known)
    second = dice.choice([first, dice.choice(known)])
    return [Fraction(a + b, 2) for a, b in zip(first, second, strict=True)]


def _a_reading(keys, dice):
    """The first of these that is not refused."""
    for number, hide in ((dice.randint(1, 4), dice.randint(0, 5)), (2, 2), (1, 1), (1, 0)):
        part = {"ask": "read-tableau", "number": number, "hide": hide}
        try:
            tracer.solve(keys, parts=[part])
        except tracer.InputError:
            continue
        return [part]
    return []


_SIGN, _FREE = (0, None), (None, None)
# What chance seldom brings: costs, rows and bounds of a maximum, and a part.
_RARE = [
    ([1, 1], [([0, 0], 1, None), ([0, 0], None, 1)], [_SIGN, _SIGN], {"ask": "graph"}),
    ([1, 1], [([1, 1], None, 4)], [_SIGN, _SIGN], {"ask": "graph"}),
    ([1, 1], [([1, 1], None, 4)], [_SIGN, _FREE], {"ask": "graph"}),
    ([1, 1], [([1, 1], None, 4)], [_FREE, _FREE], {"ask": "graph"}),
    ([0, 0], [([1, 1], 1, 4)], [_SIGN, _SIGN], {"ask": "graph"}),
    ([1, 1], [([1, 1], 2, 2), ([2, 2], 4, 4)], [_SIGN, _SIGN], {"ask": "basic-solutions"}),
    (
        [2, 1],
        [([1, 0], None, 1), ([0, 1], None, 1), ([1, 1], None, 2)],
        [_SIGN, _SIGN],
        {"ask": "check-basis", "basis": ["x1", "x2", "x3"]},
    ),
    (
        [-1, 2],
        [([1, 0], None, 1), ([0, 1], None, 1), ([1, 1], None, 2)],
        [_SIGN, _SIGN],
        {"ask": "check-point", "point": [1, 1]},
    ),
    ([1, 2], [([1, 1], None, 2)], [_SIGN, _SIGN], {"ask": "check-point", "point": [1, 1]}),
    ([1, 1], [([1, -1], None, 1)], [_SIGN, _SIGN], {"ask": "read-tableau", "number": 2, "hide": 2}),
]


@cache
def seeded(count=40):
    rare = []
    for costs, rows, bounds, part in _RARE:
        problem = Awkward("maximize", costs, 0, rows, bounds, {"method": "two-phase"})
        rare.append(Asked(problem, problem.spec(), [part]))
    return [*rare, *(asked(random.Random(seed)) for seed in range(count))]
