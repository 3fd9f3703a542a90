"""The methods again, for a solve whose first tableau the page has already explained."""

from collections.abc import Iterator
from dataclasses import replace

from msgspec import structs

from tracer.document.blocks import Block
from tracer.document.text import Text
from tracer.explain.lookup import work_of
from tracer.explain.methods.dual import DualMethod
from tracer.explain.methods.primal import PrimalMethod
from tracer.explain.notation.formulas import symbol
from tracer.explain.notation.notation import Notation
from tracer.explain.page import Page
from tracer.explain.work import Work
from tracer.model.solves.steps import InfeasibleRow, Phase
from tracer.model.solves.tableau import Tableau
from tracer.model.solves.trace import Trace


class _PrimalOnward(PrimalMethod):
    def opening(
        self, work: Work, notation: Notation, page: Page, phase: Phase, first: Tableau
    ) -> Iterator[Block]:
        return iter(())


class _DualOnward(_PrimalOnward, DualMethod):
    pass


class _OfARelaxation(_DualOnward):
    """It ends with no word on the problem itself, which it does not settle."""

    def ending(self, work: Work, notation: Notation, index: int, tableau: Tableau) -> Text:
        step = work.steps[index]
        if isinstance(step, InfeasibleRow):
            row = work.form.rows_of(notation, [step.leaving])
            return notation.say("onward.stuck", name=symbol(step.leaving), row=row)
        return notation.say("onward.mended")


def onward_work(trace: Trace) -> Work:
    """The pivots from an earlier basis to the outcome of the trace's problem."""
    is_dual = trace.options.traits.picks_row_first
    return replace(work_of(trace), method=_DualOnward() if is_dual else _PrimalOnward())


def relaxation_work(trace: Trace) -> Work:
    """The dual pivots after a branch or a cut."""
    return replace(work_of(structs.replace(trace, certificate=None)), method=_OfARelaxation())
