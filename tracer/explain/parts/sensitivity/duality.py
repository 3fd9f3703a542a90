"""The dual of the problem as it was written, and complementary slackness."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from msgspec.structs import replace

from tracer.document.blocks import Block, Group, Heading, Paragraph, System
from tracer.document.text import Text, formula
from tracer.explain.notation.formulas import RELATION_SIGNS, point, symbol
from tracer.explain.notation.notation import Notation
from tracer.explain.notation.systems import Line, table
from tracer.explain.notation.words import Field, joined
from tracer.explain.page import Page
from tracer.explain.programmes.display import Objective, bounds_of, programme
from tracer.model.facts.dual import Slackness
from tracer.model.facts.sensitivity import SensitivityFacts
from tracer.model.problem import Point, Problem


def duality(facts: SensitivityFacts, notation: Notation, page: Page) -> Iterator[Block]:
    """The dual, and what the primal's outcome says of it."""
    say, trace, dual = notation.say, facts.trace, facts.dual
    # The letter y may be taken on this page.
    letter = notation.letters.y.base
    names = {name: f"{letter}{number}" for number, name in enumerate(dual.problem.names, 1)}
    labels = [notation.side(side.source, side.relation, side.limit) for side in dual.sides]
    intro = say("dual.intro")
    if len(dual.sides) != len(trace.problem.constraints):
        pairs = zip(names.values(), labels, strict=True)
        owners = (say("dual.owner", name=symbol(name), row=label) for name, label in pairs)
        intro = say("dual.owners", owners=say.listing(owners))
    yield Heading(1, say("dual.heading"))
    yield Group((Paragraph(intro), _dual_programme(notation, dual.problem, names)))
    if facts.slackness and trace.solution is not None:
        values = _renamed(facts.slackness.point, names)
        slackness = replace(facts.slackness, point=values)
        yield _slackness(notation, page, slackness, labels, trace.solution)
    else:
        yield Paragraph(say(f"dual.{trace.status}"))


def _renamed(terms: Mapping[str, Fraction], names: Mapping[str, str]) -> dict[str, Fraction]:
    return {names[name]: number for name, number in terms.items()}


def _dual_programme(notation: Notation, dual: Problem, names: Mapping[str, str]) -> System:
    lines = []
    for primal, row in zip(notation.problem.names, dual.constraints, strict=True):
        ((relation, cost),) = row.sides
        terms, tag = _renamed(row.coefficients, names), formula("(", symbol(primal), ")")
        lines.append(Line((), terms, RELATION_SIGNS[relation], cost, tag=(tag,)))
    objective = Objective(dual.sense, None, _renamed(dual.objective, names), dual.constant)
    variables = [replace(variable, name=names[variable.name]) for variable in dual.variables]
    bounds = bounds_of(notation.say, variables)
    return programme(notation.say, list(names.values()), objective, lines, bounds)


def _slackness(
    notation: Notation, page: Page, slackness: Slackness, labels: Sequence[Text], solution: Point
) -> Group:
    """A table of each constraint of either problem, with its slack and its partner's value."""
    say, duals = notation.say, slackness.point
    all_labels = [*labels, *(say("dual.constraint", name=symbol(name)) for name in solution)]
    slacks = [*slackness.primal_slacks, *slackness.dual_slacks]
    partners = [*duals.items(), *solution.items()]
    rows: list[Sequence[Field]] = [
        (label, slack, formula(symbol(name), "=", value))
        for label, slack, (name, value) in zip(all_labels, slacks, partners, strict=True)
    ]
    grid = table([say("dual.slack"), say("dual.partner")], rows, page.family("slackness"))
    reached = say("dual.optimal", point=point(duals), value=slackness.value) if duals else ()
    text = Paragraph(joined([reached, say("dual.slackness.how")]))
    return Group((Heading(2, say("dual.slackness")), text, grid))
