"""The boxed result, with its certificate as a proof that can be checked by hand."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from tracer.document.blocks import Group, Paragraph, Row, System
from tracer.document.text import Formula, Sign, Styled, Symbol, Text, formula
from tracer.explain.formulas import RELATION_SIGNS, added, linear, symbol, vector, within
from tracer.explain.narrator import LONGEST_VECTOR, Narrator
from tracer.explain.systems import CHECKED_VALUES, Line, cells, system
from tracer.explain.words import Field, joined
from tracer.model.exact.numbers import dot
from tracer.model.problem import REVERSED, Point, Range, Relation, Variable
from tracer.model.proof import Summand, crossing, right_side, summands
from tracer.model.solves.trace import Certificate


def result_box(n: Narrator) -> Group:
    """The result with its proof."""
    certificate = n.trace.certificate or Certificate()
    if certificate.duals is not None:
        blocks = _optimal(n, certificate.duals)
    elif certificate.farkas is not None:
        blocks = _infeasible(n, certificate.farkas)
    elif certificate.point is not None and certificate.ray is not None:
        blocks = _unbounded(n, certificate.point, certificate.ray)
    else:
        blocks = iter([Paragraph(n.say("cycling.remedy"))])
    return Group((verdict(n), *blocks), boxed=True)


def verdict(n: Narrator) -> Paragraph:
    outcome = Styled("strong", n.say(f"result.{n.trace.status}"))
    relaxed = n.say("result.relaxed") if n.problem.integers else ()
    return Paragraph((Styled("accent", joined([outcome, _outcome_in_short(n), relaxed])),))


def _outcome_in_short(n: Narrator) -> Text:
    solution, best = n.trace.solution, n.trace.objective
    if solution is not None and best is not None:
        where = n.equalities(solution) if len(solution) <= LONGEST_VECTOR else n.point(solution)
        return joined([where, formula(n.z, "=", best)], ", ")
    if cycle := n.trace.steps[-1].cycle:
        return n.say("cycling.verdict", pivots=n.iterations[-1] - n.iterations[cycle.back_to])
    if n.trace.status == "infeasible":
        return n.say("infeasible.verdict")
    return n.say(f"unbounded.{n.problem.sense}", z=n.z)


def _optimal(n: Narrator, duals: Sequence[Fraction]) -> Iterator[Paragraph | System]:
    problem, best = n.problem, n.trace.objective
    assert best is not None
    relation: Relation = ">=" if problem.sign > 0 else "<="
    parts = summands(problem, duals, problem.objective, relation)
    if problem.objective:
        yield from _sum_of_rows(n, duals, parts, problem.objective, relation)
        left = formula(added([(Fraction(1), n.z), (-problem.constant, None)]))
        bound = formula(n.z, RELATION_SIGNS[relation], best)
        proof = n.say("optimal.proof", left=left, bound=bound, value=best)
    else:
        proof = n.say("optimal.constant", value=formula(n.z, "=", best))
    if n.trace.other_optima:
        yield from (Paragraph(proof, exact=True), Paragraph(uniqueness(n)))
    else:
        yield Paragraph(joined([proof, uniqueness(n)]), exact=True)


def uniqueness(n: Narrator) -> Text:
    """Whether other points are optimal too, and which."""
    if not n.trace.other_optima:
        return n.say("optimal.unique" if n.problem.objective else "optimal.only_point")
    others = [
        n.say("optimal.endless" if other.endless else "optimal.segment", point=n.point(other.point))
        for other in n.trace.other_optima
    ]
    return joined([n.say("optimal.not_unique"), *others])


def _infeasible(n: Narrator, farkas: Sequence[Fraction]) -> Iterator[Paragraph | System]:
    if proof := crossed_limits(n):
        yield Paragraph(proof)
    else:
        yield from _sum_of_rows(n, farkas, summands(n.problem, farkas, {}, "<="), {}, "<=")
        yield Paragraph(n.say("infeasible.proof"))


def crossed_limits(n: Narrator) -> Text:
    """The proof from a lower limit that is above its upper one, if there is such a pair."""
    crossed = crossing(n.problem)
    if crossed is None:
        return ()
    if isinstance(crossed, Variable):
        return n.say("infeasible.bounds", bounds=within(symbol(crossed.name), crossed))
    row = n.problem.constraints[crossed]
    sides = within(linear(row.coefficients), row)
    return n.say("infeasible.sides", number=crossed + 1, sides=sides)


def _sum_of_rows(
    n: Narrator,
    multipliers: Sequence[Fraction],
    parts: Sequence[Summand],
    total: Point,
    relation: Relation,
) -> Iterator[Paragraph | System]:
    """The multiplied constraints and bounds, set out as a column sum."""
    kinds = {"bounds" if isinstance(part.source, Variable) else "constraints" for part in parts}
    key = f"sum.{'both' if len(kinds) == 2 else kinds.pop()}"
    if not (1 < len(multipliers) <= LONGEST_VECTOR and any(multipliers)):
        text = [n.say(key, len(parts))]
    elif len(parts) > 1:
        text = [n.say(f"{key}.by", multipliers=vector(multipliers))]
    else:
        text = [n.say(key, 1), n.say("sum.multipliers", multipliers=vector(multipliers))]
    if any(part.multiplier < 0 and part.relation != "=" for part in parts):
        text.append(n.say("sum.reversal"))
    yield Paragraph(joined(text), exact=True)

    lines = [
        Line(
            n.say("sum.times", multiplier=part.multiplier, source=source_of(n, part)),
            {name: part.multiplier * a for name, a in part.coefficients.items()},
            RELATION_SIGNS[part.relation if part.multiplier > 0 else REVERSED[part.relation]],
            part.multiplier * part.limit,
            rule_after=len(parts) > 1 and part is parts[-1],
        )
        for part in parts
    ]
    if len(parts) > 1:
        lines.append(Line(n.say("sum.total"), total, sign_of(parts, relation), right_side(parts)))
    yield system(n.problem.names, lines)


def sign_of(parts: Sequence[Summand], relation: Relation) -> Sign:
    """Of their sum, which is an equation if they all are."""
    return "=" if all(part.relation == "=" for part in parts) else RELATION_SIGNS[relation]


def source_of(n: Narrator, part: Summand) -> Text:
    if isinstance(part.source, Variable):
        return n.bound(part.source.name, part.relation, part.limit)
    return n.constraint(part.source, part.relation)


def _unbounded(n: Narrator, start: Point, ray: Point) -> Iterator[Paragraph | System]:
    problem, t = n.problem, n.t
    non_negative = formula(t, "≥", Fraction(0))
    lead = n.say("unbounded.ray", point=n.point(start), ray=vector(ray.values()), t=non_negative)
    yield Paragraph(lead, exact=True)

    def row(left: Formula | Symbol, at: Fraction, change: Fraction, *rest: Field) -> Row:
        return Row(cells(left, formula("="), added([(at, None), (change, t)]), *rest))

    rows = [
        row(symbol(v.name), start[v.name], ray[v.name], *_limits(v), ()) for v in problem.variables
    ]
    for number, constraint in enumerate(problem.constraints, 1):
        terms, tag = (
            constraint.coefficients,
            Styled("muted", n.say("constraint.tag", number=number)),
        )
        rows.append(
            row(linear(terms), dot(terms, start), dot(terms, ray), *_limits(constraint), tag)
        )
    yield System(CHECKED_VALUES, tuple(rows))
    along = added([(problem.value(start), None), (dot(problem.objective, ray), t)])
    objective = formula(n.z, "=", along)
    yield Paragraph(n.say(f"unbounded.proof.{problem.sense}", objective=objective, t=t))


def _limits(limits: Range) -> tuple[Field, Field]:
    """What a value along the ray must satisfy. An equation's value already says so."""
    sides = limits.sides
    if len(sides) == 2:
        return formula("∈"), formula("[", sides[0][1], ",", sides[1][1], "]")
    if not sides or limits.fixed:
        return (), ()
    sign: Sign = RELATION_SIGNS[sides[0][0]]
    return formula(sign), sides[0][1]
