"""What is said before the first tableau of each phase."""

from collections.abc import Iterator

from tracer.document.blocks import Block, Group, Heading, Paragraph
from tracer.document.text import Text, formula
from tracer.explain.formulas import symbol
from tracer.explain.grids import pricing_grid
from tracer.explain.narrator import Narrator
from tracer.explain.programmes import auxiliary_programme
from tracer.explain.words import joined
from tracer.model.numbers import ONE, ZERO
from tracer.model.steps import Phase
from tracer.model.tableau import Tableau


def opening(n: Narrator, phase: Phase, first: Tableau) -> Iterator[Block]:
    if phase == 1:
        yield from _phase_one(n, first)
    elif n.artificials:
        yield from _phase_two(n, first)
    else:
        yield from _single_phase(n, first)


def _single_phase(n: Narrator, first: Tableau) -> Iterator[Block]:
    yield Heading(1, n.say("single.heading"))
    basis, size = n.variables(first.basis) if first.basis else (), len(first.basis)
    if not first.basis:
        start = n.say("single.no_equations")
    elif n.trace.options.basis is not None:
        values = n.equalities(first.values())
        start = n.say("single.given", size, basis=basis, values=values)
    else:
        start = joined([n.say("single.at_hand", size, basis=basis), *_scaling(n, first)])
    yield Paragraph(joined([start, row_zero(n), _operations_note(n)]))
    yield from _pricing(n, first)


def _phase_one(n: Narrator, first: Tableau) -> Iterator[Block]:
    say, count = n.say, len(n.artificials)
    yield Heading(1, say("one.heading"))
    rows = n.equations(i for i, name in enumerate(n.trace.artificials) if name)
    setting = n.trace.options.artificials
    why = say(f"one.{setting}", count, equations=rows, names=n.variables(n.artificials))
    yield Group((Paragraph(joined([why, say("one.aim", count, w=n.w)])), auxiliary_programme(n)))
    pricing = say(
        "one.row_zero", count, w=n.w, minus_w=formula("−", n.w), names=n.variables(n.artificials)
    )
    start = say("one.basis", len(first.basis), basis=n.variables(first.basis))
    yield Paragraph(joined([start, *_scaling(n, first), pricing, _operations_note(n)]))


def _phase_two(n: Narrator, first: Tableau) -> Iterator[Block]:
    yield Heading(1, n.say("two.heading"))
    text = [n.say("two.start", len(n.artificials)), row_zero(n)]
    pricing = list(_pricing(n, first))
    if not pricing:
        text.append(n.say("pricing.none"))
    yield Paragraph(joined(text))
    yield from pricing


def _scaling(n: Narrator, first: Tableau) -> Iterator[Text]:
    for basic, equation in zip(first.basis, n.form.equations, strict=True):
        if (divisor := equation.coefficients.get(basic, ONE)) != 1:
            yield n.say("start.scaled", name=symbol(basic), divisor=divisor)


def row_zero(n: Narrator) -> Text:
    return n.say(f"row_zero.{n.problem.sense}", z=n.z, minus_z=formula("−", n.z))


def _operations_note(n: Narrator) -> Text:
    shown = n.trace.options.detail == "full" and any(step.is_pivot for step in n.trace.steps)
    return n.say("start.operations", row_zero=n.row(0), row_one=n.row(1)) if shown else ()


def _pricing(n: Narrator, first: Tableau) -> Iterator[Block]:
    """How row 0 comes from the costs, if a basic variable has one."""
    costly = [basic for basic in first.basis if n.form.costs.get(basic)]
    if not costly:
        return
    text = [n.say("pricing.subtract", len(costly), names=n.variables(costly))]
    if n.form.constant != ZERO:
        text.append(n.say("pricing.constant", constant=n.form.constant, corner=-n.form.constant))
    if n.trace.options.detail == "full":
        yield Group((Paragraph(joined(text)), pricing_grid(n, first)))
    else:
        yield Paragraph(joined(text))
