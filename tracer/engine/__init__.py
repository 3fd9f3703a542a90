"""Solves a problem exactly and records why. It knows no words, notation or files."""

from tracer.engine.other_paths import with_other_paths
from tracer.engine.two_phase import solve

__all__ = ["solve", "with_other_paths"]
