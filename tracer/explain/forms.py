"""Lays out a step and its reasons in the chosen form: tableau, revised or matrix."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction

from tracer.document.blocks import Array, Block, Display, Paragraph, Row, System
from tracer.document.text import Formula, Styled, Symbol, Text, formula
from tracer.explain.formulas import added, number, symbol, vector
from tracer.explain.grids import tableau_grid
from tracer.explain.inverse_grids import B_INVERSE, X_B, inverse_grid, priced_grid
from tracer.explain.narrator import Narrator, Stage
from tracer.explain.reasons import Told
from tracer.explain.systems import CHECKED_VALUES, cells
from tracer.explain.words import Field, as_text, joined
from tracer.model.numbers import ZERO
from tracer.model.steps import Step, Working
from tracer.model.tableau import Tableau

_B, _N, _C_B, _C_N = Symbol("B"), Symbol("N"), Symbol("c", "B"), Symbol("c", "N")


def shown_in_its_form(n: Narrator, index: int, tableau: Tableau, told: Told) -> Iterator[Block]:
    step, form = n.trace.steps[index], n.trace.options.form
    if form == "tableau":
        yield tableau_grid(n, step, tableau)
    if step.working is None:
        yield Paragraph(joined(told))
    elif form == "revised":
        yield from _revised(n, index, tableau, step.working, told)
    else:
        yield from _from_scratch(n, step, tableau, step.working, told)


def _array(label: Iterable[Formula | Symbol], rows: Iterable[Iterable[Field]]) -> Array:
    equalities = formula(*(part for each in label for part in (each, formula("="))))
    return Array((equalities,), tuple(tuple(map(as_text, row)) for row in rows))


def _paragraph(*texts: Text) -> Iterator[Paragraph]:
    if text := joined(texts):
        yield Paragraph(text)


def _values(tableau: Tableau) -> list[Array]:
    names = _array([X_B], ([symbol(basic)] for basic in tableau.basis))
    return [names, Array((formula("="),), tuple((as_text(x),) for x in tableau.values().values()))]


def _original(n: Narrator, step: Step, names: Sequence[str]) -> list[list[Fraction]]:
    return [[terms.get(name, ZERO) for name in names] for terms in n.trace.rows(step.phase)]


def _revised(
    n: Narrator, index: int, tableau: Tableau, working: Working, told: Told
) -> Iterator[Block]:
    step, explicit = n.trace.steps[index], n.trace.options.inverse == "explicit"
    kept = list(held(n, step, working))
    if not explicit:
        yield Paragraph(_history(n, index, working))
    if step.basis:
        prices = _array([n.p, formula(_C_B, B_INVERSE)], [working.prices])
        yield Display((*_values(tableau), *kept, prices))
    if working.priced or working.row:
        yield priced_grid(n, step, working)
    if not step.entering or not step.basis:
        yield from _paragraph(*told)
        return
    column = vector(entry for (entry,) in _original(n, step, [step.entering]))
    a_j = n.indexed("A", step.entering)
    u = formula(n.u, "=", B_INVERSE, a_j, "=", vector(working.column or ()))
    solved = n.say("revised.column", u=u, column=formula(a_j, "=", column))
    by_row = working.row is not None or step.dual_leaving is not None
    stage = Stage.PIVOT if by_row else Stage.RATIOS
    early = (told.preface, told.selection, told.test if by_row else ())
    yield Paragraph(joined([*early, n.revealed(stage, solved)]))
    yield inverse_grid(n, step, tableau, stage)
    for q in update(n, index):
        name = _q(n, index)
        closing = n.say("revised.update", q=name, u=n.u, inverse=formula(name, B_INVERSE))
        yield from _paragraph(() if by_row else told.test, n.revealed(Stage.PIVOT, closing))
        yield Display((q,), n.stage(Stage.PIVOT))
    if not step.leaving:
        yield from _paragraph(told.test)


def _q(n: Narrator, index: int) -> Symbol:
    return Symbol("Q", "" if n.trace.options.inverse == "explicit" else str(n.iterations[index]))


def update(n: Narrator, index: int) -> Iterator[Array]:
    """The matrix Q of a pivot: the identity, with the row operations' factors in one column."""
    step = n.trace.steps[index]
    if step.leaving and (factors := step.row_operations):
        at, size = step.basis.index(step.leaving), range(len(step.basis))
        rows = ([factors[i + 1] if j == at else Fraction(i == j) for j in size] for i in size)
        yield _array([_q(n, index)], rows)


def held(n: Narrator, step: Step, working: Working) -> Iterator[Array]:
    """The inverse or the factors, where they are new."""
    if working.updates:
        return
    if working.inverse:
        earlier = [] if n.trace.options.inverse == "explicit" else [Symbol("B", "0", "-1")]
        yield _array(earlier or [B_INVERSE], working.inverse)
    if working.factors:
        yield _array([Symbol("B", "0")], _original(n, step, step.basis))
        yield _array([Symbol("L")], working.factors.lower)
        yield _array([Symbol("U")], working.factors.upper)


