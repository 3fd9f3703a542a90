"""States the order of the variables that settles ties, where a reader could not tell it."""

from collections.abc import Iterator
from itertools import pairwise

from tracer.document.text import Text
from tracer.explain.formulas import symbol
from tracer.explain.narrator import Narrator
from tracer.explain.notation import shows_columns_in_order
from tracer.model.solves.steps import Step


def variables_in_order(n: Narrator) -> list[str]:
    """The auxiliary x0 has no place in the order, since it has a rule of its own."""
    columns = n.trace.steps[0].columns
    if n.trace.options.method == "auxiliary":
        return [name for name in columns if name not in n.artificials]
    return list(columns)


def order_for_any_tie(n: Narrator) -> Iterator[Text]:
    """For a worksheet, which must not tell whether a tie comes."""
    return _order(n, of_columns=True, of_rows=True)


def order_for_these_ties(n: Narrator, in_short: bool) -> Iterator[Text]:
    """For worked pivots. Only `in_short` does a ratio test's tie not state the order itself."""
    steps = n.trace.steps
    of_rows = any(map(_picks_a_row_by_order, steps))
    if in_short:
        tests = (step.leaving_choice for step in steps if step.leaving_choice)
        of_rows = of_rows or any(test.by == "smallest-index" for test in tests)
    return _order(n, any(map(_picks_a_column_by_order, steps)), of_rows)


def _order(n: Narrator, of_columns: bool, of_rows: bool) -> Iterator[Text]:
    order = variables_in_order(n)
    if len(order) < 2:
        return
    if of_columns and not shows_columns_in_order(n.style, n.trace.options.form):
        yield n.say("start.order", order=n.in_order(order))
    elif of_rows and not _subscripts_rise(order):
        yield n.say("start.order.index", order=n.in_order(order))


def _subscripts_rise(order: list[str]) -> bool:
    subscripts = [str(symbol(name).index) for name in order]
    if not all(subscript.isdigit() for subscript in subscripts):
        return False
    return all(int(first) < int(second) for first, second in pairwise(subscripts))


def _picks_a_column_by_order(step: Step) -> bool:
    choice = step.entering_choice
    if choice and (len(choice.tied) > 1 or choice.by in ("bland", "leftmost")):
        return True
    if step.dual_entering and len(step.dual_entering.tied) > 1:
        return True
    return step.cycle is not None


def _picks_a_row_by_order(step: Step) -> bool:
    choice = step.dual_leaving
    if choice and (len(choice.tied) > 1 or choice.by == "bland"):
        return True
    return step.cycle is not None
