"""The work in brief: the first and last tableau, and one line a pivot."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import get_args

from tracer.document.blocks import Block, Cell, Column, Grid, Group, Heading, Paragraph, Row
from tracer.document.text import Styled, Text
from tracer.explain import reasons
from tracer.explain.endings import ending
from tracer.explain.formulas import symbol
from tracer.explain.grids import tableau_grid
from tracer.explain.iterations import one_step
from tracer.explain.narrator import Narrator
from tracer.explain.openings import opening
from tracer.explain.systems import cells
from tracer.explain.words import as_text, joined
from tracer.model.options import Rule
from tracer.model.solves.steps import Step
from tracer.model.solves.tableau import Tableau


def summary(n: Narrator) -> Iterator[Block]:
    steps, last = n.trace.steps, len(n.trace.steps) - 1

    def run_of(index: int) -> object:
        return steps[index].phase, steps[index].kind

    for _, members in groupby(range(len(steps)), key=run_of):
        run = list(members)
        index, step = run[0], steps[run[0]]
        if index == 0 or steps[index - 1].phase != step.phase:
            yield from opening(n, step.phase, _kept(step))
        if index == 0 and index != last:
            yield _first_tableau(n, step)
        if preface := reasons.still_basic(n, index):
            yield Paragraph(preface)
        if step.is_pivot:
            yield Group((Paragraph(_rules(n, run)), _pivot_table(n, run)))
        elif index == last:
            yield one_step(n, index, _kept(step))
        elif step.kind == "drop-row":
            yield Paragraph(reasons.dropped_rows(n, [steps[i] for i in run]))
        elif step.kind == "undecided":
            yield Paragraph(reasons.undecided(n, step))
        elif step.kind == "cycle":
            yield Paragraph(reasons.cycle(n, index))
        else:
            yield Paragraph(ending(n, index, _kept(step)))


def _kept(step: Step) -> Tableau:
    """The first and last tableau of a phase are stored, so nothing is replayed here."""
    assert step.tableau is not None
    return Tableau(step.columns, step.basis, step.tableau)


def _first_tableau(n: Narrator, step: Step) -> Group:
    heading, tableau = n.say(f"brief.first.{n.noun}"), _kept(step)
    if step.working:
        return one_step(n, 0, tableau, heading)
    grid = tableau_grid(n, step, tableau, with_operations=False)
    return Group((Heading(2, heading, n.state(step, tableau)), grid), stop=n.stop(0))


def _rules(n: Narrator, run: Sequence[int]) -> Text:
    steps = [n.trace.steps[index] for index in run]
    method = "dual." if n.trace.options.method == "dual" else ""
    choices = (step.dual_leaving if method else step.entering_choice for step in steps)
    rules = dict.fromkeys(c.by for c in choices if c and c.by in get_args(Rule))
    return joined(
        [
            n.say("brief.table", len(run)),
            *(n.at[steps[0].phase](f"brief.{method}{r}") for r in rules),
        ]
    )


def _pivot_table(n: Narrator, run: Sequence[int]) -> Grid:
    steps = n.trace.steps
    after = n.say("brief.after", objective=n.objective(steps[run[0]]))
    headings = (n.say("brief.enters"), n.say("brief.leaves"), n.say("tableau.ratio"), after)
    columns = (
        Column("label", Cell(n.say("brief.iteration"))),
        *(Column("entry", Cell(heading)) for heading in headings),
        Column("note"),
    )
    rows = []
    for index in run:
        step = steps[index]
        pair = (symbol(name) for name in (step.entering, step.leaving) if name)
        ratio = as_text(step.ratio_test.ratio) if step.ratio_test else ()
        notes = Styled("muted", joined(remarks(n, step), "; "))
        rows.append(Row(cells(n.iterations[index], *pair, ratio, n.value(steps[index + 1]), notes)))
    return Grid(columns, tuple(rows), n.family("pivots"), is_working=True)


def remarks(n: Narrator, step: Step) -> Iterator[Text]:
    """What is unusual about a pivot, in a few words each."""
    if step.selection and len(step.selection.tied) > 1:
        yield n.say("key.tied_leaving" if step.dual_leaving else "key.tied_entering")
    if step.kind == "drive-out":
        yield n.say("brief.drive_out")
    if step.selection and step.selection.by == "lecturer":
        yield n.say("brief.chosen")
    if step.entering_choice and step.dual_leaving:
        yield n.say("brief.auxiliary")
    if step.entering_choice and step.entering_choice.restricted:
        yield n.say("brief.restricted")
    if step.degenerate:
        yield n.say("brief.degenerate")
    if step.dual_entering and step.dual_entering.by == "smallest-index":
        yield n.say("key.tied_entering")
    elif step.ratio_test and step.ratio_test.by != "ratio":
        yield n.say(f"brief.tie.{step.ratio_test.by}")
