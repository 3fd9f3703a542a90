"""Displays a linear programme: the user's own, its standard form, or the auxiliary problem."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from tracer.document.blocks import Block, Heading, Paragraph, System
from tracer.document.text import Formula, Styled, Symbol, Text, formula
from tracer.explain.arrangement import displayed
from tracer.explain.formulas import RELATION_SIGNS, linear, names, symbol, within
from tracer.explain.narrator import Narrator
from tracer.explain.systems import Line, system
from tracer.explain.user_text import paragraphs, prose
from tracer.explain.words import joined
from tracer.model.exact.big_m import Cost
from tracer.model.exact.numbers import ZERO
from tracer.model.problem import Sense, Variable
from tracer.model.solves.steps import Phase

_BOUNDS_A_LINE = 3


class Objective(NamedTuple):
    sense: Sense
    name: Symbol | Formula | None
    terms: Mapping[str, Cost]
    constant: Fraction


def problem_section(n: Narrator) -> Iterator[Block]:
    problem = n.problem
    if n.number is None:  # in a set, the problem's own heading has just come
        yield Heading(1, n.say("problem.heading"))
    yield from map(Paragraph, paragraphs(problem.statement or ""))
    for variable in problem.variables:
        if variable.description:
            meaning = prose(variable.description)
            text = n.say("problem.variable", name=symbol(variable.name), description=meaning)
            yield Paragraph(text, hanging=True)
    yield stated_programme(n)
    yield from relaxation_note(n)


def relaxation_note(n: Narrator) -> Iterator[Paragraph]:
    if integers := n.problem.integers:
        yield Paragraph(n.say("problem.relaxed", len(integers), names=n.variables(integers)))


def rounding_note(n: Narrator) -> Iterator[Paragraph]:
    if (places := n.trace.options.places) is not None:
        yield Paragraph(n.say("rounded", places, places=places))


def stated_programme(n: Narrator) -> System:
    problem = n.problem
    rows = [
        Line(
            (),
            row.coefficients,
            RELATION_SIGNS[row.sides[-1][0]],
            row.sides[-1][1],
            lead=(row.sides[0][1], "≤") if len(row.sides) == 2 else None,
            tag=joined([n.say("constraint.tag", number=number), prose(row.name)]),
        )
        for number, row in enumerate(problem.constraints, 1)
    ]
    objective = Objective(problem.sense, n.z, problem.objective, problem.constant)
    return programme(n, problem.names, objective, rows, bounds_of(n, problem.variables))


def standard_programme(n: Narrator) -> System:
    objective = posed(n, 2, n.form.costs)
    return _with_equations(n, objective, n.form.columns, [e.coefficients for e in n.form.equations])


def artificial_programme(n: Narrator) -> System:
    """The auxiliary problem of Phase I, or the penalised one of big-M."""
    first = n.trace.steps[0]
    objective = posed(n, first.phase, n.trace.costs(first.phase))
    return _with_equations(n, objective, displayed(n, first.columns), n.trace.rows(1))


def posed(n: Narrator, phase: Phase, costs: Mapping[str, Cost]) -> Objective:
    """The engine's costs, as the style states its objective."""
    goal, constant = n.goals[phase], n.form.constant if phase == 2 else ZERO
    terms = {name: goal.direction * cost for name, cost in costs.items()}
    return Objective(
        "maximize" if goal.maximises else "minimize", goal.posed, terms, goal.direction * constant
    )


def _with_equations(
    n: Narrator,
    objective: Objective,
    columns: Sequence[str],
    sides: Sequence[Mapping[str, Fraction]],
) -> System:
    rows = [
        Line((), terms, "=", equation.rhs, tag=(formula("(", n.equation(i), ")"),))
        for i, (equation, terms) in enumerate(zip(n.form.equations, sides, strict=True))
    ]
    signs: list[Text] = [(formula(n.in_order(columns), "≥", ZERO),)] if columns else []
    return programme(n, columns, objective, rows, signs)


def programme(
    n: Narrator, columns: Sequence[str], objective: Objective, rows: list[Line], bounds: list[Text]
) -> System:
    sense, name, terms, constant = objective
    top = Line(n.say(f"problem.{sense}"), terms, lead=(name, "=") if name else None)
    if not columns or columns[0] not in terms or (constant and columns[-1] not in terms):
        # Lined up with the constraints, it would stand far from its name or its constant.
        top = replace(top, terms=(linear(terms, constant),))
    elif constant:
        top = replace(top, sign="+" if constant > 0 else "−", after=abs(constant))
    below = [replace(row, tag=(Styled("muted", row.tag),)) for row in rows]
    below += [Line((), text) for text in bounds]
    if below:
        below[0] = replace(below[0], words=n.say("problem.subject_to"))
    return system(columns, [top, *below])


def bounds_of(n: Narrator, variables: Sequence[Variable]) -> list[Text]:
    """Variables with the same single limit share a statement: x1, x2 ≥ 0."""
    groups: dict[object, list[int]] = {}
    for j, variable in enumerate(variables):
        shared = len(variable.sides) < 2 and not variable.fixed
        groups.setdefault(variable.sides if shared else j, []).append(j)
    each: list[Text] = []
    for members in groups.values():
        first = variables[members[0]]
        subject = names(variables[j].name for j in members)
        free = n.say("problem.free", len(members), names=subject)
        each.append((within(subject, first),) if first.sides else free)
    lines = (each[i : i + _BOUNDS_A_LINE] for i in range(0, len(each), _BOUNDS_A_LINE))
    return [joined(line, ",\N{EM SPACE}") for line in lines]
