"""The sentences that give the reason for each step."""

from collections.abc import Sequence
from typing import NamedTuple

from tracer.document.text import Text, formula
from tracer.explain.endings import CLEANING_UP, ending, follows_cleaning_up
from tracer.explain.formulas import added, symbol
from tracer.explain.narrator import Narrator, Stage
from tracer.explain.order import variables_in_order
from tracer.explain.tableau_parts import column_of, rows_of
from tracer.explain.words import joined
from tracer.model.exact.numbers import ZERO
from tracer.model.solves.steps import Cycle, Step
from tracer.model.solves.tableau import Tableau


class Told(NamedTuple):
    """A step's sentences: what holds before it, what a rule picks, and what follows from that."""

    preface: Text = ()
    selection: Text = ()
    test: Text = ()


def told(n: Narrator, index: int, tableau: Tableau) -> Told:
    step = n.trace.steps[index]
    if step.kind == "cycle":
        return Told(cycle(n, index))
    if step.kind == "drop-row":
        drops = [each for each in n.trace.steps if each.kind == "drop-row"]
        return Told(joined([still_basic(n, index), dropped_rows(n, drops)]))
    if step.kind == "drive-out":
        return Told(still_basic(n, index), test=n.revealed(Stage.PIVOT, drive_out(n, step)))
    if step.selection is None:
        return Told(ending(n, index, tableau))
    picked = n.revealed(
        Stage.ENTERING, _dual_leaving(n, step) if step.dual_leaving else entering(n, index)
    )
    if step.kind == "end":
        return Told((), picked, n.revealed(Stage.RATIOS, ending(n, index, tableau)))
    if step.kind == "undecided":
        return Told((), picked, n.revealed(Stage.RATIOS, undecided(n, step)))
    test = _dual_entering(n, step) if step.dual_leaving else leaving(n, step)
    return Told((), picked, n.revealed(Stage.PIVOT, joined([test, degeneracy(n, step)])))


def _dual_leaving(n: Narrator, step: Step) -> Text:
    choice = step.dual_leaving
    assert choice is not None
    key = f"dual.leave.{choice.by}" + (".tie" if len(choice.tied) > 1 else "")
    name, value = symbol(choice.variable), choice.candidates[choice.variable]
    key = "dual.leave.only" if len(choice.candidates) == 1 else key
    key = "dual.leave.stuck" if step.kind == "end" else key
    return n.at[step.phase](key, name=name, value=value, tied=n.variables(choice.tied))


def _dual_entering(n: Narrator, step: Step) -> Text:
    assert step.entering is not None
    assert step.leaving is not None
    test, name = step.dual_entering, symbol(step.entering)
    if test is None:
        return n.say("auxiliary.enters", name=name)
    key = "dual.enter.only" if len(test.ratios) == 1 else f"dual.enter.{test.by}"
    tied, row = n.variables(test.tied), rows_of(n, [step.leaving])
    return n.at[step.phase](key, name=name, ratio=test.ratio, tied=tied, row=row)


def undecided(n: Narrator, step: Step) -> Text:
    assert step.entering is not None
    return n.at[step.phase]("undecided.why", column=column_of(n, step.entering))


def entering(n: Narrator, index: int) -> Text:
    step = n.trace.steps[index]
    choice = step.entering_choice
    assert choice is not None
    if step.working and len(step.working.priced) < len(step.columns) - len(step.basis):
        key = "enter.first"
    elif choice.restricted and len(choice.candidates) == 1:
        key = "enter.restricted.only"
    elif choice.restricted and choice.by == "bland":
        key = "enter.restricted.leftmost"
    elif len(choice.candidates) == 1 and not (choice.by == "bland" and step.working):
        key = "enter.only"
    elif choice.scores and choice.scores[choice.variable] is None:
        key = "enter.endless"
    elif choice.by == "bland" and not n.follows_blands_rule(index):
        key = "enter.leftmost"  # Bland's rule, with its guarantee, includes the tie-break
    elif choice.by == "lecturer" and step is not n.first_chosen:
        key = "enter.lecturer.again"
    else:
        key = f"enter.{choice.by}" + (".tie" if len(choice.tied) > 1 else "")
    name = symbol(choice.variable)
    cost = n.goals[step.phase].row_sign * choice.candidates[choice.variable]
    score = (choice.scores or {}).get(choice.variable) or ZERO
    why = n.at[step.phase](key, name=name, cost=cost, tied=n.variables(choice.tied), fall=-score)
    return joined([n.at[step.phase]("enter.restricted") if choice.restricted else (), why])


