"""What the methods ask of a basis. A tableau has it all at hand; the other forms work it out."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Protocol, Self

from tracer.model.big_m import Cost
from tracer.model.numbers import ZERO
from tracer.model.standard_form import Equation


@dataclass(frozen=True)
class Programme:
    """What one phase minimises. `equations` go by their numbers in the standard form."""

    columns: tuple[str, ...]
    equations: Mapping[int, Equation]
    costs: Mapping[str, Cost]
    constant: Fraction = ZERO


class State(Protocol):
    @property
    def columns(self) -> tuple[str, ...]: ...
    @property
    def basis(self) -> tuple[str, ...]: ...
    @property
    def cost(self) -> Cost: ...
    def reduced_cost(self, variable: str) -> Cost: ...
    def improving(self, one_will_do: bool = False) -> dict[str, Cost]: ...
    def values(self) -> dict[str, Fraction]: ...
    def column(self, variable: str) -> dict[str, Fraction]: ...
    def row(self, basic: str) -> dict[str, Fraction]: ...
    def pivot(self, entering: str, leaving: str) -> Self: ...
    def without_row(self, basic: str) -> Self: ...
