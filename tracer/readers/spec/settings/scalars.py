"""The kinds of single value that options and style settings share."""

import re
from collections.abc import Sequence

from tracer.model.errors import refusal, suggestion
from tracer.readers.tree import Node

TRUTHS = dict.fromkeys(("true", "yes", "on"), True) | dict.fromkeys(("false", "no", "off"), False)


def read_choice(key: str, node: Node, choices: Sequence[str]) -> str:
    """The choice that was written, in whatever case and spacing. Raises `InputError`."""
    word = node.text(key).strip()
    word = {re.sub("[-_ ]", "", c): c for c in choices}.get(re.sub("[-_ ]", "", word.lower()), word)
    if word not in choices:
        raise refusal(f"{key} cannot be {word!r}", suggestion(word, choices))
    return word


def read_truth(key: str, node: Node) -> bool:
    """A yes or a no, in any of its spellings. Raises `InputError`."""
    if (word := node.text(key).strip().lower()) not in TRUTHS:
        raise refusal(f"{key} cannot be {word!r}", "Use true or false.")
    return TRUTHS[word]
