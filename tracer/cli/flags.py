"""A flag for each option of a spec."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import click

from tracer.model.asks import ASKS
from tracer.model.settings.options import OPTIONS
from tracer.readers.spec.settings.kinds import example_of
from tracer.readers.spec.settings.scalars import TRUTHS

Command = TypeVar("Command", bound=Callable[..., object])

FILE = click.Path(path_type=Path, readable=False)  # our own errors say more than click's

_SWITCHES = {option.flag for option in OPTIONS.values() if option.kind == "switch"}

problem_flag = click.option(
    "--problem", type=click.IntRange(min=1), metavar="N", help="Only this problem of a set."
)


def option_flags(command: Command) -> Command:
    """Give a command a flag for each option. The values stay text, for the spec's own reader."""
    parts = f"What is asked, between commas: {', '.join(ASKS)}."
    command = click.option("--parts", metavar="graph,dual", help=parts)(command)
    for option in reversed(OPTIONS.values()):
        description = option.description
        if isinstance(option.default, str | int):
            description += f" Default: {str(option.default).lower()}."
        command = click.option(option.flag, metavar=example_of(option), help=description)(command)
    return command


def with_switches_spelt_out(words: list[str]) -> list[str]:
    """Add `=true` to a switch that stands alone, or it would swallow the file's name."""
    spelt = []
    for word, following in zip(words, [*words[1:], ""], strict=False):
        is_alone = word in _SWITCHES and following.lower() not in TRUTHS
        spelt.append(f"{word}=true" if is_alone else word)
    return spelt
