"""Warnings about a problem that is valid, and so is solved, but was probably meant another way."""

import re
from collections.abc import Iterator, Mapping
from fractions import Fraction

from ..errors import Fault
from ..model.loads import Direction, Force
from ..model.structure import Structure
from ..words import listed
from .forms.editing import Keys, entries_of, quantity_of, text_of
from .text.tree import Node, Scalar
from .values.matching import folded, read_items
from .values.names import Names
from .values.numerals import exact_text
from .values.quantities import INERTIA as SECOND_MOMENT
from .values.quantities import LENGTH, MODULUS, RIGIDITY, Kind, in_units, parse_quantity

Doubt = tuple[int | None, str, str]  # the line, the cause and the remedy

# The sizes that real structures have, in newtons and metres, and the units that may have been left out.
_USUAL: Mapping[str, tuple[Kind, float, float, tuple[str, ...], tuple[str, ...]]] = {
    "E": (MODULUS, 2e9, 1.2e12, (" GPa", " MPa", " kPa", " Pa"), (" ksi", " psi")),
    "I": (SECOND_MOMENT, 1e-7, 1, ("e6 mm^4", " cm^4", " mm^4", " m^4"), (" in^4",)),
    "EI": (RIGIDITY, 0, 1e12, (" N.mm^2", " kN.mm^2"), (" lb.in^2",)),
    "length": (LENGTH, 0.05, 200, (" mm", " m"), (" in", " ft")),
}
_LARGEST_SETTLEMENT = Fraction(1, 50)  # of the longest member
_LARGEST_ROTATION = Fraction(1, 20)
_FRAME_WORDS = re.compile(r"\b(portal|frame|gable)\b", re.IGNORECASE)


def doubts_about(structure: Structure, fields: Mapping[str, Node]) -> tuple[Fault, ...]:
    """`fields` are the problem's keys, in the manual's form and free of faults."""
    sizes = () if structure.units.are_symbols else (_rigidity, _lengths, _settlements, _shares)
    checks = (*sizes, _flat_frame, _inner_hinges, _minus_for_down)
    found = (doubt for check in checks for doubt in check(structure, fields))
    return tuple(Fault(cause, remedy, structure.origin.file, line) for line, cause, remedy in found)


def _is_imperial(structure: Structure) -> bool:
    return structure.units.length in ("ft", "in")


def _odd_size(key: str, node: Node | None, structure: Structure) -> tuple[str, list[str]] | None:
    """How a bare number of an unheard-of size was taken, and the ways to write it that would be usual."""
    kind, least, most, metric, imperial = _USUAL[key]
    quantity, own = quantity_of(node), kind.unit(structure.units)
    # A 1 stands for a value that does not matter.
    if not quantity or quantity.unit or quantity.value == 1 or least <= quantity.value * own.size <= most:
        return None
    likely = []
    for ending in imperial if _is_imperial(structure) else metric:
        number = exact_text(quantity.value) if ending.startswith("e") else text_of(node)
        other = None if "/" in number else parse_quantity(f"1{ending}")
        if other and other.unit and least <= quantity.value * other.value * other.unit.size <= most:
            likely.append(number + ending)
    return (f"{text_of(node)} {own.name}", likely) if likely else None


def _rigidity(structure: Structure, fields: Mapping[str, Node]) -> Iterator[Doubt]:
    odd = {key: size for key in ("E", "I", "EI") if (size := _odd_size(key, fields.get(key), structure))}
    if odd and structure.rigidity:
        taken = listed(f"{key} is taken as {size}" for key, (size, _) in odd.items())
        meant = ", and ".join(" or ".join(f"'{key}: {way}'" for way in odd[key][1]) for key in odd)
        yield fields[next(iter(odd))].line, f"With no unit, {taken}.", f"Write what was meant: {meant}."


def _member_values(fields: Mapping[str, Node], key: str) -> Iterator[Node]:
    for member in entries_of(fields["members"]) or ():
        if value := Keys(entries_of(member.value) or (), (key,), None).get(key):
            yield value


def _lengths(structure: Structure, fields: Mapping[str, Node]) -> Iterator[Doubt]:
    places = (part for joint in entries_of(fields.get("joints")) or () for part in _coordinates(joint.value))
    sized = [
        (q.value, node) for node in (*_member_values(fields, "length"), *places) if (q := quantity_of(node))
    ]
    longest = max(member.length for member in structure.members) * LENGTH.unit(structure.units).size
    if not sized or _USUAL["length"][1] <= longest <= _USUAL["length"][2]:
        return
    _, node = max(sized, key=lambda pair: pair[0])
    if odd := _odd_size("length", node, structure):
        remedy = f"If {odd[1][0]} was meant, write that, and give every other distance its unit too."
        yield node.line, f"With no unit, a distance is taken as {odd[0]}.", remedy


