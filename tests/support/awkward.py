"""Random problems that are rich in zeros, ties, dependent rows and every kind of bound."""

from dataclasses import dataclass
from fractions import Fraction

from hypothesis import strategies as st

_NUMBERS = [0, 0, 1, 1, 1, -1, -1, 2, 2, -2, 3, 5, Fraction(1, 2), Fraction(-3, 2)]
FORMS = [
    {"form": "matrix"},
    {"form": "revised"},
    {"form": "revised", "inverse": "product", "reinvert": 3},
    {"form": "revised", "inverse": "lu", "reinvert": 2},
]
_ROOM = [0, 0, 0, 1, 2, 4]


@dataclass
class Awkward:
    """Kept apart from our own model, so that HiGHS sees what the spec was written from."""

    sense: str
    costs: list
    constant: int
    rows: list  # (coefficients, lower, upper)
    bounds: list  # (lower, upper)
    options: dict

    @property
    def names(self):
        return [f"x{j + 1}" for j in range(len(self.costs))]

    def spec(self):
        rows = [_between(self._sum(row), lower, upper) for row, lower, upper in self.rows]
        bounds = [
            f"{'-inf' if lower is None else lower} <= {name} <= {'inf' if upper is None else upper}"
            for name, (lower, upper) in zip(self.names, self.bounds, strict=True)
        ]
        objective = f"{self._sum(self.costs)} + {self.constant}"
        return {self.sense: objective, "subject_to": rows, "bounds": bounds, **self.options}

    def _sum(self, coefficients):
        return " + ".join(f"{a} {x}" for a, x in zip(coefficients, self.names, strict=True))


def dot(left, right):
    return sum(a * b for a, b in zip(left, right, strict=True))


def _between(terms, lower, upper):
    if lower is None:
        return f"{terms} <= {upper}"
    if upper is None:
        return f"{terms} >= {lower}"
    return f"{terms} = {lower}" if lower == upper else f"{lower} <= {terms} <= {upper}"


def awkward_problems():
    return st.randoms(use_true_random=True).map(awkward_problem)


def awkward_problem(random):
    """Most limits are laid round one point, or nearly every problem would be infeasible."""
    size = random.randint(1, 5)
    point = [random.choice([0, 0, 0, 1, 2, 3, -1]) for _ in range(size)]

    def numbers():
        return [random.choice(_NUMBERS) for _ in range(size)]

    def limits(centre):
        centre += random.choice([-3, 2]) if random.random() < 0.07 else 0
        lower, upper = centre - random.choice(_ROOM), centre + random.choice(_ROOM)
        if random.random() < 0.01:
            return upper + 1, lower
        kinds = [(None, upper), (None, upper), (lower, None), (centre, centre), (lower, upper)]
        return random.choice(kinds)

    rows = []
    for _ in range(random.randint(0, 5)):
        row = numbers()
        if rows and random.random() < 0.3:
            first, second, factor = *random.choices(rows, k=2), random.choice(_NUMBERS)
            row = [a + factor * b for a, b in zip(first[0], second[0], strict=True)]
        rows.append((row, *limits(dot(row, point))))
    bounds = [
        (0, None) if x >= 0 and random.random() < 0.6 else random.choice([limits(x), (None, None)])
        for x in point
    ]
    options = {
        "rule": random.choice(["dantzig", "bland"]),
        "ties": random.choice(["smallest-index", "first-row", "lexicographic"]),
        "artificials": random.choice(["needed", "no-slack", "all"]),
    }
    costs = list(random.choice(rows)[0]) if rows and random.random() < 0.2 else numbers()
    sense = random.choice(["minimize", "maximize"])
    return Awkward(sense, costs, random.choice([0, 0, 7, -2]), rows, bounds, options)


def any_method():
    return st.randoms(use_true_random=True).map(under_any_method)


def under_any_method(random):
    """An awkward problem, under options that make sense together."""
    problem = awkward_problem(random)
    method = random.choice(["two-phase", "big-m", "big-m", "auxiliary", "dual"])
    rules = ["dantzig", "bland", "greatest-improvement", "steepest-edge"]
    problem.options |= {"method": method, "rule": random.choice(rules), "sensitivity": True}
    problem.options |= random.choice([{}, {}, *FORMS])
    if method in ("auxiliary", "dual"):
        del problem.options["artificials"]
    if method == "big-m" and random.random() < 0.3:
        problem.options["big_m"] = 10**6
    if method == "dual":  # costs that make the first basis dual feasible
        problem.options |= {"rule": random.choice(rules[:2]), "ties": "smallest-index"}
        signs = [(lower is not None) or -(upper is not None) for lower, upper in problem.bounds]
        problem.sense, problem.costs = (
            "minimize",
            [s * abs(c) for s, c in zip(signs, problem.costs, strict=True)],
        )
    return problem
