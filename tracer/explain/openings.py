"""What is said before the first tableau of each phase."""

from collections.abc import Iterator
from fractions import Fraction

from tracer.document.blocks import Block, Group, Heading, Paragraph
from tracer.document.metrics import width
from tracer.document.text import Text, formula
from tracer.explain.formulas import symbol
from tracer.explain.letters import COST, PRICE, REDUCED_COST, A
from tracer.explain.narrator import Narrator
from tracer.explain.order import order_for_these_ties
from tracer.explain.pricing import pricing_out
from tracer.explain.programmes import artificial_programme
from tracer.explain.tableau_parts import meaning_of_a_column, meaning_of_a_row, speaks_of_rows
from tracer.explain.words import joined
from tracer.model.exact.numbers import ONE, ZERO
from tracer.model.solves.steps import Phase
from tracer.model.solves.tableau import Tableau

_LONGEST_PARAGRAPH = 170  # ems: about four lines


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
        start = [chosen, *_scaling(n), n.at[2]("dual.start")]
    elif options.basis is not None:
        start = [n.say("single.given", size, basis=basis, values=n.equalities(first.values()))]
    else:
        start = [n.say("single.at_hand", size, basis=basis), *_scaling(n)]
    yield from _beginning(n, 2, first, joined(start))


def _beginning(n: Narrator, phase: Phase, first: Tableau, start: Text) -> Iterator[Block]:
    """The first basis, and how to read the work."""
    guide = joined([objective_row(n, phase), _good_sign(n, phase), *_how_to_read(n)])
    is_long = width(start) + width(guide) > _LONGEST_PARAGRAPH
    yield from map(Paragraph, [start, guide] if is_long else [joined([start, guide])])
    yield from pricing_out(n, phase, first)


def _artificials(n: Narrator) -> Text:
    rows = n.equations(i for i, name in enumerate(n.trace.artificials) if name)
    key, count = f"one.{n.trace.options.artificials}", len(n.artificials)
    return n.say(key, count, equations=rows, names=n.variables(n.artificials))


def _first_basis(n: Narrator, first: Tableau) -> Text:
    return joined(
        [n.say("one.basis", len(first.basis), basis=n.variables(first.basis)), *_scaling(n)]
    )


def _phase_one(n: Narrator, first: Tableau) -> Iterator[Block]:
    say, count, added = n.say, len(n.artificials), n.variables(n.artificials)
    yield Heading(1, say("one.heading"))
    if n.trace.options.method == "auxiliary":
        below = n.equalities({name: value for name, value in first.values().items() if value < 0})
        why = say("auxiliary.why", basis=n.variables(first.basis), values=below, name=added)
    else:
        why = _artificials(n)
    aim = say("one.aim.maximum" if n.goals[1].maximises else "one.aim.minimum", count)
    yield Group((Paragraph(joined([why, aim])), artificial_programme(n)))
    yield from _beginning(n, 1, first, _first_basis(n, first))


def _big_m(n: Narrator, first: Tableau) -> Iterator[Block]:
    yield Heading(1, n.say("big_m.heading"))
    number = n.trace.options.big_m
    penalty = n.say("big_m.number" if number else "big_m.symbol", value=number or ZERO, z=n.z)
    yield Group((Paragraph(joined([_artificials(n), penalty])), artificial_programme(n)))
    yield from _beginning(n, 2, first, _first_basis(n, first))


def _phase_two(n: Narrator, first: Tableau) -> Iterator[Block]:
    yield Heading(1, n.say("two.heading"))
    start = n.say("two.start.spent" if n.drops_spent else "two.start", len(n.artificials))
    text = [start, objective_row(n, 2), _good_sign(n, 2)]
    pricing = list(pricing_out(n, 2, first))
    if not pricing and n.is_tableau and not n.style.cost_rows:
        text.append(n.say("pricing.none"))
    yield Paragraph(joined(text))
    yield from pricing


def row_divisors(n: Narrator) -> dict[str, Fraction]:
    """The first basic variables that a tableau cannot take with the coefficients they have."""
    if n.noun != "tableau" or n.trace.options.basis is not None:
        return {}
    pairs = zip(n.trace.steps[0].basis, n.form.equations, strict=True)
    own = {basic: equation.coefficients.get(basic, ONE) for basic, equation in pairs}
    return {basic: coefficient for basic, coefficient in own.items() if coefficient != 1}


def _scaling(n: Narrator) -> Iterator[Text]:
    """How the equations become the rows of the first tableau."""
    divisors = row_divisors(n)
    if negated := [basic for basic, divisor in divisors.items() if divisor == -1]:
        yield n.say("start.negated", len(negated), names=n.variables(negated))
    for basic, divisor in divisors.items():
        if divisor != -1:
            yield n.say("start.scaled", name=symbol(basic), divisor=divisor)


def objective_row(n: Narrator, phase: Phase) -> Text:
    """What it holds."""
    goal, style, say = n.goals[phase], n.style, n.at[phase]
    kind: str = (
        "cost_rows" if style.cost_rows else style.signs if style.layout == "full" else style.layout
    )
    z_j, c_j = PRICE.sub("j"), COST.sub("j")
    constant = goal.direction * n.form.constant * (phase - 1)
    kind += ".constant" if constant and style.cost_rows else ""
    return say(
        f"holds.{kind}" if n.is_tableau else "holds.no_tableau",
        posed=goal.posed,
        corner=goal.corner,
        costs=c_j,
        prices=z_j,
        constant=constant,
        difference=formula(z_j, "−", c_j) if style.signs == "z-c" else formula(c_j, "−", z_j),
    )


def _good_sign(n: Narrator, phase: Phase) -> Text:
    if n.trace.options.method == "dual":  # it never meets that sign
        return ()
    goal = n.goals[phase]
    raises = goal.maximises == (goal.letter_sign > 0)
    return n.at[phase]("improves.raise" if raises else "improves.lower", objective=goal.letter)


def _how_to_read(n: Narrator) -> Iterator[Text]:
    options, steps = n.trace.options, n.trace.steps
    if options.form == "revised":
        reduced = formula(REDUCED_COST.sub("j"), "=", COST.sub("j"), "−", n.p, A.sub("j"))
        yield n.say("revised.how", p=n.p, reduced=reduced)
        if options.inverse != "explicit":
            yield n.say(f"revised.{options.inverse}.how", options.reinvert, number=options.reinvert)
            if n.has_phases and options.reinvert > 1:
                yield n.say("revised.each_phase")
    elif options.form == "matrix":
        yield n.say("matrix.how")
    elif options.detail == "full" and any(step.is_pivot for step in steps):
        yield n.say(f"start.{n.style.layout}", first=n.row(1))
    if not n.is_tableau:
        yield meaning_of_a_column(n)
        if speaks_of_rows(options):
            yield meaning_of_a_row(n)
    if n.drops_spent and n.artificials:
        yield n.say("start.spent")
    yield from order_for_these_ties(n, in_short=options.detail == "brief")
    if any(
        step.selection and step.selection.scores and len(step.selection.scores) > 1
        for step in steps
    ):
        yield rule_of_scores(n)


def rule_of_scores(n: Narrator) -> Text:
    length = formula("‖", n.d, "‖", "²")
    return n.say(f"scores.{n.trace.options.rule}", length=length)
