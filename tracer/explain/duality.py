"""The dual of the problem as it was written, and complementary slackness."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction

from tracer.document.blocks import Block, Group, Heading, Paragraph, System
from tracer.document.text import Text, formula
from tracer.explain.formulas import RELATION_SIGNS, point, symbol
from tracer.explain.narrator import Narrator
from tracer.explain.programmes import Objective, bounds_of, programme
from tracer.explain.systems import Line, table
from tracer.explain.words import joined
from tracer.model.exact.numbers import ONE, ZERO, dot
from tracer.model.problem import Relation, Variable
from tracer.model.proof import summands


@dataclass(frozen=True)
class _Row:
    """A side of a constraint, or a bound that is more than a sign. Each has a dual variable."""

    source: int | Variable
    terms: Mapping[str, Fraction]
    relation: Relation
    limit: Fraction
    label: Text


def duality(n: Narrator) -> Iterator[Block]:
    rows = {f"{n.dual_letter}{k}": row for k, row in enumerate(_rows(n), 1)}
    yield Heading(1, n.say("dual.heading"))
    plain_rows = len(rows) == len(n.problem.constraints)
    owners = (n.say("dual.owner", name=symbol(y), row=row.label) for y, row in rows.items())
    intro = (
        n.say("dual.intro") if plain_rows else n.say("dual.owners", owners=n.say.listing(owners))
    )
    yield Group((Paragraph(intro), _dual_programme(n, rows)))
    if n.trace.status == "optimal":
        yield from _slackness(n, rows)
    else:
        yield Paragraph(n.say(f"dual.{n.trace.status}"))


def _sign(variable: Variable) -> Relation | None:
    return next((side for side, limit in variable.sides if limit == 0 and side != "="), None)


def _rows(n: Narrator) -> Iterator[_Row]:
    for i, row in enumerate(n.problem.constraints):
        for side, limit in row.sides:
            yield _Row(i, row.coefficients, side, limit, n.constraint(i, side))
    for variable in n.problem.variables:
        for side, limit in variable.sides:
            if side != _sign(variable):
                label = n.bound(variable.name, side, limit)
                yield _Row(variable, {variable.name: ONE}, side, limit, label)


def _column(rows: Mapping[str, _Row], name: str) -> dict[str, Fraction]:
    return {y: row.terms[name] for y, row in rows.items() if name in row.terms}


def _dual_programme(n: Narrator, rows: Mapping[str, _Row]) -> System:
    problem = n.problem
    natural = ">=" if problem.sign > 0 else "<="
    duals = [
        Variable(
            y,
            lower=ZERO if row.relation == natural else None,
            upper=ZERO if row.relation not in (natural, "=") else None,
        )
        for y, row in rows.items()
    ]
    lines = []
    for variable in problem.variables:
        sign = _sign(variable)
        relation: Relation = "=" if sign is None else "<=" if sign == natural else ">="
        cost, tag = (
            problem.objective.get(variable.name, ZERO),
            formula("(", symbol(variable.name), ")"),
        )
        lines.append(
            Line((), _column(rows, variable.name), RELATION_SIGNS[relation], cost, tag=(tag,))
        )
    limits = {y: row.limit for y, row in rows.items() if row.limit}
    objective = Objective(
        "maximize" if problem.sign > 0 else "minimize", None, limits, problem.constant
    )
    return programme(n, list(rows), objective, lines, bounds_of(n, duals))


def _slackness(n: Narrator, rows: Mapping[str, _Row]) -> Iterator[Block]:
    problem, solution, certificate = n.problem, n.trace.solution, n.trace.certificate
    assert solution is not None
    assert certificate is not None
    parts = summands(
        problem, certificate.duals or (), problem.objective, ">=" if problem.sign > 0 else "<="
    )
    used = {(part.source, part.relation): part.multiplier for part in parts}
    duals = {y: used.get((row.source, row.relation), ZERO) for y, row in rows.items()}
    value = sum((duals[y] * row.limit for y, row in rows.items()), problem.constant)
    reached = n.say("dual.optimal", point=point(duals), value=value) if duals else ()
    slacks = (
        (row.label, abs(row.limit - dot(row.terms, solution)), formula(symbol(y), "=", duals[y]))
        for y, row in rows.items()
    )
    surpluses = (
        (
            n.say("dual.constraint", name=symbol(x)),
            abs(problem.objective.get(x, ZERO) - dot(_column(rows, x), duals)),
            formula(symbol(x), "=", solution[x]),
        )
        for x in problem.names
    )
    grid = table(
        [n.say("dual.slack"), n.say("dual.partner")], [*slacks, *surpluses], n.family("slackness")
    )
    text = Paragraph(joined([reached, n.say("dual.slackness.how")]))
    yield Group((Heading(2, n.say("dual.slackness")), text, grid))
