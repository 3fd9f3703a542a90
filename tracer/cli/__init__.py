"""The `tracer` command: thin commands over the Python API."""

import atexit
import gc

from tracer.cli.commands import main

__all__ = ["main", "run"]

_OBJECTS_BETWEEN_COLLECTIONS = 20_000  # Python's own 700 makes it search the same modules often


def run() -> None:
    """Run the command as a process of its own, which has little garbage to look for."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)  # so that the last collection does not go through every module
    main()
