"""The tables of the revised and matrix forms."""

from collections.abc import Iterable
from dataclasses import replace

from tracer.document.blocks import Cell, Column, Grid, Row
from tracer.document.text import Symbol, formula
from tracer.explain.formulas import symbol
from tracer.explain.grids import COMPACT, marked, with_notes
from tracer.explain.letters import B_INVERSE, COST, REDUCED_COST, A, B
from tracer.explain.margins import operations, ratios, rows_below
from tracer.explain.narrator import Narrator, Stage
from tracer.explain.systems import cells
from tracer.explain.words import Field, as_text
from tracer.model.exact.numbers import ZERO
from tracer.model.solves.steps import Step, Working
from tracer.model.solves.tableau import Tableau

_REDUCED_COSTS = REDUCED_COST.sub("j")


def priced_grid(n: Narrator, step: Step, working: Working) -> Grid:
    """The non-basic columns that were looked at."""
    names = (
        [x for x in step.columns if x not in step.basis] if working.row else list(working.priced)
    )
    costs, a_j = n.trace.costs(step.phase), A.sub("j")
    lines: list[tuple[Field, Iterable[Field]]] = []
    if len(working.priced) == len(names):
        own = [costs.get(name, ZERO) for name in names]
        reduced = list(working.priced.values())
        if n.trace.options.form == "revised":
            prices = (cost - each for cost, each in zip(own, reduced, strict=True))
            lines += [(COST.sub("j"), own), (formula(n.p, a_j), prices)]
        lines.append((_REDUCED_COSTS, reduced))
    if working.row and step.leaving:
        label = n.say("revised.row", name=symbol(step.leaving), column=formula(B_INVERSE, a_j))
        lines.append((label, [working.row[name] for name in names]))
    rows = (
        Row(cells(label, *entries), i == 1 and len(lines) > 2, compared=label == _REDUCED_COSTS)
        for i, (label, entries) in enumerate(lines)
    )
    columns = (Column("label"), *(Column("entry", Cell(as_text(symbol(name)))) for name in names))
    grid = Grid(columns, (*rows, *rows_below(n, step, names)), n.family("priced"), is_working=True)
    return marked(n, step, grid, (), names.index(step.entering) + 1 if step.entering else None)


def plain_inverse_grid(n: Narrator, step: Step, tableau: Tableau) -> Grid:
    """[x_B | inverse | u], without the inverse where only its factors are held."""
    working, size = step.working, len(step.basis)
    is_matrix, is_explicit = n.trace.options.form == "matrix", n.trace.options.inverse == "explicit"
    inverse = list(working.inverse) if working and working.inverse else [[()] * size] * size
    u: Iterable[Field] = [()] * size
    if working and working.column:
        u = [-a if is_matrix else a for a in working.column]
    body = [
        Row(cells(formula(symbol(basic), "="), value, *(row if is_explicit else ()), last))
        for (basic, value), row, last in zip(tableau.values().items(), inverse, u, strict=True)
    ]
    middle = []
    for j in range(size * is_explicit):
        spoken = n.say("view.inverse_column", inverse=B_INVERSE, number=j + 1)
        heading = Cell(as_text(B_INVERSE) if j == size // 2 else (), spoken=spoken)
        middle.append(Column("entry", heading, j == size - 1))
    basic = Column("label", Cell(spoken=n.say("heading.basic")))
    last_column = Column("entry", Cell(as_text(Symbol(n.d.base, B) if is_matrix else n.u)))
    columns = (basic, Column("key", Cell(as_text(n.x_b)), True), *middle, last_column)
    return Grid(columns, tuple(body), n.family("inverse"), is_working=True)


def inverse_grid(n: Narrator, step: Step, tableau: Tableau, stage: Stage) -> Grid:
    grid = replace(_marked(n, step, tableau), stage=n.stage(stage))
    if step.entering_choice and step.kind != "drive-out" and not step.dual_leaving:
        grid = with_notes(n, grid, "tableau.ratio", list(ratios(n, step, tableau, True))[1:], stage)
    if step.row_operations and step.leaving:
        factors = list(operations(n, step, tableau))[1:]
        grid = with_notes(n, grid, "tableau.operation", factors, Stage.PIVOT)
    return grid


def compact_inverse_grid(n: Narrator, step: Step, tableau: Tableau) -> Grid:
    grid = replace(_marked(n, step, tableau), scale=COMPACT)
    if step.leaving_choice:
        return with_notes(n, grid, "tableau.ratio", list(ratios(n, step, tableau, False))[1:])
    return grid


def _marked(n: Narrator, step: Step, tableau: Tableau) -> Grid:
    grid = plain_inverse_grid(n, step, tableau)
    rows = [step.basis.index(step.leaving)] if step.leaving else []
    return marked(
        n, step, grid, rows, len(grid.columns) - 1 if step.entering else None, arrow=False
    )
