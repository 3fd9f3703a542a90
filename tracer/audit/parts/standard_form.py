"""Checks the parts that speak of the standard form, by putting their numbers into its equations."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from itertools import combinations
from math import comb

from msgspec.structs import replace

from tracer.audit.certificate import check_outcome
from tracer.audit.compare import expect
from tracer.audit.linear import rank
from tracer.audit.region import check_shown_points, check_sides_and_corners
from tracer.audit.setup import check_standard_form
from tracer.model.errors import AuditError
from tracer.model.exact.numbers import ZERO, dot
from tracer.model.facts.standard_form import (
    BasicSolution,
    BasicSolutions,
    BasisTest,
    Conversion,
    DrawnSolutions,
)
from tracer.model.problem import Problem
from tracer.model.settings.options import Options
from tracer.model.solves.standard_form import StandardForm


def check_conversion(problem: Problem, options: Options, answer: Conversion) -> None:
    """Raise `AuditError` unless the standard form is the problem's."""
    check_standard_form(problem, options, answer.standard_form)


def check_drawn_solutions(problem: Problem, options: Options, facts: DrawnSolutions) -> None:
    """Raise `AuditError` if a basic solution, or the figure of them, is wrong."""
    answer = facts.answer
    check_basic_solutions(problem, options, answer)
    if facts.region:
        check_sides_and_corners(problem, facts.region)
        points = (answer.standard_form.point(each.point) for each in answer.bases if each.point)
        check_shown_points(facts.region, [tuple(point.values()) for point in points])


def check_basic_solutions(problem: Problem, options: Options, answer: BasicSolutions) -> None:
    """Raise `AuditError` unless every choice of a basis is there, with what it gives."""
    standard_form = answer.standard_form
    check_standard_form(problem, options, standard_form)
    check_outcome(problem, answer.outcome)
    choices = combinations(standard_form.columns, len(standard_form.equations))
    for number, basis in enumerate(choices):
        if number == len(answer.bases):
            raise AuditError(f"bases: {', '.join(basis)} is missing")
        found = answer.bases[number]
        right = BasicSolution(basis)
        if not _is_singular(standard_form, basis):
            values = {name: (found.point or {}).get(name, ZERO) for name in basis}
            right = _solution(problem, standard_form, values)
        expect(f"bases[{number}]", found, right)
    count = comb(len(standard_form.columns), len(standard_form.equations))
    expect("the number of bases", len(answer.bases), count)


def check_basis_test(problem: Problem, options: Options, answer: BasisTest) -> None:
    """Raise `AuditError` unless the values, prices and verdicts are those of the basis."""
    standard_form, basis = answer.standard_form, answer.asked.basis or ()
    check_standard_form(problem, options, standard_form)
    check_outcome(problem, answer.outcome)
    expect("the size of the basis", len(basis), len(standard_form.equations))
    right = replace(answer, basis=basis, singular=_is_singular(standard_form, basis))
    if right.singular:
        weights = answer.dependence or {}
        sums = (dot(equation.coefficients, weights) for equation in standard_form.equations)
        if not any(weights.values()) or not weights.keys() <= set(basis) or any(sums):
            raise AuditError("dependence: these multiples of the columns do not add up to zero")
        verdicts = dict.fromkeys(("feasible", "dual_feasible", "optimal", "at_an_optimum"), False)
        expect("the basis", answer, replace(right, **verdicts))
        return

    values = {name: (answer.values or {}).get(name, ZERO) for name in basis}
    solution = _solution(problem, standard_form, values)
    reduced = _reduced_costs(standard_form, answer.prices or ())
    if any(reduced.pop(name) for name in basis):
        raise AuditError("prices: they leave a basic variable a reduced cost")
    is_dual_feasible = min(reduced.values(), default=0) >= 0
    right = replace(
        right,
        feasible=solution.feasible,
        dual_feasible=is_dual_feasible,
        optimal=solution.feasible and is_dual_feasible,
        at_an_optimum=solution.feasible and solution.objective == answer.outcome.objective,
        dependence=None,
        values=values,
        objective=solution.objective,
        reduced_costs=reduced,
    )
    expect("the basis", answer, right)


def _is_singular(standard_form: StandardForm, basis: Sequence[str]) -> bool:
    return rank(standard_form.matrix(basis)) < len(basis)


def _solution(
    problem: Problem, standard_form: StandardForm, values: Mapping[str, Fraction]
) -> BasicSolution:
    """What these basic values mean, once they are seen to solve the equations."""
    if any(dot(each.coefficients, values) != each.rhs for each in standard_form.equations):
        raise AuditError(f"the values of {', '.join(values)} do not solve the equations")
    return BasicSolution(
        basis=tuple(values),
        point={name: values.get(name, ZERO) for name in standard_form.columns},
        feasible=min(values.values(), default=0) >= 0,
        degenerate=0 in values.values(),
        objective=problem.sign * (dot(standard_form.costs, values) + standard_form.constant),
    )


def _reduced_costs(standard_form: StandardForm, prices: Sequence[Fraction]) -> dict[str, Fraction]:
    expect("the number of prices", len(prices), len(standard_form.equations))
    priced = list(zip(prices, standard_form.equations, strict=True))
    return {
        name: standard_form.costs.get(name, ZERO)
        - sum(price * equation.coefficients.get(name, ZERO) for price, equation in priced)
        for name in standard_form.columns
    }
