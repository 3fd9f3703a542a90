"""Checks a dual by transposing the problem afresh, and its optimum by weak duality."""

from fractions import Fraction

from tracer.audit.certificate import check_feasible
from tracer.audit.compare import expect
from tracer.model.errors import AuditError
from tracer.model.exact.numbers import ZERO, dot
from tracer.model.facts.dual import Dual, Slackness
from tracer.model.problem import Point, Problem, Range, Relation, Variable

# Which way a relation points. A minimum's dual variable has its side's sign.
_SIGN: dict[Relation, int] = {">=": 1, "=": 0, "<=": -1}


def check_dual(problem: Problem, dual: Dual) -> None:
    """Raise `AuditError` unless this is the problem's dual."""
    expect("the dual: its sign", dual.problem.sign, -problem.sign)
    expect("the dual: its constant", dual.problem.constant, problem.constant)
    expect("the dual: its number of variables", len(dual.problem.variables), len(dual.sides))
    expect("the dual: its number of rows", len(dual.problem.constraints), len(problem.variables))
    for index, row in enumerate(problem.constraints):
        if _without_a_variable(dual, index, row):
            raise AuditError(f"the dual lacks a variable for constraint {index + 1}")

    rows = {}
    for variable, side in zip(dual.problem.variables, dual.sides, strict=True):
        place = f"the dual: {variable.name}"
        rows[variable.name] = side.terms(problem)
        expect(f"{place}, its cost", dual.problem.objective.get(variable.name, ZERO), side.limit)
        expect(f"{place}, its sign", _sign(variable.sides), problem.sign * _SIGN[side.relation])

    for variable, row in zip(problem.variables, dual.problem.constraints, strict=True):
        name, place = variable.name, f"the dual: the row of {variable.name}"
        column = {y: terms[name] for y, terms in rows.items() if name in terms}
        expect(place, row.coefficients, column)
        sign = -problem.sign * _sign(_without_a_variable(dual, variable, variable))
        sides = [(_SIGN[relation], limit) for relation, limit in row.sides]
        expect(f"{place}, its side", sides, [(sign, problem.objective.get(name, ZERO))])


def check_slackness(problem: Problem, solution: Point, dual: Dual, found: Slackness) -> None:
    """Raise `AuditError` unless the point is optimal for the dual, and the slacks are true."""
    check_feasible(dual.problem, found.point, "the dual's point")
    expect("the dual's value", found.value, dual.problem.value(found.point))
    expect("the dual's value", found.value, problem.value(solution))
    primal = (abs(dot(side.terms(problem), solution) - side.limit) for side in dual.sides)
    expect("the primal slacks", found.primal_slacks, tuple(primal))
    rows = dual.problem.constraints
    duals = (abs(dot(row.coefficients, found.point) - row.sides[0][1]) for row in rows)
    expect("the dual slacks", found.dual_slacks, tuple(duals))


def _without_a_variable(
    dual: Dual, source: int | Variable, limits: Range
) -> tuple[tuple[Relation, Fraction], ...]:
    """The sides of a constraint or bound that have no dual variable."""
    used = {(side.relation, side.limit) for side in dual.sides if side.source == source}
    if not used <= set(limits.sides):
        raise AuditError("the dual has a variable for a side that the problem lacks")
    return tuple(side for side in limits.sides if side not in used)


def _sign(sides: tuple[tuple[Relation, Fraction], ...]) -> int:
    """1 for just `>= 0`, -1 for just `<= 0`, and 0 for no side at all."""
    match sides:
        case ():
            return 0
        case ((">=" | "<=" as relation, limit),) if limit == 0:
            return _SIGN[relation]
    raise AuditError("the dual takes a bound for a mere sign")
