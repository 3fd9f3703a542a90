"""The conventions by which shadow prices and ranges are given, and where they are not unique."""

from collections.abc import Iterator

from tracer.document.text import Symbol, Text
from tracer.explain.formulas import added, vector
from tracer.explain.narrator import Narrator
from tracer.model.exact.numbers import ONE
from tracer.model.solves.sensitivity import Ranging


def price_sign(n: Narrator) -> int:
    """From a dual value, which is the change of the objective, to the style's shadow price."""
    counts_a_fall = n.style.shadow_prices == "improvement" and n.problem.sense == "minimize"
    return -1 if counts_a_fall else 1


def conventions(n: Narrator) -> Iterator[Text]:
    """What makes one answer the right one. A worksheet prints it, so it is of the problem alone."""
    if n.problem.constraints:
        yield n.say("ranges.price.rise" if price_sign(n) > 0 else "ranges.price.fall", z=n.z)
    if any(len(row.sides) == 2 for row in n.problem.constraints):
        yield n.say("ranges.two_sided")
    if free := [variable.name for variable in n.problem.variables if not variable.sides]:
        yield n.say("ranges.free_variable", len(free), names=n.variables(free))


def idle_slacks(n: Narrator) -> Iterator[Text]:
    """Those of an equation that was written as two inequalities."""
    rows = n.problem.constraints
    split = (e for e in n.form.equations if e.constraint is not None and rows[e.constraint].fixed)
    if slacks := [equation.slack for equation in split if equation.slack]:
        yield n.say("ranges.idle", names=n.variables(slacks))


def cautions(n: Narrator, working: Ranging, with_work: bool = True) -> Iterator[Text]:
    """Why another correct solution may have other numbers. Only the work names its variables."""
    if with_work and working.basis != n.trace.steps[-1].basis:
        basis = n.variables(working.basis) if working.basis else n.say("ranges.empty_basis")
        yield n.say("ranges.basis", basis=basis)
    if zero := working.at_zero:
        if with_work:
            yield n.say("ranges.degenerate.at", len(zero), names=n.variables(zero))
        else:
            yield n.say("ranges.degenerate")
        yield n.say("ranges.another_basis")
    elif n.trace.other_optima:
        yield n.say("ranges.other_optima")
    if pinned := [number for number, change in enumerate(working.rhs, 1) if change.pinned]:
        tags = n.say.listing(n.say("constraint.tag", number=number) for number in pinned)
        yield n.say("ranges.dependent", len(pinned), tags=tags)


def prices_from_multipliers(n: Narrator, working: Ranging) -> Iterator[Text]:
    """The multipliers are of the equations and the objective as posed, so signs may differ."""
    last = n.trace.steps[-1]
    if last.working is None or working.basis != last.basis or not working.rhs:
        return
    dropped = {step.redundancy.equation for step in n.trace.steps if step.redundancy}
    kept = [equation for i, equation in enumerate(n.form.equations) if i not in dropped]
    sign = price_sign(n) * n.problem.sign * ONE
    prices = (
        added(
            (-sign if equation.negated else sign, Symbol(n.p.base, str(k)))
            for k, equation in enumerate(kept, 1)
            if equation.constraint == index
        )
        for index in range(len(working.rhs))
    )
    yield n.say("ranges.multipliers", len(working.rhs), p=n.p, prices=vector(prices))
