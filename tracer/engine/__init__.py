"""Solves a problem exactly and records why. It knows no words, notation or files."""

from tracer.engine.analysis.other_paths import with_other_paths
from tracer.engine.analysis.survey import survey
from tracer.engine.solve import solve

__all__ = ["solve", "survey", "with_other_paths"]
