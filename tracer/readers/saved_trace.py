"""Reads a trace that `tracer solve --json` wrote."""

from pathlib import Path

import msgspec

from tracer.model.errors import Fault, InputError
from tracer.model.trace import FORMAT, Trace
from tracer.readers.files import read_text


class _Versioned(msgspec.Struct):
    format: int


def read_trace(path: Path) -> Trace:
    text = read_text(path)
    try:
        version = msgspec.json.decode(text, type=_Versioned).format
        if version == FORMAT:
            return Trace.from_json(text)
        cause = f"the trace has format {version}, and this version reads format {FORMAT}"
        fix = "Upgrade simplex-tracer."
    except (msgspec.DecodeError, RecursionError) as error:
        cause = f"this is not a saved trace: {error}"
        fix = "Make one with: tracer solve SPEC --json > trace.json"
    raise InputError(Fault(cause, fix, file=str(path)))
