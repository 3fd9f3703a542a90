"""The sentences that give the reason for each step."""

from collections.abc import Iterator, Sequence

from tracer.document.text import Text, formula
from tracer.explain.formulas import added, symbol
from tracer.explain.narrator import Narrator
from tracer.explain.words import joined
from tracer.model.steps import Step
from tracer.model.tableau import Tableau

_CLEANING_UP = ("drive-out", "drop-row")


def entering(n: Narrator, step: Step) -> Text:
    choice = step.entering_choice
    assert choice is not None
    if len(choice.candidates) == 1:
        key = "enter.only"
    elif choice.by == "bland" and n.trace.options.ties != "smallest-index" and n.never_switches:
        key = "enter.leftmost"  # Bland's rule, with its guarantee, includes the tie-break
    else:
        key = f"enter.{choice.by}" + (".tie" if len(choice.tied) > 1 else "")
    name, cost = symbol(choice.variable), choice.candidates[choice.variable]
    return n.say(key, name=name, cost=cost, tied=n.variables(choice.tied))


def leaving(n: Narrator, step: Step) -> Text:
    choice = step.leaving_choice
    assert choice is not None
    assert step.entering is not None
    assert step.leaving is not None
    name, column, ratio = symbol(step.leaving), symbol(step.entering), choice.ratio
    if choice.by == "ratio":
        key = "leave.only" if len(choice.ratios) == 1 else "leave.smallest"
        key += ".zero" if ratio == 0 else ""
        return n.say(key, name=name, entering=column, reached=formula(column, "=", ratio))
    tie = n.say("leave.tie", tied=n.variables(choice.tied), ratio=ratio)
    if choice.comparison is None:
        return joined([tie, n.say(f"leave.{choice.by}", name=name)])
    order = choice.comparison.columns
    key = "leave.lexicographic" if order == step.columns else "leave.lexicographic.reordered"
    compare = n.say(key, len(order), entering=column, order=n.variables(order))
    decided = n.say("leave.decided", name=name, column=symbol(choice.comparison.decided_by))
    return joined([tie, compare, decided])


def degeneracy(n: Narrator, step: Step) -> Text:
    if step.leaving_choice is None or step.leaving_choice.ratio:
        return ()
    return n.say("pivot.degenerate", objective=n.objective(step))


def cycle(n: Narrator, index: int) -> Text:
    step = n.trace.steps[index]
    assert step.cycle is not None
    back_to = n.iterations[step.cycle.back_to]
    reordered = n.trace.steps[step.cycle.back_to].basis != step.basis
    key = "cycle.back.reordered" if reordered else "cycle.back"
    back = n.say(key, iteration=back_to, pivots=n.iterations[index] - back_to)
    return joined([back, n.say(f"cycle.{step.cycle.then}")])


def still_basic(n: Narrator, index: int) -> Text:
    """Said once, where Phase I has reached zero but not yet a basis of real variables."""
    step = n.trace.steps[index]
    if step.kind not in _CLEANING_UP or _follows_cleaning_up(n, index):
        return ()
    stuck = [basic for basic in step.basis if basic in n.artificials]
    return n.say("one.stuck", len(stuck), w=n.w, names=n.variables(stuck))


def drive_out(n: Narrator, step: Step) -> Text:
    choice = step.entering_choice
    assert choice is not None
    assert step.leaving is not None
    entry = choice.candidates[choice.variable]
    key = "drive.only" if len(choice.candidates) == 1 else f"drive.{choice.by}"
    pick = n.say(key, artificial=symbol(step.leaving), name=symbol(choice.variable), entry=entry)
    return joined([pick, n.say("drive.negative" if entry < 0 else "drive.positive")])


def dropped_rows(n: Narrator, steps: Sequence[Step]) -> Text:
    names = [step.leaving for step in steps if step.leaving]
    sums: list[Text] = []
    for redundancy in (step.redundancy for step in steps if step.redundancy):
        equation = n.equation(redundancy.equation)
        if any(redundancy.combination):
            others = added((w, n.equation(i)) for i, w in enumerate(redundancy.combination))
            sums.append((formula(equation, "=", others),))
        else:
            sums.append(n.say("drop.empty", equation=equation))
    return n.say("drop.rows", len(names), names=n.variables(names), sums=n.say.listing(sums))


def ending(n: Narrator, index: int, tableau: Tableau) -> Text:
    """Why a phase stops at this step."""
    step = n.trace.steps[index]
    if step.phase == 1 and step.cost:
        return n.say("end.infeasible", w=n.w, value=step.cost)
    if step.phase == 1:
        return n.say("end.cleaned" if _follows_cleaning_up(n, index) else "end.feasible", w=n.w)
    if step.entering:
        key = f"end.unbounded.{n.problem.sense}"
        return n.say(key, name=symbol(step.entering), z=n.z)
    return joined([n.say("end.optimal"), *_zero_reduced_costs(n, tableau)])


def _follows_cleaning_up(n: Narrator, index: int) -> bool:
    return index > 0 and n.trace.steps[index - 1].kind in _CLEANING_UP


def _zero_reduced_costs(n: Narrator, tableau: Tableau) -> Iterator[Text]:
    others = n.trace.other_optima
    if direct := [other.entering for other in others if other.entering]:
        yield n.say("end.zero.direct", len(direct), names=n.variables(direct))
        return
    # One half of a free variable always has reduced cost 0 while the other is basic.
    spoken_for = set(tableau.basis)
    for substitution in n.form.substitutions:
        if spoken_for & substitution.parts.keys():
            spoken_for |= substitution.parts.keys()
    costs = tableau.reduced_costs()
    if zero := [name for name, cost in costs.items() if cost == 0 and name not in spoken_for]:
        yield n.say("end.zero.degenerate", len(zero), names=n.variables(zero))
        if not others:
            yield n.say("end.zero.unique")
    if others:
        yield n.say("end.zero.indirect")
