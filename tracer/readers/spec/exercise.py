"""Reads an order for exercises, from a set's `generate` or from the flags of that command."""

import re
from collections.abc import Mapping
from typing import Any, get_args

from tracer.model.errors import Fault, refusal
from tracer.model.exercise import Exercise, Feature, OrderedOutcome
from tracer.model.limits import MOST_PROBLEMS
from tracer.readers.spec.settings.kinds import listed
from tracer.readers.spec.settings.scalars import read_choice
from tracer.readers.tree import Faults, Node

_NUMBERS = {
    "variables": range(1, 13),
    "constraints": range(1, 11),
    "steps": range(31),
    "nodes": range(3, 32),
    "cuts": range(1, 9),
    "max_denominator": range(1, 10**6 + 1),
    "count": range(1, MOST_PROBLEMS + 1),
}
_SHAPE = ("variables", "constraints", "steps", "nodes", "cuts", "outcome", "with")
KEYS = (*_SHAPE, "max_denominator", "count", "like")


def read_exercise(keys: Mapping[str, Node], faults: Faults) -> tuple[Exercise, int]:
    """The order, but for the problem that it is to be like, and how many are wanted."""
    values: dict[str, Any] = {}
    for key, node in keys.items():
        with faults.at(node):
            if key in _SHAPE and "like" in keys:
                fix = "Remove it: a variant has the shape and path of its problem."
                faults.add(Fault(f"{key} cannot go with like", fix), node)
            elif key in _NUMBERS:
                values[key] = _number(key, node)
            elif key == "outcome":
                values[key] = read_choice(key, node, get_args(OrderedOutcome))
            elif key == "with":
                words = (word for item in listed(node) for word in listed(item))
                values["features"] = frozenset(
                    read_choice(key, w, get_args(Feature)) for w in words
                )
    count = values.pop("count", 1)
    return Exercise(**values, has_own_size="variables" in keys), count


def _number(key: str, node: Node) -> int:
    word, allowed = node.text(key).strip(), _NUMBERS[key]
    if not re.fullmatch(r"[0-9]{1,9}", word) or int(word) not in allowed:
        raise refusal(f"{key} must be a whole number from {allowed[0]} to {allowed[-1]:,}")
    return int(word)
