"""Bring a problem's top level into the manual's form."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from string import ascii_uppercase

from ...model.units import Units
from ...options import NAMES as OPTIONS
from .. import keys
from ..faults import Faults, quoted
from ..settings import read_units
from ..text.tree import Entry, Items, Node, Scalar, Table
from ..values.matching import folded, read_items, spelling
from ..values.names import Names
from ..values.quantities import Quantity, in_units
from . import gathered
from .distances import cut_into_spans
from .editing import Keys, entries_of, is_size, quantity_of, refused, shown, text_of
from .ends import gather_by_type, gather_from_ends
from .joints import rewrite_joint_loads, rewrite_joints, rewrite_settlements, rewrite_supports
from .members import Written, joints_of, lift_rigidity, written_members
from .portals import NO_JOINTS, ROLES, as_portal

_KNOWN = (*keys.PROBLEM, *OPTIONS, *gathered.KEYS, "columns", "type", "number of spans")
_BY_NAME = ("joints", "members", "supports", "settlements", "joint_loads", *gathered.KEYS)
_EQUALS = re.compile(r"(?:^|[,;]? )([A-Z]\d*-?[A-Z]?\d*) ?= ?")


def in_proper_form(tree: Node, faults: Faults) -> Node:
    if not (entries := entries_of(tree)):
        return tree
    portal = as_portal(entries, faults)
    top = Keys(portal or _unwrapped(entries), _KNOWN, tree.line)
    top.entries = [_without_equals(e) if e.key in _BY_NAME else e for e in top.entries]
    top.extend("options", top.take([name for name in OPTIONS if name not in keys.PROBLEM]))
    loose = [e.key for e in top.entries if e.key not in _KNOWN and e.key.isupper() and Names().end(e.key)]
    if "members" not in top:
        top.extend("members", top.take(loose))
    rewrite_joints(top)
    is_frame = entries_of(top.get("joints")) != ()
    _drop_type(top, is_frame, faults)
    units = read_units(top.get("units"), Faults()) or Units()
    _repeat_span(top, faults)
    _join_in_line(top, units)
    long_beam = None if is_frame else cut_into_spans(top, units, faults)
    members = _members(top, is_frame, faults)
    for member in members:
        member.roles += ROLES.get(member.name, ()) if portal else ()
    for entry in top.take(gathered.KEYS):
        gathered.hand_out(entry, members, top, long_beam, faults)
    gather_by_type(top, members, is_frame)
    if not is_frame:
        gather_from_ends(top, members, faults)
    rewrite_supports(top, () if is_frame else joints_of(members), faults)
    if members:
        _share_out_inertias(members, top)
        lift_rigidity(members, top, units, faults)
        line, tips = (top.get("members") or tree).line, _tips(members, top)
        upright = _upright(members, top, units)
        top.put("members", Table(tuple(m.entry(tips, m.name in upright, faults) for m in members), line))
    rewrite_settlements(top, units.length, faults)
    rewrite_joint_loads(top, is_frame, faults)
    return top.table()


def _without_equals(entry: Entry) -> Entry:
    """Lines such as `A = fixed`, which YAML runs together as one value."""
    before, *parts = _EQUALS.split(text_of(entry.value))
    if before or not parts:
        return entry
    line, pairs = entry.value.line, zip(parts[::2], parts[1::2], strict=True)
    return replace(entry, value=Table(tuple(Entry(key, Scalar(v, line), line) for key, v in pairs), line))


def _repeat_span(top: Keys, faults: Faults) -> None:
    """`number_of_spans` beside one length, or beside a list that it only counts."""
    node, spans = top.get("number of spans"), read_items(top.get("members"))
    if node is None or not spans or not all(map(is_size, spans)):
        return
    count = int(text_of(node)) if re.fullmatch("[1-9][0-9]?", text_of(node)) else 0
    if not 0 < count < len(ascii_uppercase) or len(spans) not in (1, count):
        cause = f"The number of spans is {quoted(shown(node))}, which does not fit their lengths."
        faults.stop(node.line, cause, "Remove it, and list every span, like 'spans: [5, 6, 5]'.")
    top.pop("number of spans")
    top.put("members", Items(spans * (count // len(spans)), spans[0].line))


def _join_in_line(top: Keys, units: Units) -> None:
    """Joints on one level, with no members, are those of a beam."""
    joints, places = entries_of(top.get("joints")) or (), []
    for joint in joints:
        match [quantity_of(part) for part in read_items(joint.value)]:
            case [Quantity() as x, Quantity(value=0)]:
                places.append((in_units(x, units), joint.key))
    if "members" not in top and (node := top.get("joints")) and len(places) == len(joints) > 1:
        line, names = node.line, [name for _, name in sorted(places)]
        top.add("members", Items(tuple(Scalar(f"{a}-{b}", line) for a, b in pairwise(names)), line))


def _upright(members: Sequence[Written], top: Keys, units: Units) -> set[str]:
    """The names of the vertical members."""
    xs = {
        Names().joint(joint.key): in_units(size, units) if (size := quantity_of(x)) else text_of(x)
        for joint in entries_of(top.get("joints")) or ()
        for x in read_items(joint.value)[:1]
    }
    ends = {member.name: end for member in members if xs and (end := Names().end(member.name))}
    return {name for name, end in ends.items() if xs.get(end.near) == xs.get(end.far)}


def _share_out_inertias(members: Sequence[Written], top: Keys) -> None:
    """`I: {AB: 1, BC: 2}` at the top level."""
    owns = {member.name: member.fields for member in members if member.fields is not None}
    for key in ("I", "EI"):
        if (entries := entries_of(top.get(key))) and all(entry.key in owns for entry in entries):
            top.pop(key)
            for entry in entries:
                owns[entry.key].add(key, entry.value)


def _tips(members: Sequence[Written], top: Keys) -> set[str]:
    """The free ends."""
    supports = entries_of(top.get("supports")) or ()
    held = {Names().joint(e.key) for e in supports if not spelling(text_of(e.value), ("free",))}
    meeting = Counter(joint for member in members for joint in Names().end(member.name) or ())
    return {joint for joint, count in meeting.items() if count == 1 and joint not in held}


def _unwrapped(entries: Sequence[Entry]) -> Iterator[Entry]:
    """The whole structure may stand under a key such as `beam`."""
    for entry in entries:
        is_wrapper = folded(entry.key) in (*keys.BEAMS, *keys.FRAMES, "structure", "problem")
        inner = entries_of(entry.value) if is_wrapper else None
        if inner and any(spelling(part.key, ("members", "supports")) for part in inner):
            yield from inner
        elif folded(entry.key) == "problem" and text_of(entry.value):
            yield replace(entry, key="title")
        else:
            yield entry


def _drop_type(top: Keys, is_frame: bool, faults: Faults) -> None:
    """`type: beam` says nothing that the joints do not."""
    node = top.get("type")
    if node and folded(text_of(node)) in (*keys.BEAMS, *keys.FRAMES):
        top.pop("type")
        if folded(text_of(node)) in keys.FRAMES and not is_frame:
            top.put("joints", refused(node.line, *NO_JOINTS, faults))


def _members(top: Keys, is_frame: bool, faults: Faults) -> list[Written]:
    """Those of `members` and `columns`; none where a fault hides them."""
    if (columns := top.get("columns")) and not is_frame:
        top.put("joints", refused(columns.line, *NO_JOINTS, faults))
    nodes = filter(None, (top.get("members"), top.pop("columns")))
    groups = [written_members(node, is_frame, faults) for node in nodes]
    return [member for group in groups for member in group or ()] if all(groups) else []
