"""The conventions that make a key the one right answer to its worksheet.

They depend on the problem and the options alone, never on what happens in the solution.
"""

from collections.abc import Callable, Iterator, Sequence

from tracer.document.blocks import Paragraph
from tracer.document.text import Styled, Text, formula
from tracer.explain.conversions import substitutions
from tracer.explain.formulas import linear, symbol
from tracer.explain.narrator import Narrator
from tracer.explain.openings import objective_row, rule_of_scores, tie_order
from tracer.explain.programmes import posed
from tracer.explain.words import joined
from tracer.model.numbers import ZERO
from tracer.model.options import ChosenPivot
from tracer.model.steps import Phase


def instructions(n: Narrator) -> Iterator[Paragraph]:
    phases: tuple[Phase, ...] = (1, 2) if n.has_phases else (2,)
    choosing = [("enter", _by_phase(n, phases, _entering)), ("leave", _leaving(n))]
    if n.trace.options.method == "dual":
        choosing = [("leave", _dual_leaving(n)), ("enter", iter([n.at[2]("worksheet.dual.enter")]))]
    topics = [
        ("form", _form(n)),
        ("start", _start(n)),
        ("objective", _by_phase(n, phases, objective_row)),
        ("chosen", _prescribed(n)),
        ("order", tie_order(n)),
        *choosing,
        ("between", iter([_once(n, _between, "worksheet.between.again")])),
    ]
    for topic, sentences in topics:
        if rule := joined(sentences):
            lead = Styled("strong", n.say(f"worksheet.topic.{topic}"))
            yield Paragraph(joined([lead, rule]), hanging=True)


def _by_phase(
    n: Narrator, phases: Sequence[Phase], rule: Callable[[Narrator, Phase], Text]
) -> Iterator[Text]:
    rules = {phase: rule(n, phase) for phase in phases}
    if len(set(rules.values())) == 1:
        yield rules[2]
    else:
        yield from (
            n.say("worksheet.in_phase", phase=n.say(f"phase.{p}"), rule=r) for p, r in rules.items()
        )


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
    if n.has_phases:
        sense, name, terms, _ = posed(n, 1, n.trace.costs(1))
        key = "worksheet.auxiliary" if options.method == "auxiliary" else "worksheet.artificials"
        yield n.say(key, len(n.artificials), names=names)
        aim = formula(name or formula(), "=", linear(terms))
        yield n.at[1](f"worksheet.aim.{sense}", aim=aim)
    elif n.artificials:
        key = "worksheet.big_m.number" if options.big_m else "worksheet.big_m.symbol"
        yield n.at[2](key, names=names, value=options.big_m or ZERO)


def _prescribed(n: Narrator) -> Iterator[Text]:
    if chosen := n.trace.options.pivots:
        pivots = joined((_chosen(n, pivot) for pivot in chosen), "; ")
        yield n.say("worksheet.chosen", len(chosen), pivots=pivots)


def _entering(n: Narrator, phase: Phase) -> Text:
    options, say = n.trace.options, n.at[phase]
    if options.rule in ("dantzig", "bland"):
        rule = say("worksheet.blands_rule" if _is_blands_rule(n) else f"worksheet.{options.rule}")
    else:
        rule = joined([rule_of_scores(n), say("worksheet.equal_scores")])
    return rule


def _leaving(n: Narrator) -> Iterator[Text]:
    yield n.say(f"worksheet.{n.trace.options.ties}")
    is_short = n.trace.options.on_cycle == "stop"
    yield _on_cycle(n) if is_short else _once(n, _on_cycle, "worksheet.on_cycle.again")


def _on_cycle(n: Narrator) -> Text:
    options = n.trace.options
    if options.method == "dual" or options.ties == "lexicographic" or _is_blands_rule(n):
        return ()
    return n.say(f"worksheet.on_cycle.{options.on_cycle}")


def _between(n: Narrator) -> Text:
    return n.say("worksheet.between") if n.has_phases else ()


def _once(n: Narrator, rule: Callable[[Narrator], Text], reference: str) -> Text:
    """A long rule for a rare case is given in full only by the first problem that has it."""
    text = rule(n)
    first = next((other.number for other in n.earlier if text and rule(other) == text), None)
    return n.say(reference, number=first) if first else text


def _dual_leaving(n: Narrator) -> Iterator[Text]:
    options = n.trace.options
    yield n.say(f"worksheet.dual.{options.rule}")
    if options.rule != "bland":
        yield n.say(
            "worksheet.on_cycle.stop" if options.on_cycle == "stop" else "worksheet.dual.cycle"
        )


def _is_blands_rule(n: Narrator) -> bool:
    return (n.trace.options.rule, n.trace.options.ties) == ("bland", "smallest-index")


def _chosen(n: Narrator, pivot: ChosenPivot) -> Text:
    if pivot.leave is None:
        return n.say("key.enters", entering=symbol(pivot.enter))
    return n.say("key.pivot", entering=symbol(pivot.enter), leaving=symbol(pivot.leave))
