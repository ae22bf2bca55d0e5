"""Read where the joints are and which members join them."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

from ...model.members import End, Joint, Member
from .. import keys, limits
from ..faults import Faults, quoted
from ..text.tree import Entry, Node, is_blank
from ..values.matching import read_entries, read_fields
from ..values.measures import Datum, Measures
from ..values.names import Names, Topology
from ..values.numerals import told_apart
from ..values.quantities import LENGTH
from .geometry import check_geometry

_ZERO = Fraction(0)
_ROUNDING = Fraction(1, 200)  # a sloping member's length can only be written rounded


@dataclass(frozen=True)
class Draft:
    """A member as written. `shape` is its bare geometry, or None where a fault hides that."""

    name: str
    line: int | None
    fields: Mapping[str, Node]
    shape: Member | None = None


@dataclass(frozen=True)
class _Written:
    name: str
    end: End | None
    line: int | None
    fields: Mapping[str, Node]
    sound: bool  # no key was at fault, so a missing one is really missing


def read_layout(fields: Mapping[str, Node], measures: Measures) -> tuple[Topology, list[Draft]]:
    faults = measures.faults
    joints = read_entries(fields.get("joints"), "'joints'", "{A: [0, 0], B: [0, 4]}", faults)
    members = read_entries(fields.get("members"), "'members'", "{AB: {length: 4}}", faults) or ()
    _require_at_most(joints or (), limits.JOINTS, "joints", faults)
    _require_at_most(members, limits.MEMBERS if joints else limits.JOINTS - 1, "members", faults)
    names = Names.among(entry.key for entry in joints or ())
    written = _read_members(members, names, faults)
    ends = [member.end for member in written if member.end]
    topology = Topology(names)
    if ends and len(ends) == len(members):
        used = tuple(dict.fromkeys(joint for end in ends for joint in end))
        topology = Topology(names, used, frozenset(ends) | {end.opposite for end in ends})
    if joints is None:  # at fault, as against left out
        shapes = [None] * len(written)
    elif joints:
        shapes, topology = _frame(joints, written, topology, measures)
    else:
        shapes, topology = _beam(written, topology, measures)
    drafts = [Draft(m.name, m.line, m.fields, shape) for m, shape in zip(written, shapes, strict=True)]
    check_geometry([(draft.shape, draft.line) for draft in drafts if draft.shape], bool(joints), faults)
    return topology, drafts


def _require_at_most(entries: tuple[Entry, ...], most: int, what: str, faults: Faults) -> None:
    if len(entries) > most:
        cause = f"There are {len(entries)} {what}, and the limit is {most}."
        faults.stop(entries[most].line, cause, "Analyse a smaller part of the structure.")


def _read_members(entries: tuple[Entry, ...], names: Names, faults: Faults) -> list[_Written]:
    written, seen = [], set()
    for entry in entries:
        end = names.end(entry.key)
        if fault := _name_fault(entry.key, end, seen):
            faults.add(entry.line, *fault)
            if end:  # a repeat, whose keys would only add to the faults
                continue
        seen.add(end)
        name, before = end.name if end else quoted(entry.key), len(faults)
        if not end and not _could_be_member(entry):
            continue
        fields = read_fields(
            entry.value, keys.MEMBER, f"member {name}", "{length: 4, loads: [{udl: 10}]}", faults
        )
        written.append(
            _Written(name, end, entry.line, fields or {}, fields is not None and len(faults) == before)
        )
    return written


def _could_be_member(entry: Entry) -> bool:
    """False for a key such as `length` that has lost its indentation."""
    return entry.key.lower() not in {key.lower() for key in (*keys.MEMBER, *keys.PROBLEM, *keys.LOAD)}


def _name_fault(key: str, end: End | None, seen: set[End | None]) -> tuple[str, str] | None:
    if end is None:
        remedy = (
            "Name a member by its two joints, like AB or B1-B2, and indent its keys further than its name."
        )
        return f"{quoted(key)} is not the name of a member.", remedy
    if end.near == end.far:
        return f"Member {end.name} starts and ends at the same joint.", "Name two different joints."
    if end in seen or end.opposite in seen:
        also = "" if end in seen else f", once as {end.opposite.name}"
        return f"Member {end.name} is given twice{also}.", "Give it once, with all its loads in one list."
    return None


def _stated_length(member: _Written, measures: Measures) -> Fraction | None:
    if "length" not in member.fields:
        return None
    return measures.positive(
        member.fields["length"], LENGTH, Datum(f"the length of {member.name}", "L", member.name)
    )


def _beam(
    written: list[_Written], topology: Topology, measures: Measures
) -> tuple[list[Member | None], Topology]:
    shapes: list[Member | None] = []
    x = _ZERO
    for member in written:
        if "length" not in member.fields and member.sound and member.end:
            remedy = "Give its 'length' or, for a frame, give the coordinates of the 'joints'."
            measures.faults.add(member.line, f"Member {member.name} has no length.", remedy)
        length = _stated_length(member, measures)
        if member.end and length:
            shapes.append(Member(Joint(member.end.near, x, _ZERO), Joint(member.end.far, x + length, _ZERO)))
            x += length
        else:
            shapes.append(None)
    chained = topology.joints is None or _chained(written, measures.faults)
    return shapes, topology if chained else Topology(topology.names)


def _chained(written: list[_Written], faults: Faults) -> bool:
    remedy = (
        "List a beam's members from left to right, like AB, BC, CD, or give the coordinates of the 'joints'."
    )
    passed = set()
    for (last, _), (end, line) in pairwise((member.end, member.line) for member in written if member.end):
        passed.add(last.near)
        if end.near != last.far:
            faults.add(
                line, f"Member {end.name} does not start at {last.far}, where {last.name} ends.", remedy
            )
            return False
        if end.far in passed:
            faults.add(line, f"Member {end.name} returns to joint {end.far}.", remedy)
            return False
    return True


def _frame(
    entries: tuple[Entry, ...], written: list[_Written], topology: Topology, measures: Measures
) -> tuple[list[Member | None], Topology]:
    faults = measures.faults
    joints, lines = _read_joints(entries, topology.names, measures)
    all_named = len(lines) == len(entries)
    # Taken backwards, so that each missing joint is left with the first member that needs it.
    missing = {joint: member for member in written[::-1] for joint in member.end or () if joint not in lines}
    if all_named:
        for joint, member in missing.items():
            cause = f"Member {member.name} needs joint {joint}, which is not in 'joints'."
            faults.add(member.line, cause, f"Add {joint}: [x, y] there, or correct the member's name.")
    if missing:
        topology = Topology(topology.names)
    unused = [joint for joint in lines if topology.joints and joint not in topology.joints]
    for joint in unused:
        faults.add(lines[joint], f"No member meets joint {joint}.", "Add its member, or remove the joint.")
    shapes = [_shape(member, joints, measures) for member in written]
    return shapes, Topology(topology.names) if unused else topology


def _read_joints(
    entries: tuple[Entry, ...], names: Names, measures: Measures
) -> tuple[dict[str, Joint], dict[str, int | None]]:
    """The joints that could be placed, and the line of every joint that is named."""
    joints, lines, places = {}, {}, {}
    for entry in entries:
        name = names.joint(entry.key)
        if name is None:
            remedy = "Use one letter from A to Z, with digits after it if you wish: A, B2."
            measures.faults.add(entry.line, f"{quoted(entry.key)} is not the name of a joint.", remedy)
        elif name in lines:
            measures.faults.add(entry.line, f"Joint {name} is given twice.", "Rename or remove one.")
        else:
            lines[name], what = entry.line, f"the position of joint {name}"
            place = measures.pair(
                entry.value, LENGTH, (Datum(what, "x", name), Datum(what, "y", name)), "[0, 4.5]"
            )
            if place in places:
                cause = f"Joints {places[place]} and {name} are at the same place."
                measures.faults.add(entry.line, cause, "Correct the coordinates, or use one joint for both.")
            elif place:
                places[place], joints[name] = name, Joint(name, *place)
    return joints, lines


def _shape(member: _Written, joints: Mapping[str, Joint], measures: Measures) -> Member | None:
    stated = None if is_blank(member.fields.get("length")) else _stated_length(member, measures)
    if not member.end or not all(joint in joints for joint in member.end):
        return None
    shape = Member(joints[member.end.near], joints[member.end.far])
    slack = _ROUNDING if shape.is_inclined else limits.FLOAT_NOISE
    if stated and abs(stated - shape.length) > slack * shape.length:
        unit, (written, apart) = measures.length_name, told_apart(stated, shape.length)
        cause = (
            f"The length of {member.name} is given as {written} {unit}, "
            f"but its joints are {apart} {unit} apart."
        )
        return measures.faults.add(
            member.fields["length"].line, cause, "Remove 'length', or move the joints."
        )
    return shape
