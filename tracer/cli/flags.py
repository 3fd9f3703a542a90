"""A flag for each option of a spec."""

from collections.abc import Callable
from typing import TypeVar

import click

from tracer.model.options import Options
from tracer.readers.options import CHOICES, DESCRIPTIONS

Command = TypeVar("Command", bound=Callable[..., object])

_EXAMPLES = {"basis": "x1,x2", "pivots": "x1:x5,x3", "max_pivots": "N", "names": "slack=s,..."}


def option_flags(command: Command) -> Command:
    """The values stay text here: the spec's own reader checks them."""
    for key, description in reversed(DESCRIPTIONS.items()):
        default = getattr(Options(), key)
        if isinstance(default, str | int):
            description += f" Default: {default}."
        metavar = _EXAMPLES.get(key) or f"[{'|'.join(CHOICES[key])}]"
        flag = "--" + key.replace("_", "-")
        command = click.option(flag, metavar=metavar, help=description)(command)
    return command
