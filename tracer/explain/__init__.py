"""Turns a Trace into a Document. It reports the recorded decisions and makes none of its own."""

from tracer.explain.documents import document

__all__ = ["document"]
