"""A trace together with the answers to its question's parts."""

from tracer.model.facts.answer import Formulation, LecturersAnswer
from tracer.model.facts.dual import WrittenDual
from tracer.model.facts.graph import GraphicalSolution
from tracer.model.facts.point import PointTest
from tracer.model.facts.reading import Reading
from tracer.model.facts.sensitivity import Ranges
from tracer.model.facts.simplex import Solve
from tracer.model.facts.standard_form import BasicSolutions, BasisTest, Conversion
from tracer.model.solves.saved import SavedTrace, lines_of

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
    | LecturersAnswer
)


class SavedQuestion(SavedTrace, frozen=True, kw_only=True):
    """The problem's own solve, and an answer for each part if the spec lists any."""

    parts: tuple[SavedPart, ...] = ()

    def json_entries(self) -> list[str]:
        entries = super().json_entries()
        return [*entries, lines_of("parts", self.parts)] if self.parts else entries
