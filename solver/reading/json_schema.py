"""A JSON Schema for editor completion. It describes the proper spellings; the reader forgives more."""

from collections.abc import Iterable, Mapping
from typing import Any

from ..options import CHOICES, NAMES, RANGES, Options
from . import keys, limits
from .values.names import JOINT_PATTERN
from .values.units import PROBLEM_FORCES, PROBLEM_LENGTHS

Schema = dict[str, Any]

_FIXED = ("units", "options")  # the same for every student


def schema() -> Schema:
    """The schema of problem, tutorial and exam files."""
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "hcross-doc problem, tutorial or exam",
        "if": {"required": ["problems"]},
        "then": ref("tutorial"),
        "else": {"if": {"required": ["questions"]}, "then": ref("exam"), "else": ref("problem")},
        "definitions": {
            "quantity": {"type": ["number", "string"], "description": "A number, with a unit if you wish."},
            "problem": _problem(),
            "member": _member(),
            "load": _load(),
            "options": _options(),
            "tutorial": _tutorial(),
            "exam": _exam(),
            "question": _question(),
            "varied_problem": _varied(_problem()),
            "varied_member": _varied(_member()),
            "varied_load": _varied(_load()),
        },
    }


def ref(name: str) -> Schema:
    # Draft 7 ignores whatever stands beside a $ref, and descriptions are to be added.
    return {"allOf": [{"$ref": f"#/definitions/{name}"}]}


def record(table: Mapping[str, str], shapes: Mapping[str, Schema], required: Iterable[str] = ()) -> Schema:
    """A mapping with the keys of one of the reader's tables. A key with no shape is a quantity."""
    properties = {
        key: {**shapes.get(key, ref("quantity")), "description": text} for key, text in table.items()
    }
    return {
        "type": "object",
        "properties": properties,
        "required": list(required),
        "additionalProperties": False,
    }


def _file(table: Mapping[str, str], shapes: Mapping[str, Schema], required: Iterable[str]) -> Schema:
    return record(table, shapes, required) | {"patternProperties": {r"^\$schema$": {"type": "string"}}}


def _text(longest: int = limits.TITLE_CHARACTERS) -> Schema:
    return {"type": ["string", "number"], "maxLength": longest}


def _pair() -> Schema:
    return {"type": "array", "items": ref("quantity"), "minItems": 2, "maxItems": 2}


def _one_or_more(item: Schema, most: int) -> Schema:
    return {"anyOf": [{"type": "array", "items": item, "maxItems": most}, item]}


def _named(value: Schema, pattern: str = JOINT_PATTERN, most: int = limits.JOINTS) -> Schema:
    names = {"pattern": f"^{pattern}$"}
    return {"type": "object", "propertyNames": names, "additionalProperties": value, "maxProperties": most}


def _problem() -> Schema:
    units = {"force": {"enum": list(PROBLEM_FORCES)}, "length": {"enum": list(PROBLEM_LENGTHS)}}
    hinge = {"type": "string", "pattern": f"^{JOINT_PATTERN}(-?{JOINT_PATTERN})?$"}
    shapes = {
        "title": _text(),
        "question": _text(limits.QUESTION_CHARACTERS),
        "units": record(keys.UNITS, units),
        "joints": _named(_pair()),
        "members": _named(ref("member"), f"{JOINT_PATTERN}-?{JOINT_PATTERN}", limits.MEMBERS),
        "supports": _named({"anyOf": [{"enum": list(keys.SUPPORTS)}, record(keys.SPRING, {}, keys.SPRING)]}),
        "settlements": _named(record(keys.SETTLEMENT, {})),
        "joint_loads": _named(record(keys.JOINT_LOAD, {})),
        "hinges": _one_or_more(hinge, 2 * limits.MEMBERS),
        "options": ref("options"),
    }
    return _file(keys.PROBLEM, shapes, ("members", "supports"))


def _member() -> Schema:
    loads = _one_or_more(ref("load"), limits.LOADS_ON_MEMBER)
    return record(keys.MEMBER, {"loads": loads}) | {"type": ["object", "null"]}


def _load() -> Schema:
    shapes = {
        "varying": _pair(),
        "direction": {"enum": list(keys.DIRECTIONS)},
        "projected": {"type": "boolean"},
    }
    kinds = [
        {"required": [kind], "propertyNames": {"enum": [kind, *others]}}
        for kind, others in keys.LOAD_KINDS.items()
    ]
    return record(keys.LOAD, shapes) | {"oneOf": kinds}


def _options() -> Schema:
    properties = {name: _option(name) for name in NAMES}
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _option(name: str) -> Schema:
    if name in RANGES:
        return {"type": "integer", "minimum": RANGES[name][0], "maximum": RANGES[name][-1]}
    shape = {"enum": list(CHOICES[name])} if name in CHOICES else {"type": "boolean"}
    return {**shape, "default": getattr(Options(), name)}


def _tutorial() -> Schema:
    listed = record(keys.LISTED_FILE, {"file": {"type": "string"}, "options": ref("options")}, ("file",))
    problems = _one_or_more({"anyOf": [{"type": "string"}, listed, ref("problem")]}, limits.PROBLEMS)
    shapes = {key: _text() for key in keys.TUTORIAL} | {"options": ref("options"), "problems": problems}
    return _file(keys.TUTORIAL, shapes, ("problems",))


def _tolerance() -> Schema:
    return {"anyOf": [ref("quantity"), record(keys.TOLERANCE, {})]}


def _exam() -> Schema:
    shapes = {key: _text() for key in keys.EXAM} | {
        "instructions": {"anyOf": [{"type": "array", "items": {"type": "string"}}, {"type": "string"}]},
        "tolerance": _tolerance(),
        "options": ref("options"),
        "questions": _one_or_more(ref("question"), limits.QUESTIONS),
    }
    return _file(keys.EXAM, shapes, ("questions",))


def _question() -> Schema:
    values = [record(keys.RANGE, {}, ("from", "to")), {"type": "array", "minItems": 1}, ref("quantity")]
    shapes = {
        "family": {"enum": list(keys.FAMILIES)},
        "problem": ref("varied_problem"),
        "vary": _named({"anyOf": values}, r"[^0-9 -][^ -]*", limits.VARIABLES),
        "require": _one_or_more({"type": "string"}, limits.CONDITIONS),
        "ask": _one_or_more({"type": "string", "examples": list(keys.ASKED_GROUPS)}, 4 * limits.MEMBERS),
        "tolerance": _tolerance(),
        "scheme": {"type": "object", "additionalProperties": {"type": "number"}},
        "title": _text(),
        "question": _text(limits.QUESTION_CHARACTERS),
        "options": ref("options"),
    }
    return record(keys.QUESTION, shapes) | {"oneOf": [{"required": ["problem"]}, {"required": ["family"]}]}


def _varied(shape: Schema) -> Schema:
    """The same shape, in which a variable may stand for any part."""
    if shape in (ref("member"), ref("load")):
        return ref("varied_member" if shape == ref("member") else "varied_load")
    changed = dict(shape)
    for key, inner in shape.items():
        if key == "properties":
            changed[key] = {
                name: part if name in _FIXED else _or_variable(part) for name, part in inner.items()
            }
        elif key in ("items", "additionalProperties") and inner:
            changed[key] = _or_variable(inner)
        elif key == "anyOf":
            changed[key] = list(map(_varied, inner))
    return changed


def _or_variable(shape: Schema) -> Schema:
    described = {key: value for key, value in shape.items() if key == "description"}
    return {"anyOf": [_varied(shape), {"type": "string", "pattern": r"\$"}], **described}
