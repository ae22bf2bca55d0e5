"""Bring a problem's top level into the manual's form, and send each load gathered there to its place."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...model.units import Units
from ...options import NAMES as OPTIONS
from .. import keys
from ..faults import Faults, quoted
from ..settings import read_units
from ..text.tree import Broken, Entry, Node, Table
from ..values.matching import folded, read_items, spelling, unless_none
from ..values.names import Names
from .editing import Keys, entries_of, refused, text_of
from .joints import by_joint, rewrite_joint_loads, rewrite_joints, rewrite_settlements, rewrite_supports
from .members import Written, lift_rigidity, written_members
from .phrases import without_owner

_KNOWN = (*keys.PROBLEM, *OPTIONS, "loads", "columns", "type")
_NAMES = Names()


def in_proper_form(tree: Node, faults: Faults) -> Node:
    if not (entries := entries_of(tree)):
        return tree
    top = Keys(_unwrapped(entries), _KNOWN, tree.line)
    top.extend("options", top.take([name for name in OPTIONS if name not in keys.PROBLEM]))
    rewrite_joints(top)
    is_frame = entries_of(top.get("joints")) != ()
    _drop_type(top, is_frame, faults)
    units = read_units(top.get("units"), Faults()) or Units()
    members = _members(top, is_frame, faults)
    for entry in top.take(("loads",)):
        _hand_out(entry.value, members, top, faults)
    if members:
        lift_rigidity(members, top, units, faults)
        line = (top.get("members") or tree).line
        top.put("members", Table(tuple(member.entry(faults) for member in members), line))
    rewrite_supports(top, () if is_frame else _joints_of(members), faults)
    rewrite_settlements(top, units.length, faults)
    rewrite_joint_loads(top, is_frame, faults)
    return top.table()


def _unwrapped(entries: Sequence[Entry]) -> Iterator[Entry]:
    """The whole structure may stand under a key such as `beam`."""
    for entry in entries:
        inner = entries_of(entry.value) if folded(entry.key) in (*keys.BEAMS, *keys.FRAMES) else None
        if inner and any(spelling(part.key, ("members", "supports")) for part in inner):
            yield from inner
        else:
            yield entry


def _drop_type(top: Keys, is_frame: bool, faults: Faults) -> None:
    """`type: beam` says nothing that the joints do not."""
    node = top.get("type")
    if node and folded(text_of(node)) in (*keys.BEAMS, *keys.FRAMES):
        top.pop("type")
        if folded(text_of(node)) in keys.FRAMES and not is_frame:
            top.put("joints", _no_joints(node.line, faults))


def _no_joints(line: int | None, faults: Faults) -> Broken:
    remedy = "Place each one at [x, y], like 'joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}'."
    return refused(line, "A frame needs its 'joints', and there are none.", remedy, faults)


def _members(top: Keys, is_frame: bool, faults: Faults) -> list[Written]:
    """Those of `members` and `columns`; none where a fault hides them."""
    if (columns := top.get("columns")) and not is_frame:
        top.put("joints", _no_joints(columns.line, faults))
    nodes = filter(None, (top.get("members"), top.pop("columns")))
    groups = [written_members(node, is_frame, faults) for node in nodes]
    return [member for group in groups for member in group or ()] if all(groups) else []


def _joints_of(members: Sequence[Written]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(joint for member in members for joint in _NAMES.end(member.name) or ()))


def _hand_out(node: Node, members: Sequence[Written], top: Keys, faults: Faults) -> None:
    if not members or not all(_NAMES.end(member.name) for member in members):
        return  # the members have a fault of their own
    for item in read_items(unless_none(node)):
        for load, is_at_joint in _owned(item, members):
            owners = [] if is_at_joint else _members_called(load.key, members)
            could_be_joint = is_at_joint is not False and _NAMES.joint(load.key) in _joints_of(members)
            if owners and not could_be_joint:
                for owner in owners:
                    owner.loads.append(load.value)
            elif could_be_joint and not owners:
                top.extend("joint_loads", [load])
            elif not isinstance(load.value, Broken):
                faults.add(load.line, *_no_owner(load.key, bool(owners), members))


def _owned(item: Node, members: Sequence[Written]) -> Iterator[tuple[Entry, bool | None]]:
    """Each load under the name of its owner, and whether that is a joint, if the file says."""
    if not isinstance(item, Table):
        owner, rest = without_owner(item)
        named = [] if owner else by_joint(item) or []
        at_joint = [entry for entry in named if entry.key.upper() in _joints_of(members)]
        yield (at_joint[0], True) if at_joint else (Entry(owner or "", rest, item.line), False)
        return
    for entry in item.entries:
        key, name = spelling(entry.key, ("member", "joint", "on", "at")), text_of(entry.value)
        is_owner = key in ("member", "joint", "on") or (key == "at" and name[:1].isalpha() and len(name) < 6)
        has_member = any(spelling(other.key, ("member", "on")) for other in item.entries)
        if name and is_owner and (key != "at" or (_NAMES.joint(name) and not has_member)):
            rest = Table(tuple(other for other in item.entries if other is not entry), item.line)
            yield Entry(name, rest, item.line), None if key == "on" else key != "member"
            return
    names = {*_joints_of(members), *(member.name.upper() for member in members)}
    if any(e.key.upper() not in names and spelling(e.key, ("type", *keys.LOAD_KINDS)) for e in item.entries):
        yield Entry("", item, item.line), False
    else:
        for entry in item.entries:
            yield from ((replace(entry, key=name.strip()), None) for name in entry.key.split(","))


def _members_called(name: str, members: Sequence[Written]) -> list[Written]:
    if folded(name) in ("all", "allspans") or (not name and len(members) == 1):
        return list(members)
    end = _NAMES.end(name)
    called = [m for m in members if name and folded(name) in (folded(m.label), folded(m.name))]
    return called or [member for member in members if end and end == _NAMES.end(member.name)]


def _no_owner(name: str, is_both: bool, members: Sequence[Written]) -> tuple[str, str]:
    ends = [end for member in members if (end := _NAMES.end(member.name))]
    names = ", ".join(end.name for end in ends)
    if not name:
        return "A load does not say which member it is on.", f"Add 'member:' with one of {names}."
    if is_both:
        cause = f"In 'loads', {quoted(name)} could be a member or a joint."
        return cause, f"Name a member by its joints ({names}), and put a joint's load under 'joint_loads'."
    if (end := _NAMES.end(name)) and end.opposite in ends:
        cause = f"'loads' names {end.name}, but the member is {end.opposite.name}."
        return cause, f"Write {end.opposite.name}, and measure the load's distances from {end.far}."
    return f"'loads' names {quoted(name)}, which is not a member or a joint.", f"The members are {names}."
