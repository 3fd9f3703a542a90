"""The dual of a problem as it was written, and its solution from the primal's certificate."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from tracer.model.exact.numbers import ONE, ZERO, dot
from tracer.model.facts.dual import Dual, Side, Slackness
from tracer.model.problem import Constraint, Point, Problem, Relation, Variable
from tracer.model.proof import summands


def dual_of(problem: Problem) -> Dual:
    """The dual, with y1, y2, … for the sides of the constraints and the bounds but signs."""
    sides = {f"y{number}": side for number, side in enumerate(_sides(problem), 1)}
    dual = Problem(
        sense="maximize" if problem.sense == "minimize" else "minimize",
        objective={name: side.limit for name, side in sides.items() if side.limit},
        variables=tuple(_dual_variable(problem, name, side) for name, side in sides.items()),
        constraints=tuple(_dual_constraint(problem, each, sides) for each in problem.variables),
        constant=problem.constant,
    )
    return Dual(dual, tuple(sides.values()))


def slackness(
    problem: Problem, dual: Dual, solution: Point, multipliers: Sequence[Fraction]
) -> Slackness:
    """The dual's optimum, from the multipliers that prove the primal's."""
    parts = summands(problem, multipliers, problem.objective, problem.bounding_relation)
    used = {(part.source, part.relation): part.multiplier for part in parts}
    sides = zip(dual.problem.names, dual.sides, strict=True)
    point = {name: used.get((side.source, side.relation), ZERO) for name, side in sides}
    primal_slacks = (abs(side.limit - dot(_terms(problem, side), solution)) for side in dual.sides)
    rows = zip(problem.names, dual.problem.constraints, strict=True)
    dual_slacks = (
        abs(problem.objective.get(name, ZERO) - dot(row.coefficients, point)) for name, row in rows
    )
    return Slackness(point, dual.problem.value(point), tuple(primal_slacks), tuple(dual_slacks))


def _sides(problem: Problem) -> Iterator[Side]:
    for index, constraint in enumerate(problem.constraints):
        for relation, limit in constraint.sides:
            yield Side(index, relation, limit)
    for variable in problem.variables:
        for relation, limit in variable.sides:
            if relation != _sign(variable):
                yield Side(variable, relation, limit)


def _sign(variable: Variable) -> Relation | None:
    """The relation of its bound at zero, if it has one that is no equation."""
    for relation, limit in variable.sides:
        if limit == 0 and relation != "=":
            return relation
    return None


def _terms(problem: Problem, side: Side) -> dict[str, Fraction]:
    if isinstance(side.source, Variable):
        return {side.source.name: ONE}
    return problem.constraints[side.source].coefficients


def _dual_variable(problem: Problem, name: str, side: Side) -> Variable:
    if side.relation == "=":
        return Variable(name, lower=None, upper=None)
    if side.relation == problem.bounding_relation:
        return Variable(name, lower=ZERO, upper=None)
    return Variable(name, lower=None, upper=ZERO)


def _dual_constraint(problem: Problem, variable: Variable, sides: Mapping[str, Side]) -> Constraint:
    rows = {name: _terms(problem, side) for name, side in sides.items()}
    column = {name: row[variable.name] for name, row in rows.items() if variable.name in row}
    cost, sign = problem.objective.get(variable.name, ZERO), _sign(variable)
    if sign is None:
        return Constraint(column, lower=cost, upper=cost)
    if sign == problem.bounding_relation:
        return Constraint(column, lower=None, upper=cost)
    return Constraint(column, lower=cost, upper=None)
