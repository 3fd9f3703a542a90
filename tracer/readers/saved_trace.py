"""Reads a trace that `tracer solve --json` wrote."""

from pathlib import Path

import msgspec

from tracer.model.errors import Fault, InputError
from tracer.model.facts.saved import SavedQuestion
from tracer.model.limits import MOST_COLUMNS, MOST_ROWS, MOST_TRACE_BYTES, check_count
from tracer.model.solves.saved import FORMAT
from tracer.readers.files import read_text
from tracer.readers.tree import Faults, Node


class _Versioned(msgspec.Struct):
    format: int


def read_traces(path: Path) -> list[SavedQuestion]:
    """The file's one trace or, if it was saved from a problem set, its list of them."""
    text = read_text(path, MOST_TRACE_BYTES)
    try:
        listed = (
            msgspec.json.decode(text, type=list[msgspec.Raw]) if text.lstrip()[:1] == "[" else []
        )
        texts = [bytes(item).decode() for item in listed] or [text]
        formats = (msgspec.json.decode(each, type=_Versioned).format for each in texts)
        if (version := next((found for found in formats if found != FORMAT), None)) is None:
            return [_within_limits(SavedQuestion.from_json(each), path) for each in texts]
        cause = f"the trace has format {version}, and this version reads format {FORMAT}"
        fix = "Upgrade simplex-tracer."
    except (msgspec.DecodeError, RecursionError) as error:
        cause = f"this is not a saved trace: {error}"
        fix = "Make one with: tracer solve SPEC --json > trace.json"
    raise InputError(Fault(cause, fix, file=str(path)))


def _within_limits(trace: SavedQuestion, path: Path) -> SavedQuestion:
    with Faults(str(path)).first_at(Node("")):
        check_count(len(trace.problem.constraints), MOST_ROWS, "constraints")
        check_count(len(trace.problem.variables), MOST_COLUMNS, "variables")
    return trace
