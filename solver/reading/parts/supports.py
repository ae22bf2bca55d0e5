"""Read the supports: what each holds rigidly, its springs, and a roller's slope."""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from ...model.supports import Part, Spring, Support, SupportKind
from .. import keys
from ..text.tree import Node, Scalar, holds_broken
from ..values.angles import read_angle
from ..values.matching import folded, read_fields, read_word
from ..values.measures import Datum, Measures
from ..values.names import Topology
from ..values.quantities import ROTATION_SPRING, SPRING, Kind
from .rigidity import NEEDS_EI

_EXAMPLE = "fixed, pin, roller, {spring: 500} or {type: pin, rotation_spring: 9000}"

HOLDING: Mapping[Part, str] = {"H": "sideways", "V": "vertically", "M": "against rotation"}


class _SpringKey(NamedTuple):
    part: Part
    noun: str
    kind: Kind
    subscript: str  # before the joint's name, in its symbol


_SPRINGS = {
    "spring": _SpringKey("V", "spring", SPRING, ""),
    "side_spring": _SpringKey("H", "side spring", SPRING, "x"),
    "rotation_spring": _SpringKey("M", "rotation spring", ROTATION_SPRING, "θ"),
}
# The type that holds all that another does but for one direction, where a spring can then act.
_WITHOUT = {
    (SupportKind.FIXED, "H"): SupportKind.SLIDER,
    (SupportKind.FIXED, "V"): SupportKind.GUIDED,
    (SupportKind.FIXED, "M"): SupportKind.PIN,
    (SupportKind.PIN, "H"): SupportKind.ROLLER,
    (SupportKind.PIN, "V"): SupportKind.SIDE_ROLLER,
    (SupportKind.GUIDED, "M"): SupportKind.SIDE_ROLLER,
    (SupportKind.SLIDER, "M"): SupportKind.ROLLER,
}


def read_supports(
    node: Node | None, topology: Topology, symbolic: bool, measures: Measures
) -> dict[str, Support]:
    supports = {}
    for joint, entry in topology.by_joint(node, "supports", "{A: fixed, B: roller}", measures.faults):
        if support := _read_support(entry.value, joint, measures):
            supports[joint] = support
            if support.springs and symbolic:
                measures.faults.add(entry.line, f"The spring at {joint} needs a value for EI.", NEEDS_EI)
    return supports


def _read_support(node: Node, joint: str, measures: Measures) -> Support | None:
    """None for a free joint, as well as for a fault."""
    faults, before = measures.faults, len(measures.faults)
    fields = _fields(node, joint, measures)
    kind = _read_kind(fields.get("type"), joint, measures)
    slope = _read_slope(fields["slope"], kind, joint, measures) if "slope" in fields else Fraction(0)
    springs = {key: _read_spring(fields[key], key, joint, measures) for key in _SPRINGS if key in fields}
    if kind is None or slope is None:
        return None
    rigid = Support(kind, slope=slope)
    for key in springs:
        if rigid.holds(_SPRINGS[key].part):
            faults.add(fields[key].line, *_idle_spring(kind, key, joint))
    if len(faults) > before or holds_broken(node) or (kind is SupportKind.SPRING and not springs):
        return None
    return replace(rigid, springs=tuple(spring for spring in springs.values() if spring))


def _fields(node: Node, joint: str, measures: Measures) -> dict[str, Node]:
    """A word alone is the type. One such as "spring" needs a stiffness, and is shown how to give it."""
    if isinstance(node, Scalar) and "spring" not in folded(node.text):
        return {"type": node}
    faults, before = measures.faults, len(measures.faults)
    fields = read_fields(node, keys.SUPPORT, f"the support at {joint}", _EXAMPLE, faults)
    if fields == {} and len(faults) == before:
        faults.add(node.line, f"The support at {joint} is empty.", "Write fixed, pin, roller or free.")
    return fields or {}


def _read_kind(node: Node | None, joint: str, measures: Measures) -> SupportKind | None:
    if node is None:
        return SupportKind.SPRING
    word = read_word(node, keys.SUPPORTS, f"the support at {joint}", measures.faults)
    if word is None:
        return None
    return keys.SUPPORTS[word] or SupportKind.SPRING


def _read_slope(node: Node, kind: SupportKind | None, joint: str, measures: Measures) -> Fraction | None:
    if kind not in (SupportKind.ROLLER, None):
        cause = f"The support at {joint} has a slope, but only a roller can have one."
        return measures.faults.add(node.line, cause, "Give it 'type: roller', or remove 'slope'.")
    slope = read_angle(node, f"the slope at {joint}", measures)
    if slope is not None and abs(slope) >= 90:
        cause = f"The slope at {joint} must be less than 90 degrees either way."
        remedy = "A plane that falls to the right has a negative slope. For a vertical one, use side_roller."
        return measures.faults.add(node.line, cause, remedy)
    return slope


def _read_spring(node: Node, key: str, joint: str, measures: Measures) -> Spring | None:
    part, noun, kind, subscript = _SPRINGS[key]
    stiffness = measures.positive(node, kind, Datum(f"the {noun} at {joint}", "c", subscript + joint))
    return Spring(part, stiffness) if stiffness else None


def _idle_spring(kind: SupportKind, key: str, joint: str) -> tuple[str, str]:
    part, noun, _, _ = _SPRINGS[key]
    cause = f"The {kind} support already holds {joint} {HOLDING[part]}, so its {noun} would do nothing."
    looser = _WITHOUT.get((kind, part))
    change = f"use 'type: {looser}'" if looser else "leave out 'type'"
    return cause, f"Remove '{key}', or {change} so that the spring can act."
