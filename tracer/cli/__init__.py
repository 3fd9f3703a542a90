"""The `tracer` command: thin commands over the Python API."""

from tracer.cli.commands import main

__all__ = ["main"]
