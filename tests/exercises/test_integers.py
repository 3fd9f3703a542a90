"""Problems that are drawn for a tree, or a run of cuts, of a given size."""

from itertools import product
from pathlib import Path

import pytest

import tracer
from tracer.model.exact.numbers import dot

SMALL = ("--variables", 2, "--constraints", 2)


def best_by_enumeration(problem):
    points = (dict(zip(problem.names, at, strict=True)) for at in product(range(41), repeat=2))
    return max(
        dot(problem.objective, point)
        for point in points
        if all(dot(row.coefficients, point) <= row.upper for row in problem.constraints)
    )


@pytest.mark.parametrize(("key", "size"), [("nodes", 3), ("nodes", 7), ("cuts", 1), ("cuts", 3)])
def test_each_problem_has_the_size_that_was_asked_for(run, key, size):
    assert run("generate", *SMALL, f"--{key}", size, "--count", 3, "-o", "new").exit_code == 0
    traces = [tracer.solve(path) for path in Path("new").glob("*.yaml")]
    assert len({str(trace.problem.constraints) for trace in traces}) == 3
    for trace in traces:
        assert len(getattr(trace, key)) == size
        assert trace.objective == best_by_enumeration(trace.problem)


def test_a_set_draws_them_under_its_own_rules():
    order = {"variables": 2, "constraints": 2}
    entries = [
        {"generate": order | {"nodes": 5}, "search": "best-bound"},
        {"generate": order | {"cuts": 2}},
    ]
    tree, cuts = map(tracer.solve, tracer.load({"problems": entries}).problems)
    assert (len(tree.nodes), tree.options.search) == (5, "best-bound")
    assert (len(cuts.cuts), cuts.options.integer_method) == (2, "gomory")


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        ("--nodes 4", "an odd number"),
        ("--nodes 33", "31"),
        ("--nodes 3 --cuts 1", "by a tree or by cuts"),
        ("--nodes 3 --integer-method gomory", "cannot go with"),
        ("--cuts 1 --relax", "cannot go with relax"),
        ("--nodes 3 --outcome unbounded", "Drop --outcome"),
        ("--nodes 3 --method dual", "Drop --method"),
    ],
)
def test_what_cannot_be_drawn_is_refused(run, flags, said):
    result = run("generate", *flags.split(), "-o", "new")
    assert (result.exit_code, Path("new").exists()) == (2, False)
    assert said in result.stderr
