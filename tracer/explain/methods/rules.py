"""How a worksheet states a rule: under a topic, and for each phase."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from tracer.document.text import Text
from tracer.explain.notation.notation import Notation
from tracer.explain.work import Work
from tracer.model.solves.steps import Phase


class Topic(NamedTuple):
    """Rules that share a paragraph, which the catalogue's `worksheet.topic.<name>` leads."""

    name: str
    rules: Iterable[Text]


def by_phase(work: Work, notation: Notation, rule: Callable[[Phase], Text]) -> list[Text]:
    """The rule once or, where the phases differ in it, once for each."""
    if not work.has_phases or rule(1) == rule(2):
        return [rule(2)]
    say = notation.say
    return [
        say("worksheet.in_phase", phase=say(f"phase.{phase}"), rule=rule(phase))
        for phase in notation.goals
    ]
