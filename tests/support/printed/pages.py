"""Makes a page of any mode, or the page of `tracer compare`."""

import tracer
from tests.support.pages import document
from tests.support.printed.transcript import transcript
from tracer import pipeline
from tracer.explain.survey import survey_page


def page(source, mode, **options):
    if mode == "compare":
        return survey_page(pipeline.compare(tracer.load(source, **options)))
    return document(source, mode, **options)


def text_of(source, mode, **options):
    """On one line, without the sides of boxes."""
    lines = transcript(page(source, mode, **options)).splitlines()
    return " ".join(" ".join(line.removeprefix("│") for line in lines).split())
