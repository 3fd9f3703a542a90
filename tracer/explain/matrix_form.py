"""A step of the matrix form: B and N afresh, the basic direction, and the new point."""

from collections.abc import Iterator
from fractions import Fraction

from tracer.document.blocks import Block, Display, Paragraph, Row, System
from tracer.document.text import Styled, Symbol, Text, formula
from tracer.explain.arrays import C_B, array, basic_solution, original_columns
from tracer.explain.formulas import added, number, symbol, vector
from tracer.explain.inverse_grids import priced_grid
from tracer.explain.letters import B_INVERSE, COST, REDUCED_COST, B, N, X
from tracer.explain.narrator import Narrator, Stage
from tracer.explain.reasons import Told
from tracer.explain.systems import CHECKED_VALUES, cells
from tracer.explain.tableau_parts import updated_column
from tracer.explain.words import Field, joined, paragraph
from tracer.model.exact.numbers import ZERO
from tracer.model.solves.steps import Step, Working
from tracer.model.solves.tableau import Tableau

_C_N = COST.sub(N)


def matrix_step(
    n: Narrator, step: Step, tableau: Tableau, working: Working, told: Told
) -> Iterator[Block]:
    others = [name for name in step.columns if name not in step.basis]
    costs = n.trace.costs(step.phase)
    arrays = [
        array([B], original_columns(n, step, step.basis)),
        array([N], original_columns(n, step, others)),
        array([B_INVERSE], working.inverse or ()),
        *basic_solution(n, tableau),
        array([C_B], [[costs.get(name, ZERO) for name in step.basis]]),
        array([_C_N], [[costs.get(name, ZERO) for name in others]]),
    ]
    if filled := tuple(each for each in arrays if each.rows and each.rows[0]):
        yield Display(filled)
    priced: Text = ()
    if others and len(working.priced) == len(others):
        reduced = formula(REDUCED_COST.sub(N), "=", _C_N, "−", C_B, B_INVERSE, N, "=")
        values = formula(reduced, vector(map(number, working.priced.values())))
        priced = n.say("matrix.priced", len(others), names=n.variables(others), costs=values)
    elif others:
        priced = n.say("matrix.columns", len(others), names=n.variables(others))
    selection = step.selection
    if working.row or (selection and selection.scores):
        yield from paragraph(priced)
        yield priced_grid(n, step, working)
        priced = ()
    if not step.entering:
        yield from paragraph(priced, *told)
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
        basic=updated_column(n, entering),
        d=formula(n.d, "=", vector(changes.get(name, ZERO) for name in step.columns)),
    )
    tested = n.say("matrix.test", test=formula(n.x_b, "+", n.theta, Symbol(n.d.base, B), "≥", ZERO))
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
        new = formula(X, "+", n.theta, n.d, "=", point)
        moved = n.say("matrix.moved", step=formula(n.theta, "=", distance), point=new)
        if not is_primal:  # no ratio test has given the step
            along = added([(values[step.leaving], None), (changes[step.leaving], n.theta)])
            zero = n.say("matrix.reaches", value=formula(symbol(step.leaving), "=", along))
            moved = joined([zero, moved])
    yield from paragraph(test if is_primal else (), n.revealed(Stage.PIVOT, moved))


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
