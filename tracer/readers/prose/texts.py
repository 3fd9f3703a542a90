"""Checks a text in whichever markup it is written."""

from tracer.model.settings.options import Markup
from tracer.readers.prose.plain import check_prose


def check_text(text: str, markup: Markup) -> None:
    """Raise `InputError` if any of the text cannot be printed."""
    if markup == "plain":
        check_prose(text)
        return
    from tracer.readers.prose.markdown import passages_of

    passages_of(text)  # which refuses what it cannot read, and keeps what it can
