"""Solves a problem exactly and records why. It knows no words, notation or files."""

from tracer.engine.other_paths import with_other_paths
from tracer.engine.solve import solve
from tracer.engine.survey import survey

__all__ = ["solve", "survey", "with_other_paths"]
