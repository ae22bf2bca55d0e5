"""A mapping that is being rewritten, and what the rewriting asks of a value."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from ...errors import InputError
from .. import limits
from ..faults import Faults
from ..text.characters import plain
from ..text.tree import Broken, Entry, Items, Node, Scalar, Table
from ..text.writing import inline
from ..values.matching import read_entries, spelling
from ..values.quantities import Quantity, parse_quantity
from ..values.symbols import Term, parse_term

_SHOWN = 200  # characters of the user's own values in a remedy


class Keys:
    """The entries of a mapping, with the known keys properly spelt. Repeats stay, for the parts to report."""

    def __init__(self, entries: Iterable[Entry], known: Collection[str], line: int | None) -> None:
        self.entries = [_keyed(entry, spelling(entry.key, known) or entry.key) for entry in entries]
        self.line = line

    def __contains__(self, key: str) -> bool:
        return self.get(key) is not None

    def get(self, key: str) -> Node | None:
        return next((entry.value for entry in self.entries if entry.key == key), None)

    def pop(self, key: str) -> Node | None:
        found = self.take((key,))
        self.entries += found[1:]
        return found[0].value if found else None

    def take(self, keys: Collection[str]) -> list[Entry]:
        taken = [entry for entry in self.entries if entry.key in keys]
        self.entries = [entry for entry in self.entries if entry.key not in keys]
        return taken

    def add(self, key: str, value: Node) -> None:
        self.entries.append(Entry(key, value, value.line))

    def put(self, key: str, value: Node) -> None:
        """Give a key a new value where it stands, or add it."""
        for index, entry in enumerate(self.entries):
            if entry.key == key:
                self.entries[index] = Entry(key, value, entry.line)
                return
        self.add(key, value)

    def extend(self, key: str, more: Iterable[Entry]) -> None:
        """Add entries to the mapping under a key. Any other value there is left for the parts to report."""
        node, more = self.get(key), tuple(more)
        if more and (own := () if text_of(node).lower() == "none" else entries_of(node)) is not None:
            self.put(key, Table((*own, *more), node.line if node else more[0].line))

    def table(self) -> Table:
        return Table(tuple(self.entries), self.line)

    def shown(self, key: str, value: Node | str, without: Collection[str] = ()) -> str:
        """These entries behind one more, as the user could paste them."""
        first = Entry(key, Scalar(value) if isinstance(value, str) else value)
        return shown(Table((first, *(e for e in self.entries if e.key != key and e.key not in without))))


def _keyed(entry: Entry, key: str) -> Entry:
    return entry if key == entry.key else replace(entry, key=key)


def shown(node: Node) -> str:
    text = inline(node)
    return text if len(text) <= _SHOWN else f"{text[:_SHOWN]}…"


def entries_of(node: Node | None) -> tuple[Entry, ...] | None:
    """Those of a mapping, or of a list of mappings; None for anything else."""
    return read_entries(node, "", "", Faults())


def text_of(node: Node | None) -> str:
    """A short single value in keyboard characters, or ""."""
    is_short = isinstance(node, Scalar) and len(node.text) <= limits.CALL_CHARACTERS
    return plain(node.text) if isinstance(node, Scalar) and is_short else ""


def quantity_of(node: Node | None) -> Quantity | None:
    try:
        return parse_quantity(text_of(node))
    except InputError:
        return None


def term_of(node: Node | None) -> Term | None:
    try:
        return parse_term(text_of(node))
    except InputError:
        return None


def is_size(node: Node | None) -> bool:
    """In numbers or in symbols."""
    return bool(quantity_of(node) or term_of(node))


def negated(node: Node) -> Node:
    if not (text := text_of(node)):
        return node
    return Scalar(text[1:].strip() if text.startswith("-") else f"-{text.lstrip('+ ')}", node.line)


def pair_of(first: Node, second: Node) -> Items:
    return Items((first, second), first.line)


def refused(line: int | None, cause: str, remedy: str, faults: Faults) -> Broken:
    faults.add(line, cause, remedy)
    return Broken(line)
