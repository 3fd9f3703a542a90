"""Works out the parts that speak of the standard form and its bases."""

from collections.abc import Sequence
from itertools import combinations
from math import comb

from msgspec.structs import replace

from tracer.engine.analysis.region import region_around
from tracer.engine.parts.outcome import outcome_of
from tracer.model.errors import refusal, suggestion
from tracer.model.exact.linear import solutions
from tracer.model.exact.numbers import ZERO, in_whole_numbers
from tracer.model.facts.ask import Ask
from tracer.model.facts.standard_form import (
    MOST_CHOICES,
    BasicSolution,
    BasicSolutions,
    BasisTest,
    Conversion,
    DrawnSolutions,
)
from tracer.model.problem import Problem
from tracer.model.solves.standard_form import StandardForm


def conversion(ask: Ask) -> Conversion:
    """The standard form that the solve starts from."""
    return Conversion(asked=ask.part, standard_form=ask.trace.standard_form)


def basic_solutions(ask: Ask) -> DrawnSolutions:
    """Every choice of a basis. Raises `InputError` if they are too many to list."""
    problem, standard_form = ask.problem, ask.trace.standard_form
    columns, size = standard_form.columns, len(standard_form.equations)
    if (count := comb(len(columns), size)) > MOST_CHOICES:
        cause = (
            f"{size} of {len(columns)} columns can be chosen in {count:,} ways, "
            f"and basic-solutions lists at most {MOST_CHOICES}"
        )
        raise refusal(cause, "Ask about one basis with check-basis, or use a smaller problem.")
    choices = combinations(columns, size)
    bases = tuple(_basic_solution(problem, standard_form, basis) for basis in choices)
    answer = BasicSolutions(
        asked=ask.part, standard_form=standard_form, bases=bases, outcome=outcome_of(ask)
    )
    points = [tuple(standard_form.point(each.point).values()) for each in bases if each.point]
    return DrawnSolutions(answer, region_around(problem, points) if ask.with_region else None)


def _basic_solution(
    problem: Problem, standard_form: StandardForm, basis: tuple[str, ...]
) -> BasicSolution:
    found = solutions(standard_form.matrix(basis), standard_form.rhs, len(basis))
    if found.particular is None or found.null is not None:
        return BasicSolution(basis)
    values = dict(zip(basis, found.particular, strict=True))
    point = dict.fromkeys(standard_form.columns, ZERO) | values
    return BasicSolution(
        basis,
        point,
        feasible=all(value >= 0 for value in values.values()),
        degenerate=not all(values.values()),
        objective=problem.value(standard_form.point(point)),
    )


def basis_test(ask: Ask) -> BasisTest:
    """Raises `InputError` unless the part names one column for each equation."""
    standard_form, basis, outcome = ask.trace.standard_form, ask.part.basis or (), outcome_of(ask)
    _check_choice(standard_form, basis)
    test = BasisTest(
        asked=ask.part, standard_form=standard_form, basis=basis, outcome=outcome, singular=True
    )
    matrix, costs = standard_form.matrix(basis), standard_form.costs
    if null := solutions(matrix, standard_form.rhs, len(basis)).null:
        return replace(test, dependence=dict(zip(basis, in_whole_numbers(null), strict=True)))

    solution = _basic_solution(ask.problem, standard_form, basis)
    transposed = list(zip(*matrix, strict=True))
    basic_costs = [costs.get(name, ZERO) for name in basis]
    prices = solutions(transposed, basic_costs, len(basis)).particular or []
    reduced = {name: costs.get(name, ZERO) for name in standard_form.columns if name not in basis}
    for price, equation in zip(prices, standard_form.equations, strict=True):
        for name in reduced:
            reduced[name] -= price * equation.coefficients.get(name, ZERO)
    is_dual_feasible = all(cost >= 0 for cost in reduced.values())
    return replace(
        test,
        singular=False,
        feasible=solution.feasible,
        dual_feasible=is_dual_feasible,
        optimal=solution.feasible and is_dual_feasible,
        at_an_optimum=solution.feasible and solution.objective == outcome.objective,
        values={name: (solution.point or {})[name] for name in basis},
        objective=solution.objective,
        prices=tuple(prices),
        reduced_costs=reduced,
    )


def _check_choice(standard_form: StandardForm, basis: Sequence[str]) -> None:
    columns, size = standard_form.columns, len(standard_form.equations)
    for name in basis:
        if name not in columns:
            raise refusal(f"the standard form has no column {name}", suggestion(name, columns))
        if basis.count(name) > 1:
            raise refusal(f"the basis names {name} twice", "Remove one.")
    if len(basis) != size:
        cause = f"a basis has one column for each equation, which makes {size}, not {len(basis)}"
        raise refusal(cause, f"Choose among {', '.join(columns)}.")
