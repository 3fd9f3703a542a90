"""The conventions that make a key the one right answer to its worksheet.

They depend on the problem and the options alone, never on what happens in the solution.
"""

from collections.abc import Iterator

from tracer.document.blocks import Paragraph
from tracer.document.text import Styled, Text, formula
from tracer.explain.conversions import substitutions
from tracer.explain.formulas import linear, symbol
from tracer.explain.narrator import Narrator
from tracer.explain.openings import rule_of_scores
from tracer.explain.words import joined
from tracer.model.numbers import ONE, ZERO
from tracer.model.options import ChosenPivot


def instructions(n: Narrator) -> Iterator[Paragraph]:
    is_dual = n.trace.options.method == "dual"
    topics = {
        "form": _form(n),
        "start": _start(n),
        "row_zero" if n.noun == "tableau" else "costs": _row_zero(n),
        "enter": _dual_entering(n) if is_dual else _entering(n),
        "leave": _dual_leaving(n) if is_dual else _leaving(n),
        "between": iter([n.say("worksheet.between")] if n.has_phases else []),
    }
    if is_dual:
        topics["enter"] = topics.pop("enter")  # the leaving variable is picked first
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
    split = (e.constraint for e in equations if e.constraint is not None and e.relation == "<=")
    if numbers := [i + 1 for i in split if n.problem.constraints[i].fixed]:
        tags = n.say.listing(n.say("constraint.tag", number=number) for number in numbers)
        yield n.say("worksheet.split", tags=tags)
    if any(equation.bound for equation in equations):
        yield n.say("worksheet.upper")
    if slacks := [equation.slack for equation in equations if equation.slack]:
        yield n.say("worksheet.slacks", len(slacks), names=n.variables(slacks))
    if any(equation.negated for equation in equations):
        yield n.say("worksheet.negate")


def _start(n: Narrator) -> Iterator[Text]:
    if basis := n.trace.steps[0].basis:
        yield n.say("worksheet.basis", len(basis), basis=n.variables(basis))
    options, names = n.trace.options, n.variables(n.artificials) if n.artificials else ()
    if n.artificials and options.method == "auxiliary":
        yield n.say(
            "worksheet.auxiliary", name=names, sum=formula(n.w, "=", symbol(n.artificials[0]))
        )
    elif n.has_phases:
        total = formula(n.w, "=", linear(dict.fromkeys(n.artificials, ONE)))
        yield n.say("worksheet.artificials", len(n.artificials), names=names, sum=total)
    elif n.artificials:
        key = "worksheet.big_m.number" if options.big_m else "worksheet.big_m.symbol"
        yield n.say(key, names=names, cost=n.cost, value=options.big_m or ZERO)


def _row_zero(n: Narrator) -> Iterator[Text]:
    if n.noun != "tableau":
        yield n.say("worksheet.costs", cost=n.cost)
        return
    key = "worksheet.row_zero"
    if n.has_phases:
        yield n.say(key, w=n.w, minus_w=formula("−", n.w))
        key += ".later"
    yield n.say(f"{key}.{n.problem.sense}", z=n.z, minus_z=formula("−", n.z))


def _prescribed(n: Narrator) -> Iterator[Text]:
    if chosen := n.trace.options.pivots:
        pivots = joined((_chosen(n, pivot) for pivot in chosen), "; ")
        yield n.say("worksheet.chosen", len(chosen), pivots=pivots)


def _entering(n: Narrator) -> Iterator[Text]:
    rule = n.trace.options.rule
    yield from _prescribed(n)
    if rule in ("dantzig", "bland"):
        yield n.say("worksheet.blands_rule" if _is_blands_rule(n) else f"worksheet.{rule}")
    else:
        yield from (rule_of_scores(n), n.say("worksheet.equal_scores"))


def _leaving(n: Narrator) -> Iterator[Text]:
    options = n.trace.options
    yield n.say(f"worksheet.{options.ties}")
    if options.ties != "lexicographic" and not _is_blands_rule(n):
        yield n.say(f"worksheet.on_cycle.{options.on_cycle}")


def _dual_leaving(n: Narrator) -> Iterator[Text]:
    options = n.trace.options
    yield from _prescribed(n)
    yield n.say(f"worksheet.dual.{options.rule}")
    if options.rule != "bland":
        yield n.say(
            "worksheet.on_cycle.stop" if options.on_cycle == "stop" else "worksheet.dual.cycle"
        )


def _dual_entering(n: Narrator) -> Iterator[Text]:
    yield n.say("worksheet.dual.enter")


def _is_blands_rule(n: Narrator) -> bool:
    return (n.trace.options.rule, n.trace.options.ties) == ("bland", "smallest-index")


def _chosen(n: Narrator, pivot: ChosenPivot) -> Text:
    if pivot.leave is None:
        return n.say("key.enters", entering=symbol(pivot.enter))
    return n.say("key.pivot", entering=symbol(pivot.enter), leaving=symbol(pivot.leave))
