"""Reads a trace that `tracer solve --json` wrote."""

from pathlib import Path

import msgspec

from tracer.model.errors import Fault, InputError
from tracer.model.trace import FORMAT, Trace
from tracer.readers.files import read_text


class _Versioned(msgspec.Struct):
    format: int


def read_traces(path: Path) -> list[Trace]:
    """The file's one trace or, if it was saved from a problem set, its list of them."""
    text = read_text(path)
    try:
        listed = (
            msgspec.json.decode(text, type=list[msgspec.Raw]) if text.lstrip()[:1] == "[" else []
        )
        texts = [bytes(item).decode() for item in listed] or [text]
        formats = (msgspec.json.decode(each, type=_Versioned).format for each in texts)
        if (version := next((found for found in formats if found != FORMAT), None)) is None:
            return list(map(Trace.from_json, texts))
        cause = f"the trace has format {version}, and this version reads format {FORMAT}"
        fix = "Upgrade simplex-tracer."
    except (msgspec.DecodeError, RecursionError) as error:
        cause = f"this is not a saved trace: {error}"
        fix = "Make one with: tracer solve SPEC --json > trace.json"
    raise InputError(Fault(cause, fix, file=str(path)))
