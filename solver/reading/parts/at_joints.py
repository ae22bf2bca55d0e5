"""Read what stands at the joints: supports, settlements, joint loads and hinges."""

import re
from collections.abc import Mapping
from fractions import Fraction

from ...errors import InputError
from ...model.loads import JointLoad
from ...model.members import End
from ...model.supports import Settlement, Spring, Support, SupportKind
from .. import keys
from ..faults import Faults, quoted
from ..text.characters import plain
from ..text.tree import Node, Scalar, is_blank
from ..values.matching import folded, read_fields, read_items, read_scalar, read_word
from ..values.measures import Datum, Measures
from ..values.names import Topology
from ..values.quantities import FORCE, LENGTH, MOMENT, ROTATION, SPRING, Kind, parse_quantity

_ZERO = Fraction(0)
_NEEDS_EI = "Give EI, or E and I, like 'EI: 20000 kN.m^2'."

# Each key's component, of x, y and turn, and its sign.
_COMPONENTS = {
    "right": (0, 1),
    "left": (0, -1),
    "up": (1, 1),
    "down": (1, -1),
    "moment": (2, 1),
    "rotation": (2, 1),
}
_MOVEMENTS = ((LENGTH, "Δ"), (LENGTH, "δ"), (ROTATION, "θ"))
_FORCES = ((FORCE, "P"), (FORCE, "W"), (MOMENT, "C"))


def read_supports(
    node: Node | None, topology: Topology, symbolic: bool, measures: Measures
) -> dict[str, Support]:
    supports = {}
    for joint, entry in topology.by_joint(node, "supports", "{A: fixed, B: roller}", measures.faults):
        if support := _read_support(entry.value, joint, measures):
            supports[joint] = support
            if support.stiffness and symbolic:
                measures.faults.add(entry.line, f"The spring at {joint} needs a value for EI.", _NEEDS_EI)
    return supports


def _read_support(node: Node, joint: str, measures: Measures) -> Support | None:
    faults, what = measures.faults, f"the support at {joint}"
    if isinstance(node, Scalar) and not folded(node.text).startswith("spring"):
        word = read_word(node, keys.SUPPORTS, what, faults)
        kind = keys.SUPPORTS[word] if word else None
        return Support(kind) if kind else None
    before = len(faults)
    fields = read_fields(node, keys.SPRING, what, "fixed, pin, roller or {spring: 500}", faults)
    if not fields:
        if fields is not None and len(faults) == before:
            faults.add(node.line, f"The support at {joint} is empty.", "Write fixed, pin, roller or free.")
        return None
    stiffness = measures.positive(fields["spring"], SPRING, Datum(f"the spring at {joint}", "c", joint))
    return Support(SupportKind.SPRING, (Spring("V", stiffness),)) if stiffness else None


def read_settlements(
    node: Node | None,
    topology: Topology,
    supports: Mapping[str, Support] | None,
    symbolic: bool,
    measures: Measures,
) -> dict[str, Settlement]:
    """The movements of the supports. `supports` is None where a fault leaves them in doubt."""
    faults, settlements = measures.faults, {}
    for joint, entry in topology.by_joint(node, "settlements", "{B: {down: 10 mm}}", faults):
        what = f"the settlement of {joint}"
        example = _echo(entry.value, ROTATION, "rotation") or "{down: 10 mm}"
        fields = read_fields(entry.value, keys.SETTLEMENT, what, example, faults)
        parts = _components(fields or {}, _MOVEMENTS, what, joint, measures)
        if not any(parts):
            continue
        if symbolic and not settlements:
            faults.add(entry.line, f"The settlement of {joint} needs a value for EI.", _NEEDS_EI)
        settlements[joint] = Settlement(*parts)
        if supports is not None:
            _check_held(joint, supports.get(joint), parts, entry.line, faults)
    return settlements


def _check_held(
    joint: str, support: Support | None, parts: list[Fraction], line: int | None, faults: Faults
) -> None:
    if support is None:
        faults.add(
            line, f"Joint {joint} has a settlement but no support.", "Add the support, or name another joint."
        )
        return
    holds = (support.holds_x, support.holds_y, support.holds_rotation)
    for part, held, way in zip(parts, holds, ("sideways", "vertically", "against rotation"), strict=True):
        if part and not held:
            cause = (
                f"The {support.kind} support does not hold {joint} {way}, so it cannot impose that movement."
            )
            faults.add(line, cause, "Remove that part of the settlement, or use a support that holds it.")


def read_joint_loads(node: Node | None, topology: Topology, measures: Measures) -> dict[str, JointLoad]:
    loads = {}
    for joint, entry in topology.by_joint(node, "joint_loads", "{B: {right: 50}}", measures.faults):
        what = f"the load at joint {joint}"
        example = _echo(entry.value, MOMENT, "moment") or "{down: 20, moment: 5}"
        fields = read_fields(entry.value, keys.JOINT_LOAD, what, example, measures.faults)
        if any(parts := _components(fields or {}, _FORCES, what, joint, measures)):
            loads[joint] = JointLoad(parts[0], parts[1], parts[2])
    return loads


def _echo(node: Node, turning: Kind, turning_key: str) -> str | None:
    """A size that was given without its direction, as it should be written."""
    if not isinstance(node, Scalar):
        return None
    try:
        quantity = parse_quantity(node.text)
    except InputError:
        return None
    text = plain(node.text)
    if quantity.unit and quantity.unit.dimension == turning.dimension:
        return f"{{{turning_key}: {text}}}"
    size = text.lstrip("+- ")
    return f"{{down: {size}}}" + (f" or {{up: {size}}}" if quantity.value < 0 else "")


def _components(
    fields: Mapping[str, Node], kinds: tuple[tuple[Kind, str], ...], what: str, joint: str, measures: Measures
) -> list[Fraction]:
    """The totals to the right, upwards and clockwise. Opposite keys count against each other."""
    parts = [_ZERO] * 3
    for key, node in fields.items():
        index, sign = _COMPONENTS[key]
        kind, letter = kinds[index]
        parts[index] += sign * (measures.read(node, kind, Datum(what, letter, joint)) or _ZERO)
    return parts


def read_hinges(node: Node | None, topology: Topology, faults: Faults) -> frozenset[End]:
    lines: dict[str, int | None] = {}
    for item in read_items(node):
        text = None if is_blank(item) else read_scalar(item, "a hinge", "[C] or [C, BE]", faults)
        lines |= {name.strip(): item.line for name in re.split("[,;]", text or "") if name.strip()}
    return frozenset(
        end for name, line in lines.items() for end in _hinged_ends(name, line, topology, faults)
    )


def _hinged_ends(name: str, line: int | None, topology: Topology, faults: Faults) -> set[End]:
    if " " in name and "-" not in name:
        faults.add(
            line,
            f"The hinge {quoted(name)} has a space in it.",
            "Write [B, C] for two joints, BC for one end.",
        )
        return set()
    if (end := topology.names.end(name)) is None:
        joint = topology.known_joint(name, line, "hinges", faults)
        return {end for end in topology.ends or () if end.near == joint}
    if topology.ends is not None and end not in topology.ends:
        remedy = "Name a joint, or a member with its hinged end first."
        faults.add(line, f"'hinges' names {end.name}, but there is no such member.", remedy)
    return {end}
