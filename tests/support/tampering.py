"""Changes one thing at a time in a saved trace, which the audit must then refuse."""

import json
import re
from copy import deepcopy
from fractions import Fraction

import msgspec

import tracer

_NUMBER = re.compile(r"-?\d+(/\d+)?")


def unnoticed(trace, *path, but=()):
    """The places below `path` at which a changed number or a dropped item passes the audit."""
    saved, missed = json.loads(trace.to_json()), []
    for place, wrong in _changes(_at(saved, path), path):
        if any(key in but for key in place):
            continue
        copy = deepcopy(saved)
        _at(copy, place[:-1])[place[-1]] = wrong
        try:
            tracer.verify(tracer.Trace.from_json(json.dumps(copy)))
        except (tracer.AuditError, msgspec.DecodeError):
            continue
        missed.append(place)
    return missed


def _at(value, path):
    for key in path:
        value = value[key]
    return value


def _changes(value, place):
    if isinstance(value, dict):
        for key, item in value.items():
            yield from _changes(item, (*place, key))
    elif isinstance(value, list):
        if value and isinstance(value[0], dict):
            yield place, value[:-1]
        for index, item in enumerate(value):
            yield from _changes(item, (*place, index))
    elif isinstance(value, str) and _NUMBER.fullmatch(value):
        yield place, str(Fraction(value) + 1)
    elif type(value) is int:
        yield place, value + 1
    elif value in _OTHER_WORDS:
        yield place, _OTHER_WORDS[value]


_OTHER_WORDS = {"optimal": "infeasible", "infeasible": "optimal", "integer": "bound"}
_OTHER_WORDS |= {"bound": "integer", "feasibility": "optimality", "optimality": "neither"}
