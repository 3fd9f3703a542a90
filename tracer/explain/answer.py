"""The result for a marker, with its certificate in one sentence."""

from collections.abc import Iterator, Sequence

from tracer.document.blocks import Paragraph
from tracer.document.text import Text, formula
from tracer.explain.formulas import RELATION_SIGNS, linear, vector
from tracer.explain.narrator import Narrator
from tracer.explain.result import crossed_limits, sign_of, source_of, uniqueness, verdict
from tracer.explain.words import joined
from tracer.model.problem import Point, Relation
from tracer.model.proof import Summand, right_side, summands
from tracer.model.solves.trace import Certificate


def answer(n: Narrator) -> Iterator[Paragraph]:
    yield verdict(n)
    if n.trace.certificate is None:
        return
    proof = _proof(n, n.trace.certificate)
    if n.trace.status == "optimal":
        proof = joined([proof, uniqueness(n)])
    yield Paragraph(proof, exact=True)


def _proof(n: Narrator, certificate: Certificate) -> Text:
    problem, best = n.problem, n.trace.objective
    if certificate.point is not None and certificate.ray is not None:
        ray = vector(certificate.ray.values())
        return n.say("answer.ray", point=n.point(certificate.point), ray=ray)
    if best is None:
        return crossed_limits(n) or _falsehood(n, certificate)
    if not problem.objective:
        return n.say("optimal.constant", value=formula(n.z, "=", best))
    relation: Relation = ">=" if problem.sign > 0 else "<="
    parts = summands(problem, certificate.duals or (), problem.objective, relation)
    bound = formula(n.z, RELATION_SIGNS[relation], best)
    return n.say("answer.optimal", sum=_sum(n, parts, problem.objective, relation), bound=bound)


def _falsehood(n: Narrator, certificate: Certificate) -> Text:
    parts = summands(n.problem, certificate.farkas or (), {}, "<=")
    return n.say("answer.infeasible", sum=_sum(n, parts, {}, "<="))


def _sum(n: Narrator, parts: Sequence[Summand], left: Point, relation: Relation) -> Text:
    multiples = (
        n.say("answer.multiple", source=source_of(n, part), multiplier=part.multiplier)
        for part in parts
    )
    total = formula(linear(left), sign_of(parts, relation), right_side(parts))
    return n.say("answer.sum", len(parts), multiples=n.say.listing(multiples), total=total)
