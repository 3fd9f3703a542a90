"""An answer key, made for marking: the answer, then the worksheet's tableaux with their points."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import groupby

from tracer.document.blocks import Beside, Block, Display, Group, Heading, Paragraph, leaves
from tracer.document.text import Styled, Text, formula
from tracer.explain import formulas, reasons
from tracer.explain.added_names import artificial_names
from tracer.explain.answer import answer
from tracer.explain.brief import remarks
from tracer.explain.cautions import cautions, conventions, idle_slacks, prices_from_multipliers
from tracer.explain.endings import ending
from tracer.explain.figures.columns import column_geometry
from tracer.explain.figures.region import region
from tracer.explain.formulas import symbol, vector
from tracer.explain.grids import COMPACT, tableau_grid
from tracer.explain.inverse_grids import compact_inverse_grid, priced_grid
from tracer.explain.letters import REDUCED_COST
from tracer.explain.narrator import Narrator
from tracer.explain.order import order_for_these_ties
from tracer.explain.paths import other_paths
from tracer.explain.points import shared, worth
from tracer.explain.programmes import relaxation_note, standard_programme, stated_programme
from tracer.explain.revised_form import held, history, update
from tracer.explain.sensitivity import range_tables
from tracer.explain.words import joined, paragraph
from tracer.model.solves.steps import Step
from tracer.model.solves.tableau import Tableau
from tracer.model.solves.trace import Solved

_PATHS_BESIDE_A_FIGURE = 2


def key(n: Narrator, solved: Solved, points: Fraction) -> Iterator[Block]:
    # A student earns nothing for what the worksheet gave.
    faded = n.trace.options.hints == "faded"
    earns_form = not (faded or n.already_standard)
    given = int(faded and n.trace.steps[0].kind == "pivot")
    has_ranges = n.trace.ranging is not None
    share, rest = shared(points, earns_form + n.tableau_numbers[-1] - given + has_ranges)
    each = worth(n.say, share)

    result, paths = list(answer(n)), tuple(other_paths(n, solved))
    if not paths:
        result.append(Paragraph(n.say("key.no_paths")))
    heading = Heading(2, n.say("answer.heading"), worth(n.say, rest))
    yield Group((heading, *result), boxed=True)
    yield from relaxation_note(n)
    form = Heading(2, n.say("standard.heading"), each if earns_form else ())
    pairs = (
        (Heading(2, n.say("problem.heading")), stated_programme(n)),
        (form, standard_programme(n)),
    )
    yield Beside(tuple(Group((title, replace(shown, scale=COMPACT))) for title, shown in pairs))
    yield from paragraph(*artificial_names(n), *order_for_these_ties(n, in_short=True))
    steps = enumerate(n.trace.tableaux())
    tableaux = [
        _tableau(n, number, list(members), each if number > given else n.say("key.given"))
        for number, members in groupby(steps, key=lambda step: n.tableau_numbers[step[0]])
    ]
    drawn = [region(n, n.path)] if n.path else []
    if len(tableaux) % 2 or not paths:  # the figure takes the next free half of a line
        tableaux, drawn = tableaux + drawn, []
    yield Beside(tuple(tableaux))
    if (ranges := n.trace.sensitivity) and (working := n.trace.ranging):
        tables = [grid for grid in range_tables(n, ranges, working) if grid.rows]
        said = (*conventions(n), *idle_slacks(n), *prices_from_multipliers(n, working))
        notes = (*paragraph(*said), *paragraph(*cautions(n, working)))
        yield Group((Heading(2, n.say("ranges.heading"), each), *tables, *notes))
    if drawn and len(solved.other_paths) <= _PATHS_BESIDE_A_FIGURE:
        yield Beside((Group(tuple(leaves(paths))), *drawn))
    else:
        yield from (*drawn, *paths)
    if n.trace.options.figure == "columns":
        yield from column_geometry(n)


def _tableau(
    n: Narrator, number: int, members: Sequence[tuple[int, Tableau]], points: Text
) -> Group:
    """`members` are the steps that share this tableau."""
    steps = [n.trace.steps[index] for index, _ in members]
    drops = [step for step in steps if step.kind == "drop-row"]
    # Redundant rows are still there to be seen. After a cycle, the last step has the pivot.
    index, tableau = members[0] if drops else members[-1]
    step = n.trace.steps[index]
    heading = n.say(f"numbered.{n.noun}", number=number)
    if n.has_phases:
        heading = n.say("numbered.in_phase", heading=heading, phase=n.say(f"phase.{step.phase}"))
    notes = [n.say("key.state", state=n.state(step, tableau))]
    for earlier in steps:
        if cycle := earlier.cycle:
            repeated = n.say(f"numbered.{n.noun}", number=n.tableau_numbers[cycle.back_to])
            notes += [
                n.say("key.cycle", heading=repeated),
                reasons.after_a_cycle(n, earlier, cycle),
            ]
        if earlier.kind == "undecided":
            notes.append(reasons.undecided(n, earlier))
    if step.working and (step.basis or step.working.priced):
        prices = formula(n.p, "=", vector(map(formulas.number, step.working.prices)))
        costs = (
            formula(n.indexed(REDUCED_COST, x), "=", formulas.number(c))
            for x, c in step.working.priced.items()
        )
        notes.append(n.say("key.state", state=joined([prices if step.basis else (), *costs], ", ")))
    if step.entering:
        notes.append(_choice(n, step, step.entering))
    if drops:
        notes.append(reasons.dropped_rows(n, drops))
    elif step.kind == "end":
        notes.append(ending(n, index, tableau))
    grid = (
        tableau_grid(n, step, tableau, compact=True, with_operations=False)
        if n.is_tableau
        else compact_inverse_grid(n, step, tableau)
    )
    if points:  # at the end of the line, they would stand next to the neighbour's heading
        heading = joined([heading, Styled("muted", n.say("key.points", points=points))])
    blocks: list[Block] = [Heading(2, heading), *[grid] * bool(grid.rows)]
    if step.working and step.dual_leaving and step.working.row:
        blocks.append(replace(priced_grid(n, step, step.working), scale=COMPACT))
    if step.working and n.trace.options.inverse != "explicit":
        notes.insert(0, history(n, index, step.working))
        arrays = (*held(n, step, step.working), *update(n, index))
        blocks += (Display((array,)) for array in arrays if array.rows)
    return Group((*blocks, Paragraph(joined(notes))))


def _choice(n: Narrator, step: Step, entering: str) -> Text:
    pivot = n.say("key.enters", entering=symbol(entering))
    if step.leaving:
        pivot = n.say("key.pivot", entering=symbol(entering), leaving=symbol(step.leaving))
    noted = joined(remarks(n, step), "; ")
    return n.say("key.step.noted" if noted else "key.step", pivot=pivot, remarks=noted)
