"""The conventions that make a key the one right answer to its question.

They depend on the problem and the options alone, never on what happens in the solution.
"""

from collections.abc import Iterator

from tracer.document.text import Text
from tracer.explain.methods.rules import Topic
from tracer.explain.notation.notation import Notation
from tracer.explain.notation.words import joined
from tracer.explain.page import Page
from tracer.explain.programmes.naming import naming_topics
from tracer.explain.steps.order import order_for_any_tie
from tracer.explain.steps.remarks import pivot_in_words
from tracer.explain.work import Work


def solving_rules(work: Work, notation: Notation, page: Page) -> Iterator[Topic]:
    """The rules of a solve, from its standard form to its last pivot."""
    yield from naming_topics(work.standard_form, notation, page)
    yield Topic("start", _start(work, notation))
    yield Topic("objective", [_goal(work, notation)])
    yield Topic("layout", [work.form.layout_rule(notation)])
    yield Topic("chosen", _prescribed(work, notation))
    yield Topic("order", order_for_any_tie(work, notation))
    yield from work.method.pivot_rules(work, notation)


def _goal(work: Work, notation: Notation) -> Text:
    goal = notation.goals[2]
    key = "worksheet.goal.two" if work.has_phases else "worksheet.goal"
    return notation.say(f"{key}.{goal.sense}", posed=goal.posed)


def _start(work: Work, notation: Notation) -> Iterator[Text]:
    if basis := work.steps[0].basis:
        yield notation.say("worksheet.basis", len(basis), basis=notation.variables(basis))
    yield from work.form.start_rules(work, notation)
    yield from work.method.start_rules(work, notation)


def _prescribed(work: Work, notation: Notation) -> Iterator[Text]:
    say, chosen = notation.say, work.method.prescribed_pivots(work)
    if not chosen:
        return
    pivots = (pivot_in_words(say, pivot.enter, pivot.leave) for pivot in chosen)
    yield say("worksheet.chosen", len(chosen), pivots=joined(pivots, "; "))
    if work.has_phases:
        yield say("worksheet.chosen.apart")
