"""Counts the pivots of a long solve on one line of a terminal."""

import logging
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from time import monotonic

import click

CLEAR_LINE = "\r\x1b[K"

_QUIET_FOR = 1.0  # seconds
_EVERY = 0.1


class _Ticker(logging.Handler):
    def __init__(self) -> None:
        super().__init__()
        self._due, self._process, self._is_shown = monotonic() + _QUIET_FOR, os.getpid(), False

    def emit(self, record: logging.LogRecord) -> None:
        if not record.getMessage():  # the solve has ended
            click.echo(CLEAR_LINE * self._is_shown, nl=False, err=True)
            self._due, self._is_shown = monotonic() + _QUIET_FOR, False
        elif monotonic() >= self._due and os.getpid() == self._process:  # a batch has its bar
            click.echo(f"{CLEAR_LINE}{record.getMessage()}", nl=False, err=True)
            self._due, self._is_shown = monotonic() + _EVERY, True


@contextmanager
def counting_pivots() -> Iterator[None]:
    log, ticker = logging.getLogger("tracer.pivots"), _Ticker()
    if sys.stderr.isatty():
        log.setLevel(logging.DEBUG)
        log.addHandler(ticker)
    try:
        yield
    finally:
        log.removeHandler(ticker)
        log.setLevel(logging.NOTSET)
