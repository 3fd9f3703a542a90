"""The work in brief: the first and last tableau, and one line a pivot."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from msgspec.structs import replace

from tracer.document.blocks import Block, Cell, Column, Grid, Group, Heading, Paragraph, Row
from tracer.document.text import Styled, Text
from tracer.explain import reasons
from tracer.explain.formulas import symbol
from tracer.explain.grids import tableau_grid
from tracer.explain.iterations import last_tableau
from tracer.explain.narrator import Narrator
from tracer.explain.openings import opening
from tracer.explain.systems import cells
from tracer.explain.words import as_text, joined
from tracer.model.steps import Step
from tracer.model.tableau import Tableau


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
            yield last_tableau(n, index, _kept(step))
        elif step.kind == "drop-row":
            yield Paragraph(reasons.dropped_rows(n, [steps[i] for i in run]))
        elif step.kind == "cycle":
            yield Paragraph(reasons.cycle(n, index))
        else:
            yield Paragraph(reasons.ending(n, index, _kept(step)))


def _kept(step: Step) -> Tableau:
    """The first and last tableau of a phase are stored, so nothing is replayed here."""
    assert step.tableau is not None
    return Tableau(step.columns, step.basis, step.tableau)


def _first_tableau(n: Narrator, step: Step) -> Group:
    heading = Heading(2, n.say("brief.first"), n.state(step, _kept(step)))
    return Group((heading, tableau_grid(n, replace(step, row_operations=None), _kept(step))))


def _rules(n: Narrator, run: Sequence[int]) -> Text:
    choices = (n.trace.steps[index].entering_choice for index in run)
    rules = dict.fromkeys(c.by for c in choices if c and c.by not in ("lecturer", "leftmost"))
    return joined([n.say("brief.table", len(run)), *(n.say(f"brief.{rule}") for rule in rules)])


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
        ratio = as_text(step.leaving_choice.ratio) if step.leaving_choice else ()
        notes = Styled("muted", joined(remarks(n, step), "; "))
        rows.append(Row(cells(n.iterations[index], *pair, ratio, n.value(steps[index + 1]), notes)))
    return Grid(columns, tuple(rows), n.family("pivots"))


def remarks(n: Narrator, step: Step) -> Iterator[Text]:
    if step.kind == "drive-out":
        yield n.say("brief.drive_out")
    if step.entering_choice and step.entering_choice.by == "lecturer":
        yield n.say("brief.chosen")
    if choice := step.leaving_choice:
        if choice.ratio == 0:
            yield n.say("brief.degenerate")
        if choice.by != "ratio":
            yield n.say(f"brief.tie.{choice.by}")
