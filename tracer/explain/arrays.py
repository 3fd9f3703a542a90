"""The labelled matrices that the revised and matrix forms both show."""

from collections.abc import Iterable, Sequence
from fractions import Fraction

from tracer.document.blocks import Array
from tracer.document.text import Formula, Symbol, formula
from tracer.explain.formulas import symbol
from tracer.explain.letters import COST, B
from tracer.explain.narrator import Narrator
from tracer.explain.words import Field, as_text
from tracer.model.exact.numbers import ZERO
from tracer.model.solves.steps import Step
from tracer.model.solves.tableau import Tableau

C_B = COST.sub(B)


def array(label: Iterable[Formula | Symbol], rows: Iterable[Iterable[Field]]) -> Array:
    equalities = formula(*(part for each in label for part in (each, formula("="))))
    return Array((equalities,), tuple(tuple(map(as_text, row)) for row in rows))


def basic_solution(n: Narrator, tableau: Tableau) -> list[Array]:
    names = array([n.x_b], ([symbol(basic)] for basic in tableau.basis))
    return [names, Array((formula("="),), tuple((as_text(x),) for x in tableau.values().values()))]


def original_columns(n: Narrator, step: Step, names: Sequence[str]) -> list[list[Fraction]]:
    return [[terms.get(name, ZERO) for name in names] for terms in n.trace.rows(step.phase)]
