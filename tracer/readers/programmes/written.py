"""A programme as it was written, in tokens: by the keys of a spec, or on a sheet."""

from dataclasses import dataclass, field

from tracer.model.problem import Constraint, Sense
from tracer.readers.algebra.expressions import Linear
from tracer.readers.algebra.tokens import Tokens
from tracer.readers.tree import Node


@dataclass(frozen=True)
class WrittenLine:
    """One line of a programme, not yet parsed.

    `at` is its place and text, for a message. A spec may give it a `name`.
    """

    tokens: Tokens
    at: Node
    name: str | None = None


@dataclass
class Written:
    """A spec's matrix form gives `costs` in place of an `objective`, and a `matrix` with `columns`.

    `numerals` are then the numbers of those two, as they were typed.
    Where a spec lets a variable be >= 0, a programme that `is_pasted` means just what it says.
    `subscript` is what stands under its "max" or "min".
    """

    sense: Sense
    objective: WrittenLine
    constraints: list[WrittenLine] = field(default_factory=list)
    bounds: list[WrittenLine] = field(default_factory=list)
    declared: dict[str, str | None] = field(default_factory=dict)
    costs: Linear | None = None
    matrix: list[Constraint] = field(default_factory=list)
    columns: list[str] = field(default_factory=list)
    numerals: list[str] = field(default_factory=list)
    is_pasted: bool = False
    subscript: Tokens = ()


@dataclass(frozen=True)
class Sheet:
    """A document that holds programmes.

    Its programmes, each with the heading over it. `front` has its title, author and date.
    """

    programmes: list[Written]
    headings: list[str | None]
    front: dict[str, str]
