"""Room for a student's solve. Unless an option says so, it shows nothing of the solution."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tracer.document.blocks import Block, Group, Heading, Paragraph, Space
from tracer.document.text import Blank, Styled, Text, formula
from tracer.explain.notation.formulas import symbol
from tracer.explain.notation.notation import Notation
from tracer.explain.notation.words import joined
from tracer.explain.page import Page
from tracer.explain.parts.simplex.result import verdict
from tracer.explain.programmes.conversions import standard_form_section
from tracer.explain.programmes.standard import is_already_standard
from tracer.explain.steps.iterations import one_step
from tracer.explain.steps.state import objective_value
from tracer.explain.work import Work
from tracer.model.solves.steps import DropRow, Halt, RegularPivot, Step
from tracer.model.solves.tableau import Tableau

_SPARE_BATCH = 3


def room_for_the_standard_form(work: Work, notation: Notation, page: Page) -> Group | None:
    """None if it is given, or asked for elsewhere, or the problem has that form already."""
    is_given = work.options.hints == "faded" or page.standard_form_asked_in
    if is_given or is_already_standard(work.standard_form, notation):
        return None
    space = Space(1.6 * (len(work.standard_form.equations) + 2))
    return Group((Heading(2, notation.say("standard.heading")), space))


def grids_to_fill_in(
    work: Work, notation: Notation, page: Page, stop_after: int | None
) -> Iterator[Block]:
    """Room for each tableau."""
    standard_form = work.standard_form
    begun = list(_hints(work, notation, page)) if work.options.hints == "faded" else []
    if begun:
        yield from standard_form_section(standard_form, notation, page)
    yield from begun
    shapes = _shapes(work, page, stop_after)[len(begun) :]
    for number, (step, tableau) in enumerate(shapes, len(begun) + 1):
        yield _to_fill_in(work, notation, page, number, step, tableau)


def room_to_conclude(work: Work, notation: Notation, page: Page, stop_after: int | None) -> Group:
    """A box for the outcome."""
    say = notation.say
    key = "worksheet.conclude" if stop_after is None else "stop.conclude"
    lead = Styled("strong", say("worksheet.conclusion"))
    ask = Paragraph(joined([lead, say(key, z=notation.letters.z)]))
    space = Space(2.6, verdict(work, notation).text if page.checks_entries else ())
    entries = outcome_blanks(work, notation, page) if page.letter and page.checks_entries else ()
    return Group((ask, *entries, space), boxed=True)


def outcome_blanks(work: Work, notation: Notation, page: Page) -> Iterator[Paragraph]:
    """A line for the outcome and the best value."""
    say, trace = notation.say, work.trace
    statuses = ("optimal", "infeasible", "unbounded", "cycling")
    choices = {status: say(f"compare.status.{status}") for status in statuses}
    choices["halted"] = say("stop.unfinished")
    status = "halted" if isinstance(work.steps[-1], Halt) else trace.status
    outcome = page.choice(7, choices[status], list(choices.values()))
    best = page.blank(4, trace.objective if status == "optimal" else ())
    yield Paragraph(say("graph.outcome", outcome=outcome, z=notation.letters.z, value=best))


def has_spare_grids(work: Work, page: Page) -> bool:
    """Whether the count of grids hides the count of pivots."""
    return work.options.grids == "spare" and not page.checks_entries


def _shapes(work: Work, page: Page, stop_after: int | None) -> list[tuple[Step, Tableau]]:
    """A step of the right shape for each grid."""
    if not has_spare_grids(work, page):
        return [(work.steps[each.index], each.tableau) for each in work.written_tableaux()]
    # The count follows from the problem's size, and only where that is too few from the work.
    pivots = min(len(work.standard_form.equations), len(work.trace.problem.names) + 1)
    count = pivots + 2  # the first, and one to spare
    if work.artificials:  # which take a pivot each, and most often leave fewer for Phase II
        count = min(pivots, len(work.trace.problem.names)) + len(work.artificials) + 3
    while count <= work.tableau_numbers[-1]:
        count += _SPARE_BATCH
    if stop_after is not None:
        # Phase II starts on a grid of its own.
        count = min(count, stop_after + 2 if work.has_phases else stop_after + 1)
    first = work.steps[0]
    return [(first, first.kept_tableau())] * count


def _hints(work: Work, notation: Notation, page: Page) -> Iterator[Group]:
    """The first iteration worked, and the next in part. Neither shows how the method ends."""
    step, tableaux = work.steps[0], work.trace.tableaux()
    first = next(tableaux)
    if not isinstance(step, RegularPivot):
        yield _to_fill_in(work, notation, page, 1, step, first, given=step.basis)
        return
    heading = notation.say(f"numbered.{work.form.noun}", number=1)
    yield replace(one_step(work, notation, page, 0, first, heading), stop=None)
    yield _to_fill_in(work, notation, page, 2, work.steps[1], next(tableaux), [step.entering])


def _to_fill_in(
    work: Work,
    notation: Notation,
    page: Page,
    number: int,
    step: Step,
    tableau: Tableau,
    given: Sequence[str] = (),
) -> Group:
    heading = Heading(2, notation.say(f"numbered.{work.form.noun}", number=number))
    blanks = work.form.blank_step(work, notation, page, step, tableau, given)
    return Group((heading, *blanks, _choices(work, notation, page, step)), has_caption=True)


def _choices(work: Work, notation: Notation, page: Page, step: Step) -> Paragraph:
    """The line below a grid, for its phase, its pivot and its objective."""
    say, letters = notation.say, notation.letters
    phase: Text = ()
    objective: Text = (formula(letters.z, "="),)
    if work.has_phases:
        phase = say("worksheet.phase", phase=page.blank(3, step.phase))
        objective = say("worksheet.objective", w=letters.w, z=letters.z)

    def variable(name: str | None) -> Blank:
        return page.blank(3.5, symbol(name) if name else ())

    choices = say(
        "worksheet.choices",
        enters=variable(step.entering),
        leaves=Blank(3.5) if isinstance(step, DropRow) else variable(step.leaving),
        objective=objective,
        value=page.blank(3, objective_value(notation, step)),
    )
    return Paragraph(joined([phase, choices], "\N{EM SPACE}" * 2 + " "))
