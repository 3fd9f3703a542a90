"""Turns a Trace into a Document. It reports the recorded decisions and makes none of its own."""

from tracer.explain.documents import document
from tracer.explain.survey import survey_page

__all__ = ["document", "survey_page"]
