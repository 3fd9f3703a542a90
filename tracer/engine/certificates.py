"""Carries a last tableau's proof back to the problem as the user wrote it."""

from collections.abc import Mapping
from fractions import Fraction

from tracer.model.numbers import ZERO
from tracer.model.problem import Problem
from tracer.model.standard_form import StandardForm
from tracer.model.tableau import Tableau
from tracer.model.trace import Certificate


def duals(problem: Problem, form: StandardForm, prices: Mapping[int, Fraction]) -> Certificate:
    return Certificate(duals=_by_constraint(problem, form, prices, problem.sign))


def farkas(problem: Problem, form: StandardForm, prices: Mapping[int, Fraction]) -> Certificate:
    return Certificate(farkas=_by_constraint(problem, form, prices, -1))


def ray(form: StandardForm, tableau: Tableau, entering: str) -> Certificate:
    direction = form.direction(tableau.direction(entering))
    return Certificate(point=form.point(tableau.values()), ray=direction)


def _by_constraint(
    problem: Problem, form: StandardForm, prices: Mapping[int, Fraction], sign: int
) -> tuple[Fraction, ...]:
    """The two sides of a constraint add up, a dropped row has 0, and bounds need no number."""
    totals = [ZERO] * len(problem.constraints)
    for number, price in prices.items():
        equation = form.equations[number]
        if equation.constraint is not None:
            totals[equation.constraint] += sign * (-price if equation.negated else price)
    return tuple(totals)
