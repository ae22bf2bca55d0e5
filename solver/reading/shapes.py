"""The pieces from which a JSON Schema of a kind of file is put together."""

from collections.abc import Iterable, Mapping
from typing import Any

from . import limits
from .values.names import JOINT_PATTERN

Schema = dict[str, Any]


def ref(name: str) -> Schema:
    # Draft 7 ignores whatever stands beside a $ref, and descriptions are to be added.
    return {"allOf": [{"$ref": f"#/definitions/{name}"}]}


def record(table: Mapping[str, str], shapes: Mapping[str, Schema], required: Iterable[str] = ()) -> Schema:
    """A mapping with the keys of one of the reader's tables. A key with no shape is a quantity."""
    properties = {
        key: {**shapes.get(key, ref("quantity")), "description": meaning} for key, meaning in table.items()
    }
    return {
        "type": "object",
        "properties": properties,
        "required": list(required),
        "additionalProperties": False,
    }


def whole_file(table: Mapping[str, str], shapes: Mapping[str, Schema], required: Iterable[str]) -> Schema:
    """The top level of a file, which may also name its schema."""
    return record(table, shapes, required) | {"patternProperties": {r"^\$schema$": {"type": "string"}}}


def text(longest: int = limits.TITLE_CHARACTERS) -> Schema:
    return {"type": ["string", "number"], "maxLength": longest}


def pair() -> Schema:
    return {"type": "array", "items": ref("quantity"), "minItems": 2, "maxItems": 2}


def one_or_more(item: Schema, most: int) -> Schema:
    return {"anyOf": [{"type": "array", "items": item, "maxItems": most}, item]}


def named(value: Schema, pattern: str = JOINT_PATTERN, most: int = limits.JOINTS) -> Schema:
    """A mapping whose keys are names that the user chooses."""
    names = {"pattern": f"^{pattern}$"}
    return {"type": "object", "propertyNames": names, "additionalProperties": value, "maxProperties": most}
