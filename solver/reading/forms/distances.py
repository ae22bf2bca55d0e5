"""Cut one long beam, with its supports and loads at distances along it, into spans."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from string import ascii_uppercase

from ...errors import InputError
from ...model.units import Units
from .. import keys
from ..faults import Faults, quoted
from ..text.tree import Broken, Entry, Items, Node, Scalar, Table
from ..values.matching import read_items, spelling
from ..values.names import Names
from ..values.numerals import exact_text
from ..values.quantities import LENGTH, Quantity, convert, in_units
from .editing import Keys, entries_of, pair_of, quantity_of, shown, text_of
from .loads import KNOWN, LoadForms

_AT = re.compile(r"(.+?),? (?:at|@) ?(?:x ?= ?)?(\d.*)", re.I)
_NAMES = Names()


@dataclass(frozen=True)
class _Placed:
    name: str  # "" if the file gives none
    at: Node
    support: Node


@dataclass(frozen=True)
class LongBeam:
    joints: dict[Fraction, str]  # by distance, in order
    units: Units
    unit: str  # that in which the file gives its distances, if it says
    faults: Faults

    def spans(self) -> Iterator[tuple[str, Fraction, Fraction]]:
        return ((f"{self.joints[a]}-{self.joints[b]}", a, b) for a, b in pairwise(self.joints))

    def written(self, distance: Fraction, line: int | None) -> Scalar:
        one = _distance(Scalar(f"1 {self.unit}".strip()), self.units) or 1
        return Scalar(f"{exact_text(distance / one)} {self.unit}".strip(), line)

    def share(self, owner: str, node: Node) -> Iterator[Entry]:
        """Each part of a load under its member or its joint, with its distances measured from there."""
        first = next(self.spans())[0]
        if _NAMES.joint(owner) or _NAMES.end(owner) == _NAMES.end(first):
            yield Entry(owner, node, node.line)
            return
        for load in LoadForms("the beam", (), "", False, self.faults).listed(node):
            own = Keys(entries_of(load) or (), KNOWN, load.line)
            is_placed = any(quantity_of(own.get(key)) for key in ("at", "from", "to"))
            if owner and is_placed:
                cause = f"A load on {quoted(owner)} could be measured from there or from the beam's left end."
                self.faults.add(load.line, cause, "Name no member, and measure from the beam's left end.")
            elif owner or not own.entries:
                yield Entry(owner or first, load, load.line)
            elif "point" in own or "moment" in own:
                yield from self._at_a_point(own)
            else:
                yield from self._spread(own)

    def _place(self, load: Keys, key: str, default: Fraction | None) -> Fraction | None:
        if (node := load.pop(key)) is None and default is not None:
            return default
        named = {name: x for x, name in self.joints.items()}
        x = named.get(text_of(node).upper(), _distance(node, self.units))
        if x is not None and 0 <= x <= max(self.joints):
            return x
        if not isinstance(node, Broken):
            cause = (
                f"A load has no place on the beam: '{key}' is {quoted(shown(node)) if node else 'missing'}."
            )
            last = self.written(max(self.joints), None).text
            self.faults.add(load.line, cause, f"Give '{key}' as a distance from the left end, 0 to {last}.")
        return None

    def _at_a_point(self, load: Keys) -> Iterator[Entry]:
        if (x := self._place(load, "at", None)) is None:
            return
        if x in self.joints:
            yield Entry(self.joints[x], load.table(), load.line)
        for name, start, end in self.spans():
            if start < x < end:
                load.add("at", self.written(x - start, load.line))
                yield Entry(name, load.table(), load.line)

    def _spread(self, load: Keys) -> Iterator[Entry]:
        low, high = self._place(load, "from", Fraction(0)), self._place(load, "to", max(self.joints))
        if low is None or high is None:
            return
        sizes = [size for item in read_items(load.get("varying")) if (size := quantity_of(item))]
        if low >= high:
            self.faults.add(load.line, "A load does not end after it starts.", "Make 'to' more than 'from'.")
            return
        if "varying" in load and (len(sizes) != 2 or len(read_items(load.get("varying"))) != 2):
            self.faults.add(load.line, "A varying load needs two intensities.", "Write {varying: [0, 12]}.")
            return
        for name, start, end in self.spans():
            near, far = max(low, start), min(high, end)
            if near >= far:
                continue
            part = Keys(load.entries, KNOWN, load.line)
            for key, x in (("from", near), ("to", far)):
                if start < x < end:
                    part.add(key, self.written(x - start, load.line))
            if sizes and (near, far) != (low, high):
                ends = (self._between(sizes, (x - low) / (high - low), load.line) for x in (near, far))
                part.put("varying", pair_of(*ends))
            yield Entry(name, part.table(), load.line)

    def _between(self, sizes: Sequence[Quantity], share: Fraction, line: int | None) -> Scalar:
        """In the unit that the file gives, so that a wrong one is still reported."""
        first, last = (in_units(size, self.units) for size in sizes)
        unit = sizes[1].unit or sizes[0].unit
        value = (first + (last - first) * share) / in_units(Quantity(Fraction(1), unit), self.units)
        return Scalar(f"{exact_text(value)} {unit.name if unit else ''}".strip(), line)


def cut_into_spans(top: Keys, units: Units, faults: Faults) -> LongBeam | None:
    """Give `top` its members and its supports by joint. None if the supports are not at distances."""
    node, length = top.get("supports"), top.get("members")
    if node is None or (length is not None and not quantity_of(length)):
        return None
    placed = _placed_supports(node, length is not None)
    found = [(x, one) for one in placed if (x := _distance(one.at, units)) is not None]
    if not found or len(found) < len(placed):
        return None
    held = dict(found)
    end = max(held) if length is None else _distance(length, units)
    if not end or min(held) < 0 or max(held) > end or len(held) < len(found):
        cause = "The supports do not each have a place of their own on the beam."
        faults.stop(node.line, cause, "Measure each from the left end, and give the beam's whole 'length'.")
    stops = sorted({Fraction(0), *held, end})
    given = [one.name for one in placed if one.name]
    spare = [letter for letter in ascii_uppercase if letter not in given]
    if len(stops) - len(given) > len(spare) or len(set(given)) < len(given):
        faults.stop(node.line, "The supports cannot be told apart.", "Give each its own name, like S1 or S2.")
    joints = {x: (held[x].name if x in held else "") or spare.pop(0) for x in stops}
    marked = (quantity_of(each) for each in (length, *(one.at for one in placed)))
    beam = LongBeam(joints, units, next((q.unit.name for q in marked if q and q.unit), ""), faults)
    supports = Table(tuple(Entry(joints[x], one.support, one.at.line) for x, one in found), node.line)
    line = (length or node).line
    members = Table(tuple(Entry(name, beam.written(b - a, line), line) for name, a, b in beam.spans()), line)
    if 0 not in held and len(given) < len(placed) and _names_a_joint(top):
        cause = "The supports have no names, so A could be the first of them or the beam's free end."
        remedy = (
            f"Name each one, like '{{name: {joints[min(held)]}, at: {text_of(held[min(held)].at)}, ...}}'."
        )
        faults.stop(node.line, cause, remedy)
    top.put("supports", supports)
    top.put("members", members)
    return beam


def _names_a_joint(top: Keys) -> bool:
    by_name = ("settlements", "joint_loads", "hinges", "loads", "I", "EI", *keys.LOAD_KINDS)
    return any(_has_name(entry.value) for entry in top.entries if entry.key in by_name)


def _has_name(node: Node) -> bool:
    if isinstance(node, Table):
        names = (Scalar(e.key) for e in node.entries if not spelling(e.key, (*KNOWN, *keys.COMPASS)))
        return any(map(_has_name, (*names, *(entry.value for entry in node.entries))))
    if isinstance(node, Items):
        return any(map(_has_name, node.items))
    return bool(re.search(r"\b[A-H][A-H]?\b|^[a-h]{1,2}$", text_of(node)))


def _distance(node: Node | None, units: Units) -> Fraction | None:
    try:
        return convert(quantity, LENGTH, units) if (quantity := quantity_of(node)) else None
    except InputError:
        return None


def _placed_supports(node: Node, has_length: bool) -> list[_Placed]:
    """Empty unless every support has a place."""
    entries: list[Entry] = []
    for item in read_items(node):
        if not isinstance(item, Table):
            entries += (Entry("", Scalar(part, item.line)) for part in re.split("[,;] ", text_of(item)))
        elif any(spelling(e.key, ("type", "at")) and not _NAMES.joint(e.key) for e in item.entries):
            entries.append(Entry("", item, item.line))
        else:
            entries += item.entries
    placed = [one for entry in entries if (one := _placed(entry, has_length))]
    # "fixed at 1, roller at 2" are at numbered joints.
    numbers = [text_of(one.at) for one in placed]
    is_counting = any(numbers == [str(n + first) for n in range(len(numbers))] for first in (0, 1))
    is_measured = numbers == ["0"] or any(one.name for one in placed)
    return placed if len(placed) == len(entries) and (is_measured or not is_counting) else []


def _placed(entry: Entry, is_keyed_by_place: bool) -> _Placed | None:
    value, name = entry.value, _NAMES.joint(entry.key) or ""
    if is_keyed_by_place and quantity_of(place := Scalar(entry.key, entry.line)):
        return _Placed("", place, value)
    if entry.key and not name:
        return None
    if match := _AT.fullmatch(text_of(value)):
        return _Placed(name, Scalar(match[2], value.line), Scalar(match[1], value.line))
    own = Keys(entries_of(value) or (), ("at", "type", "name", "joint"), value.line)
    if (at := own.pop("at")) is None:
        return None
    name = name or _NAMES.joint(text_of(own.pop("name") or own.pop("joint"))) or ""
    kind = own.get("type")
    return _Placed(name, at, kind if kind and len(own.entries) == 1 else own.table())
