"""Shows how a phase's objective row comes from its costs."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tracer.document.blocks import Block, Cell, Column, Grid, Group, Paragraph, Row
from tracer.document.text import Text, formula
from tracer.explain.arrangement import arranged, displayed, row_name
from tracer.explain.formulas import added, symbol, term
from tracer.explain.grids import in_printed_order, with_notes
from tracer.explain.narrator import Narrator
from tracer.explain.words import Field, as_text, joined
from tracer.model.exact.big_m import Cost
from tracer.model.exact.numbers import ONE, ZERO
from tracer.model.solves.steps import Phase
from tracer.model.solves.tableau import Tableau


def pricing_out(n: Narrator, phase: Phase, first: Tableau) -> Iterator[Block]:
    """Nothing, unless a basic variable has a cost."""
    costs, style, goal = n.trace.costs(phase), n.style, n.goals[phase]
    costly = [basic for basic in first.basis if costs.get(basic)]
    if not costly or not n.is_tableau or style.cost_rows:
        return
    key = f"pricing.{style.signs}" if style.layout == "full" else "pricing.substitute"
    text = [n.say(key, len(costly), names=n.variables(costly), posed=goal.posed)]
    if style.layout == "full" and phase == 2 and (constant := n.form.constant):
        text.append(
            n.say(
                "pricing.constant",
                posed=goal.posed,
                constant=goal.direction * constant,
                corner=-goal.row_sign * constant,
            )
        )
    if style.layout != "full" or n.trace.options.detail != "full":
        yield Paragraph(joined(text))
    elif style.before_pricing:
        yield Group((Paragraph(joined(text)), _unpriced_grid(n, phase, first)))
    else:
        yield Group((Paragraph(joined(text)), *[_pricing_grid(n, phase, first)] * (phase == 2)))


def _cost_row(n: Narrator, phase: Phase, tableau: Tableau) -> list[Cost]:
    costs, constant = n.trace.costs(phase), n.form.constant * (phase - 1)
    return [-constant, *(costs.get(name, ZERO) for name in tableau.columns)]


def _pricing_factors(n: Narrator, phase: Phase, tableau: Tableau) -> dict[int, Cost]:
    costs, sign = n.trace.costs(phase), n.goals[phase].row_sign
    return {i: -sign * costs[basic] for i, basic in enumerate(tableau.basis, 1) if costs.get(basic)}


def _unpriced_grid(n: Narrator, phase: Phase, tableau: Tableau) -> Grid:
    """The tableau with the costs in its objective row, and the operation that prices them out."""
    first = next(step for step in n.trace.steps if step.phase == phase)
    shown = arranged(n, first, tableau, objective=_cost_row(n, phase, tableau))
    own = row_name(n, tableau, 0)
    terms = ((factor, n.row(i)) for i, factor in _pricing_factors(n, phase, tableau).items())
    notes: list[Text] = [
        (formula(own, "←", added([(ONE, own), *terms])),),
        *[()] * len(tableau.basis),
    ]
    return with_notes(n, shown.grid, "tableau.operation", in_printed_order(shown, notes))


def _pricing_grid(n: Narrator, phase: Phase, tableau: Tableau) -> Grid:
    """The objective row as a sum: its start, and a multiple of each costly variable's row."""
    sign, (top, *_) = n.goals[phase].row_sign, tableau.matrix
    lines: list[tuple[Field, Sequence[Cost]]]
    lines = [
        (
            n.say(f"tableau.start.{n.style.signs}"),
            [sign * cost for cost in _cost_row(n, phase, tableau)],
        )
    ]
    for i, factor in _pricing_factors(n, phase, tableau).items():
        label = formula("+" if factor > 0 else "−", term(abs(factor), n.row(i)))
        lines.append((label, [factor * entry for entry in tableau.matrix.rows[i].entries()]))
    lines.append((row_name(n, tableau, 0), [sign * entry for entry in top]))
    names = displayed(n, tableau.columns)
    order = [0, *map(tableau.column_of, names)]
    columns = [
        Column("key", rule_after=True),
        *(Column("entry", Cell(as_text(symbol(x)))) for x in names),
    ]
    if n.style.values == "right" and names:
        order, columns = (
            [*order[1:], 0],
            [*columns[1:-1], replace(columns[-1], rule_after=True), columns[0]],
        )
    rows = (
        Row(
            (Cell(as_text(label)), *(Cell(as_text(entries[j])) for j in order)), i == len(lines) - 2
        )
        for i, (label, entries) in enumerate(lines)
    )
    return Grid((Column("label"), *columns), tuple(rows), n.family("tableau"), is_working=True)
