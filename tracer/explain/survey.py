"""One page that sets rules and forms side by side."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

from tracer.document.blocks import Block, Document, Group, Heading, Paragraph
from tracer.document.text import Styled, Text
from tracer.explain.added_names import artificial_names, standard_form_names
from tracer.explain.documents import headed
from tracer.explain.narrator import Narrator
from tracer.explain.paths import pivots_with_values
from tracer.explain.programmes import problem_section
from tracer.explain.systems import table
from tracer.explain.words import joined, paragraph
from tracer.model.solves.survey import MOST_BASES, Survey
from tracer.model.solves.trace import Trace


def survey_page(survey: Survey) -> Document:
    n = Narrator(survey.own)
    blocks = (*problem_section(n), *_rules(n, survey), *_forms(n, survey), *_limits(n, survey))
    page = headed(n.problem, n.finished(blocks), survey.own.options)
    return replace(page, subtitle=n.say("compare.title"))


def _rules(n: Narrator, survey: Survey) -> Iterator[Block]:
    runs = [(_rule_of(n, trace), trace) for trace in survey.by_rule]
    if survey.own.options.pivots:
        runs.append((_own_pivots(n, survey.own), survey.own))
    keys = ("compare.pivots", "compare.degenerate", "compare.cycles", "compare.outcome")
    rows = ((name, *_counts(n, trace)) for name, trace in runs)
    yield from (Heading(1, n.say("compare.rules")), table(map(n.say, keys), rows, "rules"))
    yield from paragraph(n.say("compare.legend"), *standard_form_names(n), *artificial_names(n))
    for name, trace in runs:
        path = pivots_with_values(Narrator(trace)) or n.say("compare.no_pivot")
        yield Paragraph(n.say("compare.path", name=Styled("strong", name), path=path), hanging=True)


def _rule_of(n: Narrator, trace: Trace) -> Text:
    """Bland's rule, with its guarantee, includes the tie-break."""
    options = trace.options
    if options.rule == "bland" and options.ties != "smallest-index":
        return n.say("compare.rule.leftmost")
    return n.say(f"compare.rule.{options.rule}")


def _own_pivots(n: Narrator, trace: Trace) -> Text:
    choices = (step.selection for step in trace.steps if step.selection)
    if any(choice.by == trace.options.rule for choice in choices):
        return n.say("compare.own.then", rule=_rule_of(n, trace))
    return n.say("compare.own")


def _counts(n: Narrator, trace: Trace) -> tuple[Fraction, Fraction, Text, Text]:
    cycles = [step.cycle for step in trace.steps if step.cycle]
    outcome = n.say(f"compare.status.{trace.status}")
    if any(cycle.then == "bland" for cycle in cycles):
        outcome = n.say("compare.rescued", outcome=outcome)
    return (
        Fraction(sum(step.is_pivot for step in trace.steps)),
        Fraction(sum(step.degenerate for step in trace.steps)),
        n.say("compare.yes" if cycles else "compare.no"),
        outcome,
    )


def _forms(n: Narrator, survey: Survey) -> Iterator[Block]:
    rows = (
        (
            n.say(f"compare.form.{e.inverse or e.form}"),
            Fraction(e.operations),
            Fraction(e.stored_numbers),
        )
        for e in survey.efforts
    )
    grid = table([n.say("compare.operations"), n.say("compare.stored")], rows, "forms")
    pivots = sum(step.is_pivot for step in survey.own.steps)
    note = n.say("compare.counting", pivots, number=pivots)
    yield from (Heading(1, n.say("compare.forms")), Group((grid, Paragraph(note))))


def _limits(n: Narrator, survey: Survey) -> Iterator[Block]:
    fewest, graph, text = survey.fewest_pivots, survey.graph, []
    if fewest is not None:
        text.append(n.say("compare.fewest", fewest, number=fewest))
    if graph:
        text.append(
            n.say(
                "compare.graph", vertices=graph.vertices, edges=graph.edges, diameter=graph.diameter
            )
        )
        if graph.distance:
            text.append(n.say("compare.distance", graph.distance, number=graph.distance))
    has_no_vertex = any(trace.status == "infeasible" for trace in (survey.own, *survey.by_rule))
    if fewest is None or (graph is None and not has_no_vertex):
        text.append(n.say("compare.too_big", number=MOST_BASES))
    yield from (Heading(1, n.say("compare.best")), Paragraph(joined(text)))
