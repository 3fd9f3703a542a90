"""Displays a linear programme: the user's own, its standard form, or the auxiliary problem."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

from tracer.document.blocks import Block, Heading, Paragraph, System
from tracer.document.text import Formula, Styled, Symbol, Text, formula
from tracer.explain.formulas import RELATION_SIGNS, names, symbol, within
from tracer.explain.narrator import Narrator
from tracer.explain.systems import Line, system
from tracer.explain.user_text import paragraphs, prose
from tracer.explain.words import joined
from tracer.model.numbers import ONE, ZERO
from tracer.model.problem import Sense

_BOUNDS_A_LINE = 3


def problem_section(n: Narrator) -> Iterator[Block]:
    problem = n.problem
    yield Heading(1, n.say("problem.heading"))
    yield from map(Paragraph, paragraphs(problem.statement or ""))
    for variable in problem.variables:
        if variable.description:
            meaning = prose(variable.description)
            text = n.say("problem.variable", name=symbol(variable.name), description=meaning)
            yield Paragraph(text, hanging=True)
    rows = [
        Line(
            (),
            row.coefficients,
            RELATION_SIGNS[row.sides[-1][0]],
            row.sides[-1][1],
            before=row.sides[0][1] if len(row.sides) == 2 else (),
            tag=joined([n.say("constraint.tag", number=number), prose(row.name)]),
        )
        for number, row in enumerate(problem.constraints, 1)
    ]
    objective = _objective(n, problem.sense, n.z, problem.objective, problem.constant)
    yield _programme(n, problem.names, objective, rows, _bounds(n))


def standard_programme(n: Narrator) -> System:
    cost = formula(n.z) if n.problem.sign > 0 else formula("−", n.z)
    objective = _objective(n, "minimize", cost, n.form.costs, n.form.constant)
    return _with_equations(n, objective, (None,) * len(n.form.equations))


def auxiliary_programme(n: Narrator) -> System:
    objective = _objective(n, "minimize", n.w, dict.fromkeys(n.artificials, ONE), ZERO)
    return _with_equations(n, objective, n.trace.artificials)


def _with_equations(n: Narrator, objective: Line, artificials: Sequence[str | None]) -> System:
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


def _objective(
    n: Narrator,
    sense: Sense,
    name: Symbol | Formula,
    terms: Mapping[str, Fraction],
    constant: Fraction,
) -> Line:
    line = Line(n.say(f"problem.{sense}"), terms, before=name)
    return (
        replace(line, sign="+" if constant > 0 else "−", after=abs(constant)) if constant else line
    )


def _programme(
    n: Narrator, columns: Sequence[str], objective: Line, rows: list[Line], bounds: list[Text]
) -> System:
    rows = [replace(row, tag=(Styled("muted", row.tag),)) for row in rows]
    closing: list[tuple[Text, Text]] = [((), text) for text in bounds]
    if rows:
        rows[0] = replace(rows[0], words=n.say("problem.subject_to"))
    elif bounds:
        closing[0] = (n.say("problem.subject_to"), bounds[0])
    return system(columns, [objective, *rows], closing)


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
