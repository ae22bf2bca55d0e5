"""Gather the supports that are written outside `supports`: on a span's ends, or at the top level."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from .. import keys
from ..faults import Faults
from ..text.tree import Broken, Entry, Scalar, Table
from ..values.matching import folded, read_items, spelling
from ..values.names import Names
from .editing import Keys, shown, text_of
from .members import Written, joints_of

_SIDES = {side + tail: n for n, side in enumerate(("left", "right")) for tail in ("", "end", "support")}
_NAMES = Names()


def gather_by_type(top: Keys, members: Sequence[Written], is_frame: bool) -> None:
    """`fixed: [A, D]` at the top level. A pin where a frame's members meet could be a hinge, and stays."""
    meeting = Counter(joint for member in members for joint in _NAMES.end(member.name) or ())

    def is_support(entry: Entry) -> bool:
        word = spelling(entry.key.removesuffix("s"), ("fixed", "pin", "pinned", "roller"))
        counts = [meeting[_NAMES.joint(text_of(item)) or ""] for item in read_items(entry.value)]
        if not word or not counts or not all(counts):
            return False
        return not (is_frame and word.startswith("pin") and max(counts) > 1)

    if "supports" not in top:
        top.extend("supports", top.take([entry.key for entry in top.entries if is_support(entry)]))


def gather_from_ends(top: Keys, members: Sequence[Written], faults: Faults) -> None:
    """`left` and `right`, of a beam or of its spans."""
    joints = joints_of(members)
    if "supports" in top or not joints:
        return
    found = _take_sides(top, (joints[0], joints[-1]))
    for member in members:
        if member.fields is not None and (end := _NAMES.end(member.name)):
            found += _take_sides(member.fields, tuple(end))
    if not found:
        return
    held = {entry.key: entry for entry in reversed(found) if folded(text_of(entry.value)) != "continuous"}
    line = found[0].line
    if not (doubt := _doubt(found, held, joints[1:-1])):
        top.add("supports", Table(tuple(held[joint] for joint in joints if joint in held), line))
        return
    joint, cause = doubt
    line = held[joint].line if joint in held else line
    usual = {inner: Entry(inner, Scalar("roller")) for inner in joints[1:-1]}
    proper = usual | held | {joint: Entry(joint, Scalar("roller"))}
    written = shown(Table(tuple(proper[each] for each in joints if each in proper)))
    faults.add(
        line, cause, f"Give the supports in one place. With a roller at {joint}: 'supports: {written}'."
    )
    top.add("supports", Broken(line))


def _take_sides(own: Keys, ends: Sequence[str]) -> list[Entry]:
    sides = own.take([entry.key for entry in own.entries if folded(entry.key) in _SIDES])
    return [replace(entry, key=ends[_SIDES[folded(entry.key)]]) for entry in sides]


def _doubt(found: Sequence[Entry], held: dict[str, Entry], inner: Sequence[str]) -> tuple[str, str] | None:
    """The first joint whose support is not clear, and why."""
    for entry in found:
        is_said = folded(text_of(entry.value)) != "continuous"
        if is_said and _kind(entry) != _kind(held[entry.key]):
            return entry.key, f"Joint {entry.key} is given two different supports."
        if entry.key in inner and _kind(entry) == keys.SUPPORTS["fixed"]:
            return (
                entry.key,
                f"At {entry.key}, 'fixed' could mean built in, or only that the beam is continuous.",
            )
    bare = [joint for joint in (*inner, *(entry.key for entry in found)) if joint not in held]
    return (bare[0], f"The file does not say what holds the beam at {bare[0]}.") if bare else None


def _kind(entry: Entry) -> object:
    word = spelling(text_of(entry.value), keys.SUPPORTS)
    return keys.SUPPORTS[word] if word else shown(entry.value)
