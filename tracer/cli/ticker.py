"""Counts the pivots of a long solve on one line of a terminal."""

import sys
from time import monotonic

import click

from tracer.model.progress import SILENT, Progress

CLEAR_LINE = "\r\x1b[K"

_QUIET_FOR = 1.0  # seconds
_EVERY = 0.1


class _Ticker(Progress):
    def __init__(self) -> None:
        self._due = monotonic() + _QUIET_FOR
        self._is_shown = False

    def pivoted(self, count: int) -> None:
        if monotonic() >= self._due:
            click.echo(f"{CLEAR_LINE}solving: {count} pivots so far", nl=False, err=True)
            self._due = monotonic() + _EVERY
            self._is_shown = True

    def ended(self) -> None:
        if self._is_shown:
            click.echo(CLEAR_LINE, nl=False, err=True)
        self._due = monotonic() + _QUIET_FOR
        self._is_shown = False


def ticker() -> Progress:
    """What follows a command's solves: a count on a terminal, and nothing in a pipe."""
    return _Ticker() if sys.stderr.isatty() else SILENT
