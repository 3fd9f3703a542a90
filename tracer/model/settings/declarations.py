"""Declares an option as a field of a dataclass, and reads such declarations back."""

from dataclasses import Field, field, fields
from types import UnionType
from typing import Annotated, Any, Literal, TypeVar, Union, get_args, get_origin

from msgspec import Meta, Struct

Value = TypeVar("Value")

# How a value is written. `readers/spec/settings/kinds.py` has a reader for each.
Kind = Literal[
    "choice", "switch", "whole number", "text", "penalty", "points", "basis", "pivots", "names",
    "style",
]  # fmt: skip

_KIND_OF_TYPE: dict[object, Kind] = {bool: "switch", int: "whole number", str: "text"}
_WHOLE_NUMBERS = range(10**18)  # JSON readers agree on these


class Declaration(Struct, frozen=True):
    """All that the readers, the flags and the schema know of an option."""

    key: str
    description: str
    default: object
    kind: Kind
    example: str | None
    choices: tuple[str, ...]
    whole_numbers: range

    @property
    def flag(self) -> str:
        return "--" + self.key.replace("_", "-")


def option(
    default: Value, description: str, kind: Kind | None = None, example: str | None = None
) -> Value:
    """A field that is an option. A `Literal`, `bool`, `int` or `str` needs no `kind`."""
    notes = {"description": description, "kind": kind, "example": example}
    return field(default=default, metadata=notes)


def declarations_of(options: type) -> dict[str, Declaration]:
    """The options that a dataclass declares, by key and in the order of its fields."""
    return {each.name: _declaration(each) for each in fields(options)}


def _declaration(declared: Field[Any]) -> Declaration:
    value_type: Any = declared.type
    limits = Meta()
    if get_origin(value_type) in (Union, UnionType):  # it may also be None
        value_type = get_args(value_type)[0]
    if get_origin(value_type) is Annotated:
        value_type, limits = get_args(value_type)

    notes = declared.metadata
    choices: tuple[str, ...] = ()
    if get_origin(value_type) is Literal:
        kind: Kind = "choice"
        choices = get_args(value_type)
    else:
        kind = notes["kind"] or _KIND_OF_TYPE[value_type]
    return Declaration(
        key=declared.name,
        description=notes["description"],
        default=declared.default,
        kind=kind,
        example=notes["example"],
        choices=choices,
        whole_numbers=_within(limits),
    )


def _within(limits: Meta) -> range:
    start = int(limits.ge or _WHOLE_NUMBERS.start)
    if limits.le is not None:
        return range(start, int(limits.le) + 1)
    return range(start, int(limits.lt or _WHOLE_NUMBERS.stop))
