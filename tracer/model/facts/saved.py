"""A trace together with the answers to its question's parts."""

from fractions import Fraction
from typing import Self

from msgspec.structs import asdict, replace

from tracer.model.facts.answer import Formulation, LecturersAnswer
from tracer.model.facts.dual import WrittenDual
from tracer.model.facts.graph import GraphicalSolution
from tracer.model.facts.parametric import Parametric
from tracer.model.facts.point import PointTest
from tracer.model.facts.reading import Reading
from tracer.model.facts.sensitivity import Ranges
from tracer.model.facts.simplex import Solve
from tracer.model.facts.standard_form import BasicSolutions, BasisTest, Conversion
from tracer.model.facts.what_if import WhatIf
from tracer.model.problem import Constraint
from tracer.model.solves.integer import IntegerTrace, Node, Round, Search
from tracer.model.solves.onward import Origin
from tracer.model.solves.saved import SavedTrace, lines_of, one_line
from tracer.model.solves.trace import Outcome, Trace

SavedPart = (
    Formulation
    | GraphicalSolution
    | Conversion
    | BasicSolutions
    | Solve
    | Reading
    | WrittenDual
    | PointTest
    | BasisTest
    | Ranges
    | WhatIf
    | Parametric
    | LecturersAnswer
)


class SavedQuestion(SavedTrace, frozen=True, kw_only=True):
    """The problem's own solve, and an answer for each part if the spec lists any.

    An integer problem has the keys of its `Search` too. Its `steps` are then those of the
    `relaxation`, whose outcome stands apart.
    """

    relaxation: Outcome | None = None
    bound: Fraction | None = None
    gap: Fraction | None = None
    start: SavedTrace | None = None
    origin: Origin | None = None
    nodes: tuple[Node, ...] = ()
    cuts: tuple[Constraint, ...] = ()
    rounds: tuple[Round, ...] = ()
    parts: tuple[SavedPart, ...] = ()

    @classmethod
    def of(cls, trace: Trace) -> Self:
        saved = super().of(trace)
        if not isinstance(trace, IntegerTrace):
            return saved
        relaxation = Outcome(**{key: getattr(trace, key) for key in Outcome.__struct_fields__})
        return replace(
            saved, relaxation=relaxation, other_optima=(), **asdict(trace.saved_search())
        )

    def continuous(self) -> Self:
        """The solve whose steps it has."""
        return replace(self, **asdict(self.relaxation)) if self.relaxation else self

    def search(self) -> Search:
        return Search(**{key: getattr(self, key) for key in Search.__struct_fields__})

    def json_entries(self) -> list[str]:
        entries = super().json_entries()
        lists = ["parts"] if self.parts else []
        if self.relaxation:
            keys = ("relaxation", "bound", "gap", "start", "origin")
            entries += [f' "{key}": {one_line(getattr(self, key))}' for key in keys]
            lists = ["nodes", *lists] if self.nodes else ["cuts", "rounds", *lists]
        return [*entries, *(lines_of(key, getattr(self, key)) for key in lists)]
