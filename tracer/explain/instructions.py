"""The conventions that make a key the one right answer to its worksheet.

They depend on the problem and the options alone, never on what happens in the solution.
"""

from collections.abc import Callable, Iterator, Sequence

from tracer.document.blocks import Paragraph
from tracer.document.text import Styled, Text, formula
from tracer.explain.conversions import substitutions
from tracer.explain.formulas import linear, symbol
from tracer.explain.narrator import Narrator
from tracer.explain.openings import objective_row, row_divisors, rule_of_scores
from tracer.explain.order import order_for_any_tie
from tracer.explain.programmes import posed
from tracer.explain.tableau_parts import (
    meaning_of_a_column,
    meaning_of_a_row,
    speaks_of_rows,
    updated_column,
)
from tracer.explain.words import joined
from tracer.model.exact.numbers import ZERO
from tracer.model.options import ChosenPivot
from tracer.model.solves.steps import Phase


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
        ("order", order_for_any_tie(n)),
        *choosing,
        ("between", iter([_once(n, _between, "worksheet.between.again")])),
    ]
    for topic, sentences in topics:
        if rule := joined(sentences):
            lead = Styled("strong", n.say(f"worksheet.topic.{topic}"))
            yield Paragraph(joined([lead, rule]), hanging=True)


def what_to_keep(n: Narrator) -> Iterator[Text]:
    """What the revised or matrix form has in place of a tableau."""
    if n.is_tableau:
        return
    options = n.trace.options
    held = options.inverse if options.form == "revised" else options.form
    yield n.say(f"worksheet.form.{held}", options.reinvert, number=options.reinvert)
    if held in ("product", "lu") and n.has_phases and options.reinvert > 1:
        yield n.say("worksheet.each_phase")
    if held == "lu":
        yield n.say("worksheet.lu")
    yield meaning_of_a_column(n)
    yield n.say("worksheet.column", column=updated_column(n, "j"))
    if n.has_phases or speaks_of_rows(options):
        yield meaning_of_a_row(n)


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
        yield n.say("worksheet.split", len(numbers), tags=tags)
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
    if options.basis and n.is_tableau:
        yield n.say("worksheet.solve")
    if row_divisors(n):
        yield n.say("worksheet.scale")
    if options.method == "dual":
        yield n.say("worksheet.negative_values")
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
    chosen = n.trace.options.pivots
    if n.trace.options.method == "dual":
        # The leaving variable is picked first, so the entering one alone would not name a pivot.
        made = (step for step in n.trace.steps if step.is_pivot)
        steps = zip(chosen, made, strict=False)
        chosen = tuple(ChosenPivot(pivot.enter, step.leaving) for pivot, step in steps)
    if chosen:
        pivots = joined((_chosen(n, pivot) for pivot in chosen), "; ")
        yield n.say("worksheet.chosen", len(chosen), pivots=pivots)
    if chosen and n.has_phases:
        yield n.say("worksheet.chosen.apart")


def _entering(n: Narrator, phase: Phase) -> Text:
    options, say = n.trace.options, n.at[phase]
    if options.rule in ("dantzig", "bland"):
        rule = say(
            "worksheet.blands_rule" if n.follows_blands_rule(0) else f"worksheet.{options.rule}"
        )
    else:
        rule = joined([rule_of_scores(n), say("worksheet.equal_scores")])
    return rule


def _leaving(n: Narrator) -> Iterator[Text]:
    yield n.say(f"worksheet.{n.trace.options.ties}")
    is_short = n.trace.options.on_cycle == "stop"
    yield _on_cycle(n) if is_short else _once(n, _on_cycle, "worksheet.on_cycle.again")


def _on_cycle(n: Narrator) -> Text:
    options = n.trace.options
    never_cycles = options.ties == "lexicographic" or n.follows_blands_rule(0)
    if options.method == "dual" or (never_cycles and not options.pivots):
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


def _chosen(n: Narrator, pivot: ChosenPivot) -> Text:
    if pivot.leave is None:
        return n.say("key.enters", entering=symbol(pivot.enter))
    return n.say("key.pivot", entering=symbol(pivot.enter), leaving=symbol(pivot.leave))
