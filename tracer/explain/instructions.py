"""The conventions that make a key the one right answer to its worksheet.

They depend on the problem and the options alone, never on what happens in the solution.
"""

from collections.abc import Iterator

from tracer.document.blocks import Paragraph
from tracer.document.text import Styled, Text, formula
from tracer.explain.conversions import substitutions
from tracer.explain.formulas import linear, symbol
from tracer.explain.narrator import Narrator
from tracer.explain.words import joined
from tracer.model.numbers import ONE
from tracer.model.options import ChosenPivot


def instructions(n: Narrator) -> Iterator[Paragraph]:
    topics = {
        "form": _form(n),
        "start": _start(n),
        "row_zero": _row_zero(n),
        "enter": _entering(n),
        "leave": _leaving(n),
        "between": iter([n.say("worksheet.between")] if n.artificials else []),
    }
    for topic, sentences in topics.items():
        if rule := joined(sentences):
            lead = Styled("strong", n.say(f"worksheet.topic.{topic}"))
            yield Paragraph(joined([lead, rule]), hanging=True)


def _form(n: Narrator) -> Iterator[Text]:
    equations = n.form.equations
    yield from substitutions(n)
    if len(equations) > 1:
        yield n.say("worksheet.order")
    if any(len(row.sides) == 2 for row in n.problem.constraints):
        yield n.say("worksheet.two_sided")
    if any(equation.bound for equation in equations):
        yield n.say("worksheet.upper")
    if slacks := [equation.slack for equation in equations if equation.slack]:
        yield n.say("worksheet.slacks", len(slacks), names=n.variables(slacks))
    if any(equation.negated for equation in equations):
        yield n.say("worksheet.negate")


def _start(n: Narrator) -> Iterator[Text]:
    if basis := n.trace.steps[0].basis:
        yield n.say("worksheet.basis", len(basis), basis=n.variables(basis))
    if n.artificials:
        total = formula(n.w, "=", linear(dict.fromkeys(n.artificials, ONE)))
        names = n.variables(n.artificials)
        yield n.say("worksheet.artificials", len(n.artificials), names=names, sum=total)


def _row_zero(n: Narrator) -> Iterator[Text]:
    key = "worksheet.row_zero"
    if n.artificials:
        yield n.say(key, w=n.w, minus_w=formula("−", n.w))
        key += ".later"
    yield n.say(f"{key}.{n.problem.sense}", z=n.z, minus_z=formula("−", n.z))


def _entering(n: Narrator) -> Iterator[Text]:
    options = n.trace.options
    if options.pivots:
        pivots = joined((_chosen(n, pivot) for pivot in options.pivots), "; ")
        yield n.say("worksheet.chosen", len(options.pivots), pivots=pivots)
    yield n.say("worksheet.blands_rule" if _is_blands_rule(n) else f"worksheet.{options.rule}")


def _leaving(n: Narrator) -> Iterator[Text]:
    options = n.trace.options
    yield n.say(f"worksheet.{options.ties}")
    if options.ties != "lexicographic" and not _is_blands_rule(n):
        yield n.say(f"worksheet.on_cycle.{options.on_cycle}")


def _is_blands_rule(n: Narrator) -> bool:
    return (n.trace.options.rule, n.trace.options.ties) == ("bland", "smallest-index")


def _chosen(n: Narrator, pivot: ChosenPivot) -> Text:
    if pivot.leave is None:
        return n.say("key.enters", entering=symbol(pivot.enter))
    return n.say("key.pivot", entering=symbol(pivot.enter), leaving=symbol(pivot.leave))
