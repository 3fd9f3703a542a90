"""The primal simplex method from a feasible basis. The others are told by how they differ."""

from collections.abc import Iterable, Iterator, Sequence

from tracer.document.blocks import Block, Heading
from tracer.document.text import Text
from tracer.explain.methods.rules import Topic, by_phase
from tracer.explain.notation.notation import Notation, equalities
from tracer.explain.notation.words import joined
from tracer.explain.page import Page
from tracer.explain.steps.endings import about_the_optimum, unbounded
from tracer.explain.steps.openings import beginning, rule_of_scores
from tracer.explain.work import Work
from tracer.model.settings.options import SCORING_RULES, ChosenPivot
from tracer.model.solves.steps import Cycle, Phase, UnboundedColumn
from tracer.model.solves.tableau import Tableau


class PrimalMethod:
    """The explanation of a solve that needs no artificial variable."""

    reserved_letters = ""
    degenerate_phrase = "degenerate"

    def opening(
        self, work: Work, notation: Notation, page: Page, phase: Phase, first: Tableau
    ) -> Iterator[Block]:
        """What comes before the first tableau of a phase."""
        yield Heading(1, notation.say("single.heading"))
        yield from beginning(work, notation, page, first, _start(work, notation, first))

    def improving_sign(self, notation: Notation, phase: Phase) -> Text:
        """Says which sign in the objective row lets a variable enter."""
        goal = notation.goals[phase]
        key = "improves.raise" if goal.raises_its_letter else "improves.lower"
        return notation.in_phase(phase)(key, objective=goal.letter)

    def variables_in_order(self, work: Work) -> list[str]:
        """The order that settles ties."""
        return list(work.steps[0].columns)

    def after_a_cycle(self, notation: Notation, step: Cycle) -> Text:
        """Says how the method goes on, or that it stops."""
        return notation.in_phase(step.phase)(f"cycle.{step.then}")

    def ending(self, work: Work, notation: Notation, index: int, tableau: Tableau) -> Text:
        """Why a phase stops at this step."""
        step = work.steps[index]
        if isinstance(step, UnboundedColumn):
            return unbounded(work, notation, step.entering)
        optimal = notation.in_phase(2)("end.optimal")
        return joined([optimal, *about_the_optimum(work, notation, tableau)])

    def artificial_names(self, work: Work, notation: Notation) -> Iterable[Text]:
        """Says what the artificials are, on a page that has no opening to add them."""
        return ()

    def start_rules(self, work: Work, notation: Notation) -> Iterable[Text]:
        """What a worksheet says of how to start, once it has named the first basis."""
        return ()

    def prescribed_pivots(self, work: Work) -> Sequence[ChosenPivot]:
        """The lecturer's pivots, as a worksheet must name them."""
        return work.options.pivots

    def pivot_rules(self, work: Work, notation: Notation) -> Iterator[Topic]:
        """What a worksheet says of how to go from one tableau to the next."""
        entering = by_phase(work, notation, lambda phase: _entering_rule(work, notation, phase))
        yield Topic("enter", entering)
        yield Topic("leave", [notation.say(f"worksheet.{work.options.ties}")])
        yield Topic("cycle", [_cycle_rule(work, notation)])

    def ranging_rule(self, notation: Notation) -> Text:
        """What a worksheet adds on the basis from which ranges are to be read."""
        return ()


def _start(work: Work, notation: Notation, first: Tableau) -> Text:
    if not first.basis:
        return notation.say("single.no_equations")
    size, basis = len(first.basis), notation.variables(first.basis)
    if work.options.basis is not None:
        return notation.say("single.given", size, basis=basis, values=equalities(first.values()))
    at_hand = notation.say("single.at_hand", size, basis=basis)
    return joined([at_hand, *work.form.scaling(work, notation)])


def _entering_rule(work: Work, notation: Notation, phase: Phase) -> Text:
    rule, say = work.options.rule, notation.in_phase(phase)
    if work.follows_blands_rule(0):
        return say("worksheet.blands_rule")
    if rule in SCORING_RULES:
        return joined([rule_of_scores(work, notation), say("worksheet.equal_scores")])
    return say(f"worksheet.{rule}")


def _cycle_rule(work: Work, notation: Notation) -> Text:
    options = work.options
    never_cycles = options.ties == "lexicographic" or work.follows_blands_rule(0)
    if never_cycles and not options.pivots:
        return ()
    return notation.say(f"worksheet.on_cycle.{options.on_cycle}")
