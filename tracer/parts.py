"""The kinds of part that a question may have, each with its three stages."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any, Generic, TypeVar

from tracer.audit.parts.sensitivity import check_sensitivity
from tracer.audit.parts.simplex import check_simplex
from tracer.engine.parts.sensitivity import sensitivity_facts
from tracer.engine.parts.simplex import simplex_facts
from tracer.explain.modes.documents import MODES
from tracer.explain.notation.notation import Notation
from tracer.explain.page import Page
from tracer.explain.parts.part import Part, PartMaker, Question
from tracer.explain.parts.sensitivity.part import SensitivityPart
from tracer.explain.parts.simplex.part import SimplexPart
from tracer.model.facts.ask import Ask
from tracer.model.outputs import Mode
from tracer.model.solves.trace import Trace
from tracer.model.spec import Spec

Facts = TypeVar("Facts")


@dataclass(frozen=True)
class PartKind(Generic[Facts]):
    """The engine works out the facts, the audit checks them, and a `Part` puts them into words."""

    work_out: Callable[[Ask], Facts]
    check: Callable[[Facts], None]
    explain: Callable[[Facts, Notation, Page], Part]

    def answered(self, ask: Ask) -> PartMaker:
        facts = self.work_out(ask)
        self.check(facts)
        return partial(self.explain, facts)


PARTS: dict[str, PartKind[Any]] = {
    "simplex": PartKind(simplex_facts, check_simplex, SimplexPart),
    "sensitivity": PartKind(sensitivity_facts, check_sensitivity, SensitivityPart),
}


def question(spec: Spec, trace: Trace, mode: Mode, figures: bool) -> Question:
    """The spec's problem with its parts, whose facts are those that this mode needs."""
    options = spec.options
    ask = Ask(
        problem=spec.problem,
        trace=trace,
        for_a_marker=MODES[mode].is_for_a_marker,
        with_region=figures and MODES[mode].has_figures and options.figure == "auto",
        first_pivot_is_given=options.hints == "faded",
        flags=spec.flags,
    )
    names = ["simplex", "sensitivity"] if options.sensitivity else ["simplex"]
    parts = tuple(PARTS[name].answered(ask) for name in names)
    return Question(
        spec.problem, options, parts, trace.standard_form.columns, trace.artificial_names
    )
