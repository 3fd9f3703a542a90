"""Why a phase or a method stops where it does."""

from collections.abc import Iterator

from tracer.document.text import Text
from tracer.explain.formulas import symbol
from tracer.explain.narrator import Narrator
from tracer.explain.words import joined
from tracer.model.steps import Step
from tracer.model.tableau import Tableau

CLEANING_UP = ("drive-out", "drop-row")


def ending(n: Narrator, index: int, tableau: Tableau) -> Text:
    """Why a phase stops at this step."""
    step = n.trace.steps[index]
    say = n.at[step.phase]
    if step.phase == 1 and step.cost:
        key = "end.infeasible.maximum" if n.goals[1].maximises else "end.infeasible.minimum"
        return say(key, w=n.objective(step), value=n.value(step))
    if step.phase == 1:
        key = "end.cleaned" if follows_cleaning_up(n, index) else "end.feasible"
        return say(key, w=n.objective(step))
    if step.leaving:
        return say("dual.infeasible_row", name=symbol(step.leaving))
    if n.artificials and not n.has_phases:
        return _big_m_ending(n, step, tableau)
    if step.entering:
        return _unbounded(n, step.entering)
    key = "dual.feasible" if n.trace.options.method == "dual" else "end.optimal"
    return joined([say(key), *_zero_reduced_costs(n, tableau)])


def _unbounded(n: Narrator, entering: str) -> Text:
    return n.at[2](f"end.unbounded.{n.problem.sense}", name=symbol(entering), z=n.z)


def _big_m_ending(n: Narrator, step: Step, tableau: Tableau) -> Text:
    say = n.at[2]
    positive = [name for name, value in tableau.values().items() if value and name in n.artificials]
    changes = tableau.direction(step.entering) if step.entering else {}
    no_limit = say("big_m.no_limit", name=symbol(step.entering)) if step.entering else ()
    if n.trace.options.big_m and (positive or any(changes.get(name) for name in n.artificials)):
        return joined([no_limit or say("big_m.no_negative"), say("big_m.inconclusive")])
    if positive:
        stuck = say("big_m.infeasible", len(positive), names=n.variables(positive))
        return joined([no_limit, stuck])
    if step.entering:
        return joined([_unbounded(n, step.entering), say("big_m.unbounded")])
    is_real = not set(step.basis) & set(n.artificials)
    return joined([say("big_m.optimal"), *(_zero_reduced_costs(n, tableau) if is_real else ())])


def follows_cleaning_up(n: Narrator, index: int) -> bool:
    return index > 0 and n.trace.steps[index - 1].kind in CLEANING_UP


def _zero_reduced_costs(n: Narrator, tableau: Tableau) -> Iterator[Text]:
    others = n.trace.other_optima
    if direct := [other.entering for other in others if other.entering]:
        yield n.say("end.zero.direct", len(direct), names=n.variables(direct))
        return
    # One half of a free variable always has reduced cost 0 while the other is basic.
    spoken_for = {*tableau.basis, *n.artificials}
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
