"""From YAML events to a tree: aliases, merge keys, repeated keys, and commas inside numbers."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any

import yaml

from .. import limits
from ..faults import Faults, quoted
from .tree import Broken, Entry, Items, Node, Scalar, Table, is_blank

_NULLS = ("~", "null", "Null", "NULL")
_HARMLESS_TAGS = {
    f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "null", "seq", "map")
}
_PLACE_WORD = re.compile(r" (?:at|from|to|on|@) ")
_MERGE = "<<"
_CHARACTERS_PER_VALUE = 20  # long text counts as several values, or aliases could multiply it without limit


class Composer:
    """Builds the tree of each document. Aliases share their nodes, and are counted as if copied."""

    def __init__(self, events: Iterator[Any], text: str, faults: Faults) -> None:
        self._events, self._text, self._faults = events, text, faults
        self._anchors: dict[str, tuple[Node, int, int]] = {}  # each with its size and its depth
        self._last_alias = {alias[1]: alias.start() for alias in re.finditer(r"\*([\w-]+)", text)}
        self._last_uses: list[int] = []  # for each anchor so far, where its last alias stands
        self._written = self._expanded = self._deepest = self._position = 0

    def documents(self) -> tuple[Node, ...]:
        """The documents that are not empty."""
        starts = (event for event in self._events if isinstance(event, yaml.DocumentStartEvent))
        nodes = [self._node(next(self._events), 0) for _ in starts]
        return tuple(node for node in nodes if not is_blank(node))

    def _node(self, event: Any, depth: int) -> Node:
        line, self._position = event.start_mark.line + 1, event.end_mark.index
        if isinstance(event, yaml.AliasEvent):
            return self._alias(str(event.anchor), line, depth)
        size_before, deepest_outside = self._expanded, self._deepest
        self._deepest = 0
        self._count(1 + len(getattr(event, "value", "")) // _CHARACTERS_PER_VALUE, depth, line)
        if isinstance(event, yaml.ScalarEvent):
            node = Scalar("" if not event.style and event.value in _NULLS else event.value.strip(), line)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self._list(event, depth + 1)
        else:
            node = self._table(event, depth + 1)
        if event.tag and event.tag not in _HARMLESS_TAGS:
            self._faults.add(line, f"The tag {quoted(event.tag)} has no meaning here.", "Remove it.")
            node = Broken(line)
        if event.anchor:
            self._anchors[event.anchor] = node, self._expanded - size_before, self._deepest - depth
            self._last_uses.append(self._last_alias.get(event.anchor, -1))
        self._deepest = max(self._deepest, deepest_outside)
        return node

    def _alias(self, name: str, line: int, depth: int) -> Node:
        if name not in self._anchors:
            cause = f"The alias {quoted('*' + name)} follows no finished anchor of that name."
            self._faults.add(
                line, cause, "Mark an earlier value with & and that name, or write the value out."
            )
            return Broken(line)
        node, size, height = self._anchors[name]
        self._count(size, depth + height, line)
        return node

    def _count(self, size: int, depth: int, line: int) -> None:
        self._written += 1
        self._expanded += size
        self._deepest = max(self._deepest, depth)
        if depth > limits.NESTING:
            cause = f"The nesting passes the limit of {limits.NESTING} levels."
            self._faults.stop(line, cause, "Check the brackets and the indentation.")
        if self._written > limits.WRITTEN_VALUES:
            cause = f"The file passes the limit of {limits.WRITTEN_VALUES} keys and values."
            self._faults.stop(line, cause, "Split it into several files.")
        if self._expanded > limits.EXPANDED_VALUES:
            cause = f"The aliases expand past the limit of {limits.EXPANDED_VALUES} values."
            self._faults.stop(line, cause, "Use fewer aliases inside one another.")

    def _children(self) -> Iterator[Any]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield event

    def _list(self, start: Any, depth: int) -> Node:
        line = start.start_mark.line + 1
        children = [(event, self._node(event, depth)) for event in self._children()]
        pairs = list(pairwise(event for event, _ in children))
        tight = [pair for pair in pairs if self._splits_number(*pair)]
        # [0,4] can only be two numbers, but [0, 4,5] uses its commas in two ways.
        if tight and any(" " in self._text[a.end_mark.index : b.start_mark.index] for a, b in pairs):
            return self._comma_fault(*tight[0])
        for before, after in tight:  # no list of two numbers has the words of [40 kN at 2,5 m]
            if _PLACE_WORD.search(before.value) or _PLACE_WORD.search(after.value):
                return self._comma_fault(before, after)
        return Items(tuple(node for _, node in children), line)

    def _table(self, start: Any, depth: int) -> Table:
        entries: dict[str, Entry] = {}
        merged: list[Entry] = []
        last_key, last_value = "", None
        for key_event in self._children():
            key, anchors_before = self._node(key_event, depth), len(self._last_uses)
            value_event = next(self._events)
            value = self._node(value_event, depth)
            # YAML reads {udl: 12,5} and {A: (0, 4)} as ending in a key with no value.
            is_tail = last_key in entries and is_blank(value)
            if not isinstance(key, Scalar):
                self._key_fault(key)
            elif is_tail and self._splits_number(last_value, key_event):
                entries[last_key] = replace(entries[last_key], value=self._comma_fault(last_value, key_event))
            elif is_tail and re.fullmatch(r"[^(]*\)", key.text):
                self._faults.add(key.line, "Round brackets do not make a list.", "Use square ones: [0, 4].")
                entries[last_key] = replace(entries[last_key], value=Broken(key.line))
            elif key.text == _MERGE:
                merged += self._merged(value)
            elif key.text in entries:
                cause = f"{quoted(key.text)} is given twice; the first is on line {entries[key.text].line}."
                self._faults.add(key.line, cause, "Keep one or rename one. Several loads go in one list.")
            else:
                lends = any(use >= self._position for use in self._last_uses[anchors_before:])
                entries[key.text] = Entry(key.text, value, key.line, lends)
                last_key, last_value = key.text, value_event
        return Table(_with_merged(list(entries.values()), merged), start.start_mark.line + 1)

    def _key_fault(self, key: Node) -> None:
        if not isinstance(key, Broken):
            self._faults.stop(
                key.line, "A key must be a single word.", "Check for doubled or stray brackets."
            )

    def _merged(self, value: Node) -> list[Entry]:
        entries = []
        for source in value.items if isinstance(value, Items) else (value,):
            if isinstance(source, Table):
                entries += source.entries
            elif not isinstance(source, Broken):
                self._faults.add(
                    value.line, "'<<' merges only keys and values.", "Write it like '<<: *span'."
                )
        return entries

    def _splits_number(self, before: Any, after: Any) -> bool:
        if not (isinstance(before, yaml.ScalarEvent) and isinstance(after, yaml.ScalarEvent)):
            return False
        events: tuple[Any, Any] = before, after
        between = self._text[events[0].end_mark.index - 1 : events[1].start_mark.index + 1]
        return bool(re.fullmatch(r"\d,\d", between))

    def _comma_fault(self, before: Any, after: Any) -> Broken:
        line, whole, part = before.start_mark.line + 1, before.value[-20:], after.value[:20]
        cause = f"Inside brackets a comma separates values, so {quoted(f'{whole},{part}')} is not one number."
        thousands = (
            f", or none for thousands: {quoted(whole + part)}" if re.match(r"\d{3}(?!\d)", part) else ""
        )
        self._faults.add(line, cause, f"Use a decimal point: {quoted(f'{whole}.{part}')}{thousands}.")
        return Broken(line)


def _with_merged(own: list[Entry], merged: list[Entry]) -> tuple[Entry, ...]:
    """A mapping's own keys win over merged ones, and earlier merges over later."""
    taken, kept = {entry.key.lower() for entry in own}, {}
    for entry in merged:
        if entry.key.lower() not in taken:
            kept.setdefault(entry.key, entry)
    return (*kept.values(), *own)
