"""The pieces from which the JSON Schema of a spec is built."""

from typing import Any

Schema = dict[str, Any]

STRING: Schema = {"type": "string"}
SCALAR: Schema = {"type": ["string", "number"]}


def list_of(items: Schema) -> Schema:
    """The schema of a list of such items."""
    return {"type": "array", "items": items}


def either(*schemas: Schema) -> Schema:
    """The schema of a value that fits any of these."""
    return {"anyOf": list(schemas)}


def record(keys: tuple[str, ...]) -> Schema:
    """A map with some of these keys, and a string for each."""
    properties = dict.fromkeys(keys, STRING)
    return {"type": "object", "properties": properties, "additionalProperties": False}
