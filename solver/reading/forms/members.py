"""Bring the members into a mapping by name, each with its length, its I and its loads."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from string import ascii_uppercase

from ...model.units import Units
from .. import keys
from ..faults import Faults, quoted
from ..text.tree import Broken, Entry, Items, Node, Scalar, Table, is_blank
from ..values.matching import folded, read_items, spelling
from ..values.names import Names
from ..values.numerals import exact_text
from ..values.quantities import RIGIDITY, in_units
from .editing import Keys, entries_of, quantity_of, refused, text_of
from .loads import KNOWN as LOAD_KEYS
from .loads import LoadForms

_OWN = (*keys.MEMBER, "name", "EI", "E", "joints")
_KNOWN = (*_OWN, *keys.LOAD)
_NUMBERED = re.compile(r"(?:span|member|beam|s|m)?(\d+)")
_MULTIPLE = re.compile(r"[\d./ ]*E?I(/\d+)?")
_LEAST_RIGIDITY = 100  # a bare EI of a member that is smaller is a multiple
_NAMES = Names()


@dataclass
class Written:
    """A member on its way. `label` is what the file calls it, if that is not its name."""

    name: str
    label: str
    line: int | None
    fields: Keys | None  # None where its value is in no known form
    value: Node
    loads: list[Node] = field(default_factory=list)  # those that the file gives elsewhere
    roles: tuple[str, ...] = ()  # what else a load may call it, folded

    def entry(self, tips: Collection[str], is_upright: bool, faults: Faults) -> Entry:
        if (own := self.fields) is None:
            return Entry(self.name, self.value, self.line)
        ends = tuple(_NAMES.end(self.name) or ())
        forms = LoadForms(
            _title(self.name), ends, next((joint for joint in ends if joint in tips), ""), is_upright, faults
        )
        written = [entry.value for entry in own.take(("loads",))]
        if any(entry.key in keys.LOAD_KINDS or entry.key in keys.EITHER_KIND for entry in own.entries):
            beside = [e.key for e in own.entries if e.key in keys.EITHER_KIND or spelling(e.key, LOAD_KEYS)]
            taken = own.take(beside)
            written.append(Table(tuple(taken), taken[0].line))
        elif len(written) == 1 and text_of(written[0]) and "at" in own:
            written = [Table((Entry("value", written[0]), *own.take(("at", "direction"))), written[0].line)]
        if loads := [load for node in (*written, *self.loads) for load in forms.listed(node)]:
            own.add("loads", Items(tuple(loads), loads[0].line))
        return Entry(self.name, own.table(), self.line)


def joints_of(members: Sequence[Written]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(joint for member in members for joint in _NAMES.end(member.name) or ()))


def _title(name: str) -> str:
    end = _NAMES.end(name)
    return end.name if end else quoted(name)


def written_members(node: Node, is_frame: bool, faults: Faults) -> list[Written] | None:
    """None if they are in no known form."""
    items = read_items(node)
    if len(names := re.split("[,;] ?", text_of(node))) > 1:
        items = tuple(Scalar(name, node.line) for name in names)
    found = [entry for item in items for entry in _labelled(item, is_frame, isinstance(node, Items))]
    if not found or any(isinstance(item, Broken) for item in items):
        return None
    members = [_member(entry, faults) for entry in found]
    if all(re.fullmatch(r"\d\d", member.name) for member in members):
        for member in members:
            member.name = "-".join(member.name)
    elif not is_frame and _are_in_order(members):
        for member, near, far in zip(members, ascii_uppercase, ascii_uppercase[1:], strict=False):
            member.name = near + far
    for number, member in enumerate(members, 1):
        if not is_frame and not re.search(r"\d", member.name):
            member.roles = (f"span{number}",)
        if not member.name:
            faults.stop(member.line, "A member does not name its joints.", "Add them, like 'from: A, to: B'.")
    return members


def _labelled(item: Node, is_frame: bool, is_listed: bool) -> Sequence[Entry]:
    """A member with no label has the key ""."""
    if isinstance(item, Table):
        own = [_is_own_key(entry) for entry in item.entries]
        is_record = any(own) and (is_listed or all(own))
        return [Entry("", item, item.line)] if is_record else item.entries
    if isinstance(item, Items) and all(_NAMES.joint(text_of(joint)) for joint in item.items):
        return [Entry("-".join(map(text_of, item.items)), Scalar("", item.line), item.line)]
    if isinstance(item, Scalar) and (is_frame or not quantity_of(item)):
        return [Entry(item.text, Scalar("", item.line), item.line)]
    return [Entry("", item, item.line)]


def _is_own_key(entry: Entry) -> bool:
    """Some keys, such as `to` and `id`, could also name a member. Its value would then be a mapping."""
    return bool(spelling(entry.key, _KNOWN)) and (bool(text_of(entry.value)) or not _NAMES.end(entry.key))


def _member(entry: Entry, faults: Faults) -> Written:
    value, entries = entry.value, entries_of(entry.value)
    if text_of(value):
        entries = tuple(_in_words(value))
    if entries is None:
        return Written(entry.key, entry.key, entry.line, None, value)
    # A bare stiffness could be I/L.
    entries = [replace(e, key="I") if _is_multiple(e) else e for e in entries]
    own = Keys((e for e in entries if e.key not in keys.EITHER_KIND), _KNOWN, value.line)
    own.entries += (e for e in entries if e.key in keys.EITHER_KIND)
    # A name after a dash, with its keys lined up under it, is a key with no value.
    blank = [e.key for e in own.entries if is_blank(e.value) and e.key not in _KNOWN and _NAMES.end(e.key)]
    label = entry.key or text_of(own.pop("name")) or "".join(e.key for e in own.take(blank[:1]))
    name = _by_its_joints(own, is_named=bool(_NAMES.end(label))) or label
    if _NAMES.end(label) not in (None, _NAMES.end(name)) and not _NUMBERED.fullmatch(folded(label)):
        cause = f"Member {_title(label)} is also said to be {_title(name)}."
        remedy = "Name it by its joints alone. Its loads are placed from the first one."
        return Written(label, label, entry.line, None, refused(entry.line, cause, remedy, faults))
    return Written(name, label, entry.line, own, value)


def _is_multiple(entry: Entry) -> bool:
    return folded(entry.key) == "stiffness" and bool(_MULTIPLE.fullmatch(text_of(entry.value)))


def _in_words(node: Node) -> Iterator[Entry]:
    """A member such as "4 m, 2I, udl 10"."""
    loads = []
    for index, part in enumerate(re.split("[,;] ", text_of(node))):
        name, _, value = (word.strip() for word in part.rpartition("="))
        if key := spelling(name, ("length", "I", "EI")):
            yield Entry(key, Scalar(value, node.line), node.line)
        elif _MULTIPLE.fullmatch(part):
            yield Entry("I", Scalar(part, node.line), node.line)
        elif index:
            loads.append(part)
        else:
            yield Entry("length", Scalar(part, node.line), node.line)
    if loads:
        yield Entry("loads", Scalar(", ".join(loads), node.line), node.line)


def _by_its_joints(own: Keys, is_named: bool) -> str | None:
    """From `from` and `to`, unless they are the extent of a load beside them."""
    if is_named and any(kind in own for kind in keys.LOAD_KINDS):
        return None
    given = ("joints",) if "joints" in own else ("from", "to")
    joints = [text_of(joint) for key in given for joint in read_items(own.get(key))]
    if len(joints) != 2 or not all(map(_NAMES.joint, joints)):
        return None
    if is_named and any(map(str.isdigit, joints)) and given != ("joints",):
        return None
    own.take(given)
    return "-".join(joints)


def _are_in_order(members: Sequence[Written]) -> bool:
    """Whether a beam's spans have no names, or only their numbers."""
    numbers = [_NUMBERED.fullmatch(folded(member.name or str(n))) for n, member in enumerate(members, 1)]
    in_order = all(match and match[1] == str(n) for n, match in enumerate(numbers, 1))
    return in_order and len(members) < len(ascii_uppercase)


