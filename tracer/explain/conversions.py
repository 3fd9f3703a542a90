"""Tells how the problem was brought to standard form."""

from collections.abc import Iterator

from tracer.document.blocks import Block, Group, Heading, Paragraph
from tracer.document.text import Text, formula
from tracer.explain.formulas import added, symbol
from tracer.explain.narrator import Narrator
from tracer.explain.programmes import standard_programme
from tracer.explain.words import joined


def standard_form_section(n: Narrator) -> Iterator[Block]:
    if n.already_standard and n.staged:
        return  # not worth a slide
    yield Heading(1, n.say("standard.heading"))
    if n.already_standard:
        yield Paragraph(n.say("standard.already"))
    else:
        paragraphs = filter(None, (joined(substitutions(n)), joined(_rows(n))))
        yield Group((*map(Paragraph, paragraphs), standard_programme(n)))


def substitutions(n: Narrator) -> Iterator[Text]:
    written: dict[str, list[Text]] = {"shifted": [], "mirrored": [], "free": [], "fixed": []}
    for variable, substitution in zip(n.problem.variables, n.form.substitutions, strict=True):
        if variable.name in substitution.parts:
            continue
        parts = [(sign, symbol(part)) for part, sign in substitution.parts.items()]
        equality = formula(symbol(variable.name), "=", added([(substitution.offset, None), *parts]))
        if len(parts) == 1:
            kind = "shifted" if variable.lower is not None else "mirrored"
        else:
            kind = "free" if parts else "fixed"
        written[kind].append((equality,))
    for kind, equalities in written.items():
        if equalities:
            yield n.say(f"standard.{kind}", len(equalities), equalities=n.say.listing(equalities))


def _rows(n: Narrator) -> Iterator[Text]:
    say, equations = n.say, n.form.equations
    split: dict[int, list[int]] = {}
    for index, constraint in enumerate(n.problem.constraints):
        own = [i for i, equation in enumerate(equations) if equation.constraint == index]
        if len(own) == 2 and constraint.fixed:
            split[index + 1] = own
        elif len(own) == 2:
            yield say("standard.two_sided", number=index + 1, equations=n.equations(own))
    if split:
        tags = say.listing(say("constraint.tag", number=number) for number in split)
        rows = n.equations(i for own in split.values() for i in own)
        yield say("standard.split", len(split), tags=tags, equations=rows)
    if bounded := {e.bound: i for i, e in enumerate(equations) if e.bound}:
        uppers = (
            formula(symbol(v.name), "≤", v.sides[1][1])
            for v in n.problem.variables
            if v.name in bounded
        )
        rows = n.equations(bounded.values())
        yield say("standard.upper", len(bounded), bounds=say.listing(uppers), equations=rows)
    if negated := [i for i, e in enumerate(equations) if e.negated]:
        yield say("standard.negated", len(negated), equations=n.equations(negated))
        if any(equations[i].slack for i in negated):
            yield say("standard.reversed")
    slacks = [e.slack for e in equations if e.slack and not e.has_surplus]
    surpluses = [e.slack for e in equations if e.slack and e.has_surplus]
    if slacks and surpluses:
        key = "standard.slack_and_surplus"
        yield say(key, slacks=n.variables(slacks), surpluses=n.variables(surpluses))
    elif either := slacks or surpluses:
        key = "standard.slack" if slacks else "standard.surplus"
        yield say(key, len(either), names=n.variables(either))
    if n.goals[2].letter_sign < 0:
        yield say(f"standard.{n.problem.sense}", z=n.z, minus_z=formula("−", n.z))
