"""What the parts of a question ask, as the lecturer wrote them."""

from fractions import Fraction
from typing import Any, Literal, get_args

from msgspec import Struct

AskName = Literal[
    "formulate", "graph", "standard-form", "basic-solutions", "simplex", "read-tableau", "dual",
    "check-point", "check-basis", "sensitivity", "text",
]  # fmt: skip
ASKS: tuple[AskName, ...] = get_args(AskName)

# The keys that only one ask has. Each is a field of `AskedPart`.
OWN_KEYS: dict[AskName, tuple[str, ...]] = {
    "simplex": ("stop_after",),
    "read-tableau": ("number", "hide"),
    "check-point": ("point",),
    "check-basis": ("basis",),
    "text": ("answer",),
}


class AskedPart(Struct, frozen=True, omit_defaults=True):
    """One part of a question. `text` takes the place of our own wording."""

    ask: AskName
    points: Fraction | None = None
    text: str | None = None
    stop_after: int | None = None
    number: int = 1
    hide: int = 0
    point: dict[str, Fraction] | tuple[Fraction, ...] | None = None
    basis: tuple[str, ...] | None = None
    answer: str | None = None


class WrittenPart(Struct, frozen=True):
    """A part with the options that it sets, and its place in a file.

    `given` has the options' values and `flags` their text; `implied` has those that come with a
    style of its own. `as_typed` is the whole part, for a spec that is written out again.
    """

    asked: AskedPart
    given: dict[str, Any] = {}
    implied: dict[str, Any] | None = None
    flags: dict[str, str] = {}
    as_typed: object = None
    file: str | None = None
    line: int | None = None
