"""Displays a linear programme: the user's own, its standard form, or the auxiliary problem."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from tracer.document.blocks import Block, Heading, Paragraph, System
from tracer.document.text import Formula, Styled, Symbol, Text, formula
from tracer.explain.formulas import RELATION_SIGNS, linear, names, symbol, within
from tracer.explain.narrator import Narrator
from tracer.explain.systems import Line, system
from tracer.explain.user_text import paragraphs, prose
from tracer.explain.words import joined
from tracer.model.numbers import ONE, ZERO
from tracer.model.problem import Sense

_BOUNDS_A_LINE = 3


class _Objective(NamedTuple):
    sense: Sense
    name: Symbol | Formula
    terms: Mapping[str, Fraction]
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
    objective = _Objective(problem.sense, n.z, problem.objective, problem.constant)
    return _programme(n, problem.names, objective, rows, _bounds(n))


def standard_programme(n: Narrator) -> System:
    cost = formula(n.z) if n.problem.sign > 0 else formula("−", n.z)
    objective = _Objective("minimize", cost, n.form.costs, n.form.constant)
    return _with_equations(n, objective, (None,) * len(n.form.equations))


def auxiliary_programme(n: Narrator) -> System:
    objective = _Objective("minimize", n.w, dict.fromkeys(n.artificials, ONE), ZERO)
    return _with_equations(n, objective, n.trace.artificials)


def _with_equations(
    n: Narrator, objective: _Objective, artificials: Sequence[str | None]
) -> System:
    columns = (*n.form.columns, *filter(None, artificials))
    rows = [
        Line(
            (),
            equation.coefficients | ({artificial: ONE} if artificial else {}),
            "=",
            equation.rhs,
            tag=(formula("(", n.equation(i), ")"),),
        )
        for i, (equation, artificial) in enumerate(zip(n.form.equations, artificials, strict=True))
    ]
    signs: list[Text] = [(formula(names(columns), "≥", ZERO),)] if columns else []
    return _programme(n, columns, objective, rows, signs)


def _programme(
    n: Narrator, columns: Sequence[str], objective: _Objective, rows: list[Line], bounds: list[Text]
) -> System:
    sense, name, terms, constant = objective
    top = Line(n.say(f"problem.{sense}"), terms, lead=(name, "="))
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


def _bounds(n: Narrator) -> list[Text]:
    """Variables with the same single limit share a statement: x1, x2 ≥ 0."""
    groups: dict[object, list[int]] = {}
    for j, variable in enumerate(n.problem.variables):
        shared = len(variable.sides) < 2 and not variable.fixed
        groups.setdefault(variable.sides if shared else j, []).append(j)
    each: list[Text] = []
    for members in groups.values():
        first = n.problem.variables[members[0]]
        subject = names(n.problem.variables[j].name for j in members)
        free = n.say("problem.free", len(members), names=subject)
        each.append((within(subject, first),) if first.sides else free)
    lines = (each[i : i + _BOUNDS_A_LINE] for i in range(0, len(each), _BOUNDS_A_LINE))
    return [joined(line, ",\N{EM SPACE}") for line in lines]