def _history(n: Narrator, index: int, working: Working) -> Text:
    base, iteration = Symbol("B", "0"), n.iterations[index]
    if working.updates:
        since = (Symbol("Q", str(iteration - k)) for k in range(1, working.updates + 1))
        product = formula(B_INVERSE, "=", *since, Symbol("B", "0", "-1"))
        return n.say("revised.product", product=product)
    if working.factors is None:
        return n.say("revised.inverted", base=base)
    order = working.factors.order
    if list(order) == sorted(order):
        return n.say("revised.factored", base=base)
    return n.say("revised.reordered", base=base, order=vector(Fraction(i + 1) for i in order))


def _from_scratch(
    n: Narrator, step: Step, tableau: Tableau, working: Working, told: Told
) -> Iterator[Block]:
    others = [name for name in step.columns if name not in step.basis]
    costs = n.trace.costs(step.phase)
    arrays = [
        _array([_B], _original(n, step, step.basis)),
        _array([_N], _original(n, step, others)),
        _array([B_INVERSE], working.inverse or ()),
        *_values(tableau),
        _array([_C_B], [[costs.get(name, ZERO) for name in step.basis]]),
        _array([_C_N], [[costs.get(name, ZERO) for name in others]]),
    ]
    if filled := tuple(array for array in arrays if array.rows and array.rows[0]):
        yield Display(filled)
    priced: Text = ()
    if others and len(working.priced) == len(others):
        reduced = formula(Symbol("c", "N", bar=True), "=", _C_N, "−", _C_B, B_INVERSE, _N, "=")
        values = formula(reduced, vector(map(number, working.priced.values())))
        priced = n.say("matrix.priced", len(others), names=n.variables(others), costs=values)
    elif others:
        priced = n.say("matrix.columns", len(others), names=n.variables(others))
    selection = step.selection
    if working.row or (selection and selection.scores):
        yield from _paragraph(priced)
        yield priced_grid(n, step, working)
        priced = ()
    if not step.entering:
        yield from _paragraph(priced, *told)
        return
    yield from _move(
        n, step, tableau, step.entering, joined([priced, told.preface, told.selection]), told.test
    )


def _move(
    n: Narrator, step: Step, tableau: Tableau, entering: str, lead: Text, test: Text
) -> Iterator[Block]:
    """The basic direction, how far it may be followed, and where it leads."""
    changes, values = tableau.direction(entering), tableau.values()
    is_primal = not step.dual_leaving and step.kind != "drive-out"
    stage = Stage.RATIOS if is_primal else Stage.PIVOT
    direction = n.say(
        "matrix.direction",
        name=symbol(entering),
        basic=formula(Symbol(n.d.base, "B"), "=", "−", B_INVERSE, n.indexed("A", entering)),
        d=formula(n.d, "=", vector(changes.get(name, ZERO) for name in step.columns)),
    )
    tested = n.say("matrix.test", test=formula(X_B, "+", n.theta, Symbol(n.d.base, "B"), "≥", ZERO))
    has_test = is_primal and bool(step.basis)
    yield Paragraph(
        joined(
            [
                lead,
                () if is_primal else test,
                n.revealed(stage, joined([direction, tested if has_test else ()])),
            ]
        )
    )
    if has_test:
        yield _inequalities(n, step, values, changes)
    moved: Text = ()
    if step.leaving:
        distance = values[step.leaving] / -changes[step.leaving]
        point = vector(values.get(x, ZERO) + distance * changes.get(x, ZERO) for x in step.columns)
        new = formula(Symbol("x"), "+", n.theta, n.d, "=", point)
        moved = n.say("matrix.moved", step=formula(n.theta, "=", distance), point=new)
        if not is_primal:  # no ratio test has given the step
            along = added([(values[step.leaving], None), (changes[step.leaving], n.theta)])
            zero = n.say("matrix.reaches", value=formula(symbol(step.leaving), "=", along))
            moved = joined([zero, moved])
    yield from _paragraph(test if is_primal else (), n.revealed(Stage.PIVOT, moved))


def _inequalities(
    n: Narrator, step: Step, values: dict[str, Fraction], changes: dict[str, Fraction]
) -> System:
    ratios = step.leaving_choice.ratios if step.leaving_choice else {}
    rows = []
    for basic, value in values.items():
        limit: Field = Styled("muted", n.say("tableau.no_limit"))
        if basic in ratios:
            limit = formula(n.theta, "≤", ratios[basic])
        along = added([(value, None), (changes[basic], n.theta)])
        rows.append(Row(cells(symbol(basic), formula("="), along, formula("≥"), ZERO, limit)))
    return System(CHECKED_VALUES, tuple(rows), stage=n.stage(Stage.RATIOS))
