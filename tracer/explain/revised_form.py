"""A step of the revised form: the inverse, the prices, one column and the update."""

from collections.abc import Iterator
from fractions import Fraction

from tracer.document.blocks import Array, Block, Display, Paragraph
from tracer.document.text import Symbol, Text, formula
from tracer.explain.arrays import C_B, array, basic_solution, original_columns
from tracer.explain.formulas import vector
from tracer.explain.inverse_grids import inverse_grid, priced_grid
from tracer.explain.letters import B_INVERSE, A, B, L, Q, U
from tracer.explain.narrator import Narrator, Stage
from tracer.explain.reasons import Told
from tracer.explain.tableau_parts import updated_column
from tracer.explain.words import joined, paragraph
from tracer.model.solves.steps import Step, Working
from tracer.model.solves.tableau import Tableau


def revised_step(
    n: Narrator, index: int, tableau: Tableau, working: Working, told: Told
) -> Iterator[Block]:
    step, explicit = n.trace.steps[index], n.trace.options.inverse == "explicit"
    kept = list(held(n, step, working))
    # In brief, the factors of a product belong to steps that are not shown.
    if not explicit and (n.trace.options.detail == "full" or not working.updates):
        yield Paragraph(history(n, index, working))
    if step.basis:
        prices = array([n.p, formula(C_B, B_INVERSE)], [working.prices])
        yield Display((*basic_solution(n, tableau), *kept, prices))
    if working.priced or working.row:
        yield priced_grid(n, step, working)
    if not step.entering or not step.basis:
        yield from paragraph(*told)
        return
    column = vector(entry for (entry,) in original_columns(n, step, [step.entering]))
    a_j = n.indexed(A, step.entering)
    u = formula(updated_column(n, step.entering), "=", vector(working.column or ()))
    solved = n.say("revised.column", u=u, column=formula(a_j, "=", column))
    by_row = working.row is not None or step.dual_leaving is not None
    stage = Stage.PIVOT if by_row else Stage.RATIOS
    early = (told.preface, told.selection, told.test if by_row else ())
    yield Paragraph(joined([*early, n.revealed(stage, solved)]))
    yield inverse_grid(n, step, tableau, stage)
    for q in update(n, index):
        name = _q(n, index)
        closing = n.say("revised.update", q=name, u=n.u, inverse=formula(name, B_INVERSE))
        yield from paragraph(() if by_row else told.test, n.revealed(Stage.PIVOT, closing))
        yield Display((q,), n.stage(Stage.PIVOT))
    if not step.leaving:
        yield from paragraph(told.test)


def _q(n: Narrator, index: int) -> Symbol:
    return Q.sub("" if n.trace.options.inverse == "explicit" else str(n.iterations[index]))


def update(n: Narrator, index: int) -> Iterator[Array]:
    """The matrix Q of a pivot: the identity, with the row operations' factors in one column."""
    step = n.trace.steps[index]
    if step.leaving and (factors := step.row_operations):
        at, size = step.basis.index(step.leaving), range(len(step.basis))
        rows = ([factors[i + 1] if j == at else Fraction(i == j) for j in size] for i in size)
        yield array([_q(n, index)], rows)


def held(n: Narrator, step: Step, working: Working) -> Iterator[Array]:
    """The inverse or the factors, where they are new."""
    if working.updates:
        return
    if working.inverse:
        earlier = [] if n.trace.options.inverse == "explicit" else [B_INVERSE.sub("0")]
        yield array(earlier or [B_INVERSE], working.inverse)
    if working.factors:
        yield array([B.sub("0")], original_columns(n, step, step.basis))
        yield array([L], working.factors.lower)
        yield array([U], working.factors.upper)


def history(n: Narrator, index: int, working: Working) -> Text:
    """How the inverse of this step follows from the last one that was worked out afresh."""
    base, iteration = B.sub("0"), n.iterations[index]
    if working.updates:
        since = (Q.sub(str(iteration - k)) for k in range(1, working.updates + 1))
        product = formula(B_INVERSE, "=", *since, B_INVERSE.sub("0"))
        return n.say("revised.product", product=product)
    if working.factors is None:
        return n.say("revised.inverted", base=base)
    order = working.factors.order
    if list(order) == sorted(order):
        return n.say("revised.factored", base=base)
    return n.say("revised.reordered", base=base, order=vector(Fraction(i + 1) for i in order))