def _coordinates(node: Node) -> list[Node]:
    parts = re.split("[,;]", text_of(node).strip("()"))
    return [Scalar(part, node.line) for part in parts] if text_of(node) else [*read_items(node)]


def _settlements(structure: Structure, fields: Mapping[str, Node]) -> Iterator[Doubt]:
    longest, unit = max(member.length for member in structure.members), structure.units.length
    small = "in" if _is_imperial(structure) else "mm"
    for joint in entries_of(fields.get("settlements")) or ():
        for part in entries_of(joint.value) or ():
            if not (quantity := quantity_of(part.value)) or structure.rigidity == 1:
                continue
            size, text = abs(in_units(quantity, structure.units)), exact_text(quantity.value)
            opening = f"The settlement of {joint.key} is taken as {exact_text(size)}"
            if part.key == "rotation":
                if size > _LARGEST_ROTATION and not quantity.unit:
                    yield part.line, f"{opening} radians.", f"For degrees, write 'rotation: {text} deg'."
            elif size > _LARGEST_SETTLEMENT * longest and unit != small:
                cause = f"{opening} {unit}, which is very large for this structure."
                if not quantity.unit or quantity.unit.name == unit:
                    yield part.line, cause, f"If {small} were meant, write '{part.key}: {text} {small}'."


def _flat_frame(structure: Structure, fields: Mapping[str, Node]) -> Iterator[Doubt]:
    """Lengths alone make a straight beam, whatever the title says."""
    names, lengths = list(structure.joints), [member.length for member in structure.members]
    if entries_of(fields.get("joints")) or len(names) < 3:
        return
    is_named = _FRAME_WORDS.search(f"{structure.title} {structure.question}")
    has_legs = len(names) > 3 and set(structure.supports) == {names[0], names[-1]}
    legs_are_bare = not (structure.members[0].loads or structure.members[-1].loads or structure.joint_loads)
    looks_it = has_legs and (lengths[0] == lengths[-1] or legs_are_bare or structure.is_pushed_sideways)
    if not (looks_it or (is_named and any(name not in structure.supports for name in names[1:-1]))):
        return
    remedy = "For a frame, place each of the 'joints' at [x, y]."
    if has_legs and len(lengths) == 3:
        left, span, right = lengths
        corners = ((0, 0), (0, left), (span, left), (span, left - right))
        places = (f"[{_distance(x, structure)}, {_distance(y, structure)}]" for x, y in corners)
        joints = ", ".join(f"{name}: {place}" for name, place in zip(names, places, strict=True))
        remedy = f"For a portal, add 'joints: {{{joints}}}'."
    yield fields["members"].line, "With no 'joints', the members are taken as one straight beam.", remedy


def _distance(value: Fraction | int, structure: Structure) -> str:
    number = exact_text(Fraction(value))
    return f"{number}L" if value and structure.units.are_symbols else number


def _inner_hinges(structure: Structure, fields: Mapping[str, Node]) -> Iterator[Doubt]:
    spelt = Names.among(structure.joints)
    for entry in entries_of(fields["supports"]) or ():
        word = Keys(entries_of(entry.value) or (), ("type",), None).get("type") or entry.value
        joint = spelt.joint(entry.key) or ""
        if folded(text_of(word)) in ("hinge", "hinged") and len(structure.rigid_ends(joint)) > 1:
            cause = f"The hinge at {joint} is taken as a pinned support, with no break in the members."
            remedy = (
                f"For an internal hinge, take {joint} out of 'supports' and add 'hinges: [{joint}]'. "
                f"For a support, write '{joint}: pin'."
            )
            yield entry.line, cause, remedy


def _minus_for_down(structure: Structure, fields: Mapping[str, Node]) -> Iterator[Doubt]:
    """Those who are used to programs with y upwards give every load a minus sign."""
    forces = (load for member in structure.members for load in member.loads if isinstance(load, Force))
    sizes = [force.total for force in forces if force.direction is Direction.DOWN]
    if sizes and max(sizes) < 0:
        cause = "Every vertical load on the members is negative, so it is taken to act upwards."
        remedy = "Remove the minus signs: loads act downwards. For uplift, add 'direction: up' as well."
        yield fields["members"].line, cause, remedy


def _shares(structure: Structure, fields: Mapping[str, Node]) -> Iterator[Doubt]:
    for load in (load for loads in _member_values(fields, "loads") for load in read_items(loads)):
        at = Keys(entries_of(load) or (), ("at",), None).get("at")
        if at and (share := re.fullmatch(r"([123]) ?/ ?([234])", text_of(at))) and share[1] < share[2]:
            meant = f"{share[1]}L/{share[2]}".removeprefix("1")
            cause = f"'at: {share[0]}' is taken as {share[0]} {structure.units.length} from the first joint."
            yield at.line, cause, f"For that share of the member, write 'at: {meant}'."