def leaving(n: Narrator, step: Step) -> Text:
    choice = step.leaving_choice
    assert choice is not None
    assert step.entering is not None
    assert step.leaving is not None
    name, column, ratio = symbol(step.leaving), symbol(step.entering), choice.ratio
    if choice.by == "ratio":
        key = "leave.only" if len(choice.ratios) == 1 else "leave.smallest"
        key += ".zero" if ratio == 0 else ""
        return n.at[step.phase](
            key, name=name, entering=column, reached=formula(column, "=", ratio)
        )
    tie = n.say("leave.tie", tied=n.variables(choice.tied), ratio=ratio)
    if choice.comparison is None:
        settled = n.say(f"leave.{choice.by}", name=name, order=n.in_order(variables_in_order(n)))
        return joined([tie, settled])
    order = choice.comparison.columns
    key = "leave.lexicographic" if order == step.columns else "leave.lexicographic.reordered"
    compare = n.at[step.phase](key, len(order), entering=column, order=n.variables(order))
    decided = n.say("leave.decided", name=name, column=symbol(choice.comparison.decided_by))
    return joined([tie, compare, decided])


def degeneracy(n: Narrator, step: Step) -> Text:
    if not step.degenerate:
        return ()
    key = "dual.degenerate" if step.dual_entering else "pivot.degenerate"
    if step is not n.first_degenerate and not step.dual_entering:
        key += ".again"
    return n.at[step.phase](key, objective=n.objective(step))


def cycle(n: Narrator, index: int) -> Text:
    step = n.trace.steps[index]
    assert step.cycle is not None
    back_to = n.iterations[step.cycle.back_to]
    reordered = n.trace.steps[step.cycle.back_to].basis != step.basis
    key = "cycle.back.reordered" if reordered else "cycle.back"
    # A condensed tableau may come back with its columns in other places.
    noun = "basis" if n.style.layout == "condensed" else n.noun
    back = n.say(
        key, thing=n.say(f"noun.{noun}"), iteration=back_to, pivots=n.iterations[index] - back_to
    )
    return joined([back, after_a_cycle(n, step, step.cycle)])


def after_a_cycle(n: Narrator, step: Step, met: Cycle) -> Text:
    is_dual = met.then == "bland" and n.trace.options.method == "dual"
    return n.at[step.phase]("dual.bland" if is_dual else f"cycle.{met.then}")


def still_basic(n: Narrator, index: int) -> Text:
    """Said once, where Phase I has reached zero but not yet a basis of real variables."""
    step = n.trace.steps[index]
    if step.kind not in CLEANING_UP or follows_cleaning_up(n, index):
        return ()
    stuck = [basic for basic in step.basis if basic in n.artificials]
    return n.at[step.phase]("one.stuck", len(stuck), w=n.objective(step), names=n.variables(stuck))


def drive_out(n: Narrator, step: Step) -> Text:
    choice = step.entering_choice
    assert choice is not None
    assert step.leaving is not None
    entry = choice.candidates[choice.variable]
    printed = -entry if n.style.layout == "dictionary" else entry
    key = "drive.only" if len(choice.candidates) == 1 else f"drive.{choice.by}"
    pick = n.at[step.phase](
        key,
        artificial=symbol(step.leaving),
        row=rows_of(n, [step.leaving]),
        name=symbol(choice.variable),
        entry=printed,
    )
    return joined([pick, n.say("drive.unusual" if entry < 0 else "drive.usual")])


def dropped_rows(n: Narrator, steps: Sequence[Step]) -> Text:
    dropped = [step.leaving for step in steps if step.leaving]
    sums: list[Text] = []
    for redundancy in (step.redundancy for step in steps if step.redundancy):
        equation = n.equation(redundancy.equation)
        if any(redundancy.combination):
            others = added((w, n.equation(i)) for i, w in enumerate(redundancy.combination))
            sums.append((formula(equation, "=", others),))
        else:
            sums.append(n.say("drop.empty", equation=equation))
    return n.say("drop.rows", len(dropped), names=rows_of(n, dropped), sums=n.say.listing(sums))
