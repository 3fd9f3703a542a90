"""How the command reports errors and notices, and with which exit status."""

import io
import logging
import sys
from typing import Any

import click

from tracer.cli.flags import with_switches_spelt_out
from tracer.model.errors import InputError, TracerError


def report(error: TracerError) -> int:
    """Print an error, and return the exit status that goes with it."""
    for message in error.faults if isinstance(error, InputError) else [error]:
        click.echo(f"{click.style('error:', fg='red', bold=True)} {message}", err=True)
    return 2 if isinstance(error, InputError) else 1


def note(message: str) -> None:
    """Print a warning that does not stop the command."""
    click.echo(f"{click.style('note:', fg='yellow', bold=True)} {message}", err=True)


class _Notices(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        note(record.getMessage())


class ReportingGroup(click.Group):
    """Runs a command, and turns our errors into messages and an exit status."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        return super().parse_args(ctx, with_switches_spelt_out(args))

    def invoke(self, ctx: click.Context) -> Any:
        # A pipe on Windows would otherwise get a code page that has no ≤.
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8", errors="replace")
        log, notices = logging.getLogger("tracer"), _Notices()
        log.addHandler(notices)
        try:
            return super().invoke(ctx)
        except TracerError as error:
            ctx.exit(report(error))
        finally:
            log.removeHandler(notices)
