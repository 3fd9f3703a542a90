"""Random questions that go on from an optimum: changes, directions and integer variables."""

import random
from copy import deepcopy
from fractions import Fraction
from itertools import product

from tests.support.awkward import Awkward, awkward_problem, dot, under_any_method

_NUMBERS = [0, 1, 1, -1, 2, -2, 3, 5, Fraction(1, 2)]


def in_tableaux(dice):
    problem = under_any_method(dice)
    for key in ("form", "inverse", "reinvert", "sensitivity", "big_m"):
        problem.options.pop(key, None)
    return problem


def from_any_start(seed):
    """For the dual method, with costs that need not suit its first basis."""
    dice = random.Random(seed)
    problem = awkward_problem(dice)
    problem.options = {"method": "dual", "rule": problem.options["rule"]}
    return problem


def with_a_change(seed):
    """A problem, a what-if part for it, and the problem as that changes it."""
    dice = random.Random(seed)
    before = in_tableaux(dice)
    after, part = deepcopy(before), {"ask": "what-if"}
    kinds = ["c", "add_constraint", "add_variable"] + ["b", "b", "A", "A"] * bool(before.rows)
    for kind in sorted(dice.choices(kinds, k=dice.choice([1, 1, 2, 3])), key=_ORDER.index):
        if kind not in part and (keys := _CHANGES[kind](dice, after, len(before.rows))):
            part[kind] = keys
    return (before, part, after) if len(part) > 1 else with_a_change(seed + 10**6)


def _new_b(dice, problem, count):
    i = dice.randrange(count)
    row, lower, upper = problem.rows[i]
    if None not in (lower, upper) and lower != upper:
        return None
    value = (upper if lower is None else lower) + dice.choice([-4, -2, -1, 1, 3])
    problem.rows[i] = row, None if lower is None else value, None if upper is None else value
    return {i + 1: str(value)}


def _new_c(dice, problem, _):
    j = dice.randrange(len(problem.costs))
    problem.costs[j] = dice.choice(_NUMBERS)
    return {problem.names[j]: str(problem.costs[j])}


def _new_a(dice, problem, count):
    i, j = dice.randrange(count), dice.randrange(len(problem.costs))
    problem.rows[i][0][j] = dice.choice(_NUMBERS)
    return {i + 1: {problem.names[j]: str(problem.rows[i][0][j])}}


def _new_constraint(dice, problem, _):
    row, limit = [dice.choice(_NUMBERS) for _ in problem.costs], dice.choice(_NUMBERS)
    ends = dice.choice([(None, limit), (limit, None), (limit, limit), (limit, limit + 2)])
    problem.rows.append((row, *ends))
    return problem.spec()["subject_to"][-1]


def _new_variable(dice, problem, count):
    """It comes last, so that a new constraint does not name it."""
    cost, column = dice.choice(_NUMBERS), [dice.choice(_NUMBERS) for _ in range(count)]
    problem.costs.append(cost)
    problem.bounds.append((0, None))
    for i, (row, *ends) in enumerate(problem.rows):
        problem.rows[i] = ([*row, column[i] if i < count else 0], *ends)
    return {"name": "v", "c": str(cost), "A": list(map(str, column))}


_CHANGES = {"b": _new_b, "c": _new_c, "A": _new_a}
_CHANGES |= {"add_constraint": _new_constraint, "add_variable": _new_variable}
_ORDER = list(_CHANGES)


def with_a_direction(seed):
    """A problem, a parametric part for it, and a function that gives the problem at any t."""
    dice = random.Random(seed)
    problem = in_tableaux(dice)
    moves_b = problem.rows and dice.random() < 0.55
    labels = range(1, len(problem.rows) + 1) if moves_b else problem.names
    direction = [dice.choice([0, 0, 1, -1, 2, Fraction(-1, 2)]) for _ in labels]
    direction[dice.randrange(len(direction))] = dice.choice([1, -1, 3])
    part = {
        "ask": "parametric",
        "b" if moves_b else "c": dict(zip(labels, map(str, direction), strict=True)),
    }
    start = dice.choice([None, None, None, -3, 0, 2])
    end = dice.choice([None, None, None, 2, 5])
    part |= {key: value for key, value in (("from", start), ("to", end)) if value is not None}

    def at(t):
        there = deepcopy(problem)
        for k, d in enumerate(direction):
            if moves_b:
                row, *ends = there.rows[k]
                there.rows[k] = (row, *(None if end is None else end + t * d for end in ends))
            else:
                there.costs[k] += t * d
        return there

    return problem, part, at


def with_integers(seed, method):
    """A spec, its problem, and which variables are integers. For cuts all are, and none is free."""
    dice = random.Random(seed)
    problem = knapsacks(dice) if seed % 2 else in_tableaux(dice)
    is_pure = method == "gomory" or dice.random() < 0.5
    integers = [is_pure or dice.random() < 0.6 for _ in problem.costs]
    integers[0] = True
    if method == "gomory":
        problem.bounds = [(-2, None) if ends == (None, None) else ends for ends in problem.bounds]
    if dice.random() < 0.3:
        problem.bounds = [(low, high and high + Fraction(1, 2)) for low, high in problem.bounds]
    spec = problem.spec()
    named = ", ".join(x for x, is_one in zip(problem.names, integers, strict=True) if is_one)
    spec["bounds"].append(f"{named} integer")
    spec |= {"integer_method": method, "max_nodes": 60}
    spec["branching"] = dice.choice(["first-fractional", "most-fractional"])
    spec["search"] = dice.choice(["depth-first", "best-bound"])
    return spec, problem, integers


def knapsacks(dice):
    """A bounded problem whose relaxation seldom has a whole optimum."""
    size = dice.choice([2, 2, 3])
    rows = [
        ([dice.randint(1, 9) for _ in range(size)], None, dice.randint(10, 35))
        for _ in range(dice.randint(1, 3))
    ]
    if dice.random() < 0.3:
        limit = dice.randint(1, 9)
        rows.append(([dice.randint(-2, 6) for _ in range(size)], limit, dice.choice([None, limit])))
    bounds = [dice.choice([(0, None), (0, None), (0, 1), (1, 4)]) for _ in range(size)]
    return Awkward("maximize", [dice.randint(1, 9) for _ in range(size)], 0, rows, bounds, {})


def whole_points(problem, reach=range(-4, 13)):
    """The feasible whole points whose coordinates are all within reach."""

    def holds(value, lower, upper):
        return (lower is None or value >= lower) and (upper is None or value <= upper)

    axes = ([x for x in reach if holds(x, *ends)] for ends in problem.bounds)
    for point in product(*axes):
        if all(holds(dot(row, point), *ends) for row, *ends in problem.rows):
            yield point
