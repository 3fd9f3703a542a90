"""Simplex Tracer: from a linear programme to a typeset, certified simplex handout.

The names here are the whole public API. Every module below this one is private.
"""

from tracer.api import Trace, append_to, load, render, solve, verify
from tracer.model.errors import AuditError, InputError, LimitError, OutputError, TracerError
from tracer.model.spec import ProblemSet, Spec

__version__ = "0.1.0"

__all__ = [
    "AuditError",
    "InputError",
    "LimitError",
    "OutputError",
    "ProblemSet",
    "Spec",
    "Trace",
    "TracerError",
    "append_to",
    "load",
    "render",
    "solve",
    "verify",
]
