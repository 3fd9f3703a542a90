"""What is said before the first tableau of each phase."""

from collections.abc import Iterator

from tracer.document.blocks import Block, Group, Heading, Paragraph
from tracer.document.text import Symbol, Text, formula
from tracer.explain.formulas import symbol
from tracer.explain.grids import pricing_grid
from tracer.explain.narrator import Narrator
from tracer.explain.programmes import artificial_programme
from tracer.explain.words import joined
from tracer.model.numbers import ONE, ZERO
from tracer.model.steps import Phase
from tracer.model.tableau import Tableau


def opening(n: Narrator, phase: Phase, first: Tableau) -> Iterator[Block]:
    if phase == 1:
        yield from _phase_one(n, first)
    elif n.has_phases:
        yield from _phase_two(n, first)
    elif n.artificials:
        yield from _big_m(n, first)
    else:
        yield from _single_phase(n, first)


def _single_phase(n: Narrator, first: Tableau) -> Iterator[Block]:
    options, size = n.trace.options, len(first.basis)
    yield Heading(1, n.say("dual.method" if options.method == "dual" else "single.heading"))
    basis = n.variables(first.basis) if first.basis else ()
    if not first.basis:
        start = [n.say("single.no_equations")]
    elif options.method == "dual":
        chosen = n.say("one.basis", size, basis=basis)
        start = [chosen, *(() if options.basis else _scaling(n, first)), n.say("dual.start")]
    elif options.basis is not None:
        start = [n.say("single.given", size, basis=basis, values=n.equalities(first.values()))]
    else:
        start = [n.say("single.at_hand", size, basis=basis), *_scaling(n, first)]
    yield Paragraph(joined([*start, _row_zero(n), *_how_to_read(n)]))
    yield from _pricing(n, first)


def _artificials(n: Narrator) -> Text:
    rows = n.equations(i for i, name in enumerate(n.trace.artificials) if name)
    key, count = f"one.{n.trace.options.artificials}", len(n.artificials)
    return n.say(key, count, equations=rows, names=n.variables(n.artificials))


def _first_basis(n: Narrator, first: Tableau) -> Text:
    return joined(
        [n.say("one.basis", len(first.basis), basis=n.variables(first.basis)), *_scaling(n, first)]
    )


def _phase_one(n: Narrator, first: Tableau) -> Iterator[Block]:
    say, count, names = n.say, len(n.artificials), n.variables(n.artificials)
    is_x0 = n.trace.options.method == "auxiliary"
    yield Heading(1, say("one.heading"))
    if is_x0:
        below = {name: value for name, value in first.values().items() if value < 0}
        why = say(
            "auxiliary.why", basis=n.variables(first.basis), values=n.equalities(below), name=names
        )
    else:
        why = _artificials(n)
    yield Group((Paragraph(joined([why, say("one.aim", count)])), artificial_programme(n)))
    key = "auxiliary.row_zero" if is_x0 else "one.row_zero"
    row_zero = say(key, count, w=n.w, minus_w=formula("−", n.w), names=names)
    yield Paragraph(
        joined([_first_basis(n, first), row_zero if n.noun == "tableau" else (), *_how_to_read(n)])
    )


def _big_m(n: Narrator, first: Tableau) -> Iterator[Block]:
    yield Heading(1, n.say("big_m.heading"))
    number = n.trace.options.big_m
    penalty = n.say("big_m.number" if number else "big_m.symbol", value=number or ZERO, z=n.z)
    yield Group((Paragraph(joined([_artificials(n), penalty])), artificial_programme(n)))
    yield Paragraph(joined([_first_basis(n, first), _row_zero(n), *_how_to_read(n)]))
    yield from _pricing(n, first)


def _phase_two(n: Narrator, first: Tableau) -> Iterator[Block]:
    yield Heading(1, n.say("two.heading"))
    text = [n.say("two.start", len(n.artificials)), _row_zero(n)]
    pricing = list(_pricing(n, first))
    if not pricing and n.noun == "tableau":
        text.append(n.say("pricing.none"))
    yield Paragraph(joined(text))
    yield from pricing


def _scaling(n: Narrator, first: Tableau) -> Iterator[Text]:
    """How the equations become the rows of the first tableau."""
    if n.noun != "tableau":
        return
    pairs = zip(first.basis, n.form.equations, strict=True)
    divisors = {basic: equation.coefficients.get(basic, ONE) for basic, equation in pairs}
    if negated := [basic for basic, divisor in divisors.items() if divisor == -1]:
        yield n.say("start.negated", len(negated), names=n.variables(negated))
    for basic, divisor in divisors.items():
        if abs(divisor) != 1:
            yield n.say("start.scaled", name=symbol(basic), divisor=divisor)


def _row_zero(n: Narrator) -> Text:
    key = "row_zero" if n.noun == "tableau" else "costs"
    return n.say(f"{key}.{n.problem.sense}", z=n.z, minus_z=formula("−", n.z))


def _how_to_read(n: Narrator) -> Iterator[Text]:
    options, steps = n.trace.options, n.trace.steps
    if options.form == "revised":
        c_j, a_j = Symbol("c", "j"), Symbol("A", "j")
        reduced = formula(Symbol("c", "j", bar=True), "=", c_j, "−", n.p, a_j)
        yield n.say("revised.how", p=n.p, reduced=reduced)
        if options.inverse != "explicit":
            yield n.say(f"revised.{options.inverse}.how", options.reinvert, number=options.reinvert)
    elif options.form == "matrix":
        yield n.say("matrix.how")
    elif options.detail == "full" and any(step.is_pivot for step in steps):
        yield n.say("start.operations", row_zero=n.row(0), row_one=n.row(1))
    if any(
        step.selection and step.selection.scores and len(step.selection.scores) > 1
        for step in steps
    ):
        yield rule_of_scores(n)


def rule_of_scores(n: Narrator) -> Text:
    length = formula("‖", n.d, "‖", "²")
    score = formula(Symbol("c", bar=True), "²", "/", length)
    return n.say(f"scores.{n.trace.options.rule}", length=length, score=score)


def _pricing(n: Narrator, first: Tableau) -> Iterator[Block]:
    """How row 0 comes from the costs, if a basic variable has one."""
    costs = n.trace.costs(2)
    costly = [basic for basic in first.basis if costs.get(basic)]
    if not costly or n.noun != "tableau":
        return
    text = [n.say("pricing.subtract", len(costly), names=n.variables(costly))]
    if n.form.constant != ZERO:
        text.append(n.say("pricing.constant", constant=n.form.constant, corner=-n.form.constant))
    if n.trace.options.detail == "full":
        yield Group((Paragraph(joined(text)), pricing_grid(n, first)))
    else:
        yield Paragraph(joined(text))
