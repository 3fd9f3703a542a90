"""Solves a problem exactly and records why. It knows no words, notation or files."""

from tracer.engine.solve import solve

__all__ = ["solve"]
