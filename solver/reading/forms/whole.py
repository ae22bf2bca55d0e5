"""Bring a problem's top level into the manual's form."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import pairwise
from string import ascii_uppercase

from ...model.units import Units
from ...options import NAMES as OPTIONS
from .. import keys
from ..faults import Faults
from ..settings import read_units
from ..text.tree import Broken, Entry, Node, Scalar, Table
from ..values.matching import folded, read_items, spelling
from ..values.names import Names
from ..values.numerals import exact_text
from . import gathered
from .editing import Keys, entries_of, quantity_of, refused, text_of
from .joints import rewrite_joint_loads, rewrite_joints, rewrite_settlements, rewrite_supports
from .members import Written, joints_of, lift_rigidity, written_members

_KNOWN = (*keys.PROBLEM, *OPTIONS, *gathered.KEYS, "columns", "type")
_BY_NAME = ("joints", "members", "supports", "settlements", "joint_loads", *gathered.KEYS)
_EQUALS = re.compile(r"(?:^|[,;]? )([A-Z]\d*-?[A-Z]?\d*) ?= ?")


def in_proper_form(tree: Node, faults: Faults) -> Node:
    if not (entries := entries_of(tree)):
        return tree
    top = Keys(_unwrapped(entries), _KNOWN, tree.line)
    top.entries = [_without_equals(e) if e.key in _BY_NAME else e for e in top.entries]
    top.extend("options", top.take([name for name in OPTIONS if name not in keys.PROBLEM]))
    loose = [e.key for e in top.entries if e.key not in _KNOWN and e.key.isupper() and Names().end(e.key)]
    if "members" not in top:
        top.extend("members", top.take(loose))
    rewrite_joints(top)
    is_frame = entries_of(top.get("joints")) != ()
    _drop_type(top, is_frame, faults)
    if not is_frame:
        _require_spans(top, faults)
    units = read_units(top.get("units"), Faults()) or Units()
    members = _members(top, is_frame, faults)
    for entry in top.take(gathered.KEYS):
        gathered.hand_out(entry, members, top, faults)
    rewrite_supports(top, () if is_frame else joints_of(members), faults)
    if members:
        _share_out_inertias(members, top)
        lift_rigidity(members, top, units, faults)
        line, tips = (top.get("members") or tree).line, _tips(members, top)
        top.put("members", Table(tuple(member.entry(tips, faults) for member in members), line))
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


def _require_spans(top: Keys, faults: Faults) -> None:
    """Some programs take one long beam, with its supports and loads at distances along it."""
    supports = [
        Keys(entries_of(item) or (), ("at", "type"), None) for item in read_items(top.get("supports"))
    ]
    places = [quantity_of(support.get("at")) for support in supports]
    length = quantity_of(top.get("members"))
    if not places or not all(places) or ("members" in top and not length):
        return
    held = {q.value: text_of(s.get("type")) for q, s in zip(places, supports, strict=True) if q}
    stops: list[Fraction] = sorted({Fraction(0), *held, length.value if length else Fraction(0)})
    names = dict(zip(stops, ascii_uppercase, strict=False))
    spans = (f"{names[a]}{names[b]}: {{length: {exact_text(b - a)}}}" for a, b in pairwise(names))
    kinds = (f"{names[x]}: {held[x]}" for x in names if x in held)
    remedy = (
        f"Write 'supports: {{{', '.join(kinds)}}}' and 'members: {{{', '.join(spans)}}}'. "
        "Then give each member its own 'loads', measured from its left end."
    )
    line = supports[0].entries[0].line
    faults.stop(line, "A beam is given span by span, and not by distances along the whole of it.", remedy)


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
