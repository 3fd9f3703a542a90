"""Turns a Trace into a Document. It reports the recorded decisions and makes none of its own."""

from tracer.explain.handout import handout

__all__ = ["handout"]
