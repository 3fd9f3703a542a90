"""An inverse that is held as a product, or as LU factors, since it was last worked out afresh."""

from fractions import Fraction

from tracer.document.blocks import Array
from tracer.document.text import Text, formula
from tracer.explain.notation.formulas import vector
from tracer.explain.notation.letters import B_INVERSE, B, L, Q, U
from tracer.explain.notation.notation import Notation
from tracer.explain.revised.arrays import array, original_columns
from tracer.explain.work import Work
from tracer.model.solves.steps import Step
from tracer.model.solves.working import Working

_BASE, _BASE_INVERSE = B.sub("0"), B_INVERSE.sub("0")


def fresh_factors(work: Work, step: Step, working: Working) -> list[Array]:
    """The inverse or the factors, where they are new."""
    if working.updates:
        return []
    if working.factors:
        return [
            array([_BASE], original_columns(work.trace, step, step.basis)),
            array([L], working.factors.lower),
            array([U], working.factors.upper),
        ]
    return [array([_BASE_INVERSE], working.inverse)] if working.inverse else []


def history(work: Work, notation: Notation, index: int, working: Working) -> Text:
    """How the inverse of this step follows from the last one that was worked out afresh."""
    say, iteration = notation.say, work.iterations[index]
    if working.updates:
        since = (Q.sub(str(iteration - back)) for back in range(1, working.updates + 1))
        return say("revised.product", product=formula(B_INVERSE, "=", *since, _BASE_INVERSE))
    if working.factors is None:
        return say("revised.inverted", base=_BASE)
    order = working.factors.order
    if list(order) == sorted(order):
        return say("revised.factored", base=_BASE)
    return say("revised.reordered", base=_BASE, order=vector(Fraction(i + 1) for i in order))