def lift_rigidity(members: Sequence[Written], top: Keys, units: Units, faults: Faults) -> None:
    """A member has only a multiple of I, so an E or an EI that members carry goes to the top level."""
    owns = [member.fields for member in members if member.fields is not None]
    moduli = [own.get("E") for own in owns]
    if any(moduli):
        stated = [top.get("E") or modulus for modulus in moduli[:1]]
        sizes = {quantity_of(modulus or top.get("E")) for modulus in (*stated, *moduli)}
        first = next(filter(None, moduli))
        if len(sizes) > 1:
            cause = "The members do not all have the same E."
            first = refused(first.line, cause, "Give each member its EI in place of its E and I.", faults)
        top.put("E", first)
        for own in owns:
            own.pop("E")
    rigidities = [own.get("EI") for own in owns]
    if any(map(_is_absolute, rigidities)):
        for own, multiple in zip(owns, _multiples(rigidities, top, units, faults), strict=True):
            own.put("EI", multiple)
    elif any(isinstance(node, Broken) for node in rigidities) and "EI" not in top and "E" not in top:
        top.add("EI", Broken())  # it may yet have a value
    for own in owns:
        if (multiple := own.pop("EI")) is not None:
            own.add("I", multiple)


def _is_absolute(node: Node | None) -> bool:
    quantity = quantity_of(node)
    return bool(quantity and (quantity.unit or quantity.value >= _LEAST_RIGIDITY))


def _multiples(nodes: Sequence[Node | None], top: Keys, units: Units, faults: Faults) -> Iterator[Node]:
    first = next(node for node in nodes if node and _is_absolute(node))
    has_own = not is_blank(top.get("EI"))
    reference = top.get("EI") if has_own else first
    sizes = []
    for node in (reference, *(node or top.get("EI") for node in nodes)):
        quantity = quantity_of(node)
        is_rigidity = quantity and (not quantity.unit or quantity.unit.dimension == RIGIDITY.dimension)
        if not (quantity and is_rigidity and quantity.value > 0) or "E" in top or "I" in top:
            cause = f"A member's EI is {quoted(text_of(first))}, which cannot be set against the others."
            remedy = "Give every member a positive EI, like 20000 kN.m^2, and no E or I at the top."
            broken = Broken() if isinstance(node, Broken) else refused(first.line, cause, remedy, faults)
            top.put("EI", broken)
            yield from (broken for _ in nodes)
            return
        sizes.append(in_units(quantity, units))
    if not has_own:
        top.put("EI", first)
    yield from (Scalar(exact_text(size / sizes[0]), first.line) for size in sizes[1:])
