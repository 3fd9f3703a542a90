"""Says what the added variables are, on pages that use them without the work that adds them."""

from collections.abc import Iterator

from tracer.document.text import Text, formula
from tracer.explain.conversions import substitutions
from tracer.explain.formulas import linear
from tracer.explain.narrator import Narrator
from tracer.explain.programmes import posed


def standard_form_names(n: Narrator) -> Iterator[Text]:
    yield from substitutions(n)
    if slacks := [equation.slack for equation in n.form.equations if equation.slack]:
        yield n.say("names.slacks", len(slacks), names=n.variables(slacks))


def artificial_names(n: Narrator) -> Iterator[Text]:
    if not n.artificials:
        return
    yield n.say("names.artificials", len(n.artificials), names=n.variables(n.artificials))
    if n.has_phases:
        terms = posed(n, 1, n.trace.costs(1)).terms
        yield n.say("names.phase_one", aim=formula(n.goals[1].letter, "=", linear(terms)))
    elif number := n.trace.options.big_m:
        yield n.say("names.penalty.number", z=n.z, value=number)
    else:
        yield n.say("names.penalty", z=n.z)
