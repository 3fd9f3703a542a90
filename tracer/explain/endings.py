"""Why a phase or a method stops where it does."""

from collections.abc import Iterator
from itertools import permutations

from tracer.document.text import Text
from tracer.explain.formulas import symbol
from tracer.explain.narrator import Narrator
from tracer.explain.tableau_parts import column_of, rows_of
from tracer.explain.words import joined
from tracer.model.solves.steps import Step
from tracer.model.solves.tableau import Tableau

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
        return say("dual.infeasible_row", name=symbol(step.leaving), row=rows_of(n, [step.leaving]))
    if n.artificials and not n.has_phases:
        return _big_m_ending(n, step, tableau)
    if step.entering:
        return _unbounded(n, step.entering)
    key = "dual.feasible" if n.trace.options.method == "dual" else "end.optimal"
    return joined([say(key), *_zero_reduced_costs(n, tableau)])


def _unbounded(n: Narrator, entering: str) -> Text:
    key, column = f"end.unbounded.{n.problem.sense}", column_of(n, entering)
    return n.at[2](key, column=column, name=symbol(entering), z=n.z)


def _big_m_ending(n: Narrator, step: Step, tableau: Tableau) -> Text:
    say = n.at[2]
    positive = [name for name, value in tableau.values().items() if value and name in n.artificials]
    no_limit = say("big_m.no_limit", column=column_of(n, step.entering)) if step.entering else ()
    if n.trace.options.big_m and positive:
        return joined([no_limit or say("big_m.no_negative"), say("big_m.inconclusive")])
    if positive:
        stuck = say("big_m.infeasible", len(positive), names=n.variables(positive))
        return joined([no_limit, stuck])
    if step.entering:
        return joined([_unbounded(n, step.entering), say("big_m.unbounded")])
    return joined([say("big_m.optimal"), *_zero_reduced_costs(n, tableau)])


def follows_cleaning_up(n: Narrator, index: int) -> bool:
    return index > 0 and n.trace.steps[index - 1].kind in CLEANING_UP


def _zero_reduced_costs(n: Narrator, tableau: Tableau) -> Iterator[Text]:
    """What the zeros of an optimal tableau do and do not say about other optimal points."""
    twins = _twins_of_basic_halves(n, tableau)
    for twin, (half, variable) in twins.items():
        yield n.say("end.zero.twin", name=symbol(twin), half=symbol(half), free=symbol(variable))
    others = n.trace.other_optima
    if direct := [other.entering for other in others if other.entering]:
        yield n.say("end.zero.direct", len(direct), names=n.variables(direct))
        return
    explained = {*tableau.basis, *n.artificials, *twins}
    costs = tableau.reduced_costs()
    zero = [name for name, cost in costs.items() if cost == 0 and name not in explained]
    # With an artificial in the basis, the other optima were sought from another tableau.
    is_real = set(tableau.basis).isdisjoint(n.artificials)
    if zero and is_real:
        yield n.say("end.zero.degenerate", len(zero), names=n.variables(zero))
    if zero and not others:
        yield n.say("end.zero.unique")
    if others and is_real:
        yield n.say("end.zero.indirect")


def _twins_of_basic_halves(n: Narrator, tableau: Tableau) -> dict[str, tuple[str, str]]:
    """The non-basic half of each free variable whose other half is basic, with those two."""
    return {
        twin: (half, substitution.variable)
        for substitution in n.form.substitutions
        for twin, half in permutations(substitution.parts, 2)
        if half in tableau.basis
    }
