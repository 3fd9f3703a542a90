"""The pieces from which the JSON Schema of a spec is built."""

from typing import Any

Schema = dict[str, Any]

STRING: Schema = {"type": "string"}
SCALAR: Schema = {"type": ["string", "number"]}


def list_of(items: Schema) -> Schema:
    return {"type": "array", "items": items}


def either(*schemas: Schema) -> Schema:
    return {"anyOf": list(schemas)}


def record(keys: tuple[str, ...]) -> Schema:
    """A map with some of these keys, and a string for each."""
    properties = dict.fromkeys(keys, STRING)
    return {"type": "object", "properties": properties, "additionalProperties": False}
