"""What a file says, before it means anything: text, lists and mappings, each with its line."""

from collections.abc import Callable, Mapping, Sequence, Set
from dataclasses import dataclass
from decimal import Decimal
from numbers import Rational, Real
from os import PathLike

from .. import limits
from ..faults import Faults


@dataclass(frozen=True, slots=True)
class Scalar:
    """One value, as text. An empty or null value has the text ""."""

    text: str
    line: int | None = None


@dataclass(frozen=True, slots=True)
class Items:
    """A list."""

    items: tuple["Node", ...]
    line: int | None = None


@dataclass(frozen=True, slots=True)
class Entry:
    """A key and its value. `lends` is true where a later alias uses some part of the value."""

    key: str
    value: "Node"
    line: int | None = None
    lends: bool = False


@dataclass(frozen=True, slots=True)
class Table:
    """A mapping, in the order written."""

    entries: tuple[Entry, ...]
    line: int | None = None


@dataclass(frozen=True, slots=True)
class Broken:
    """A value whose fault has been reported already, so readers pass over it in silence."""

    line: int | None = None


Node = Scalar | Items | Table | Broken


def is_blank(node: Node | None) -> bool:
    """Whether a key was left out or given no value."""
    return node is None or (isinstance(node, Scalar) and not node.text)


def holds_broken(node: Node | None) -> bool:
    if isinstance(node, Table):
        return any(holds_broken(entry.value) for entry in node.entries)
    if isinstance(node, Items):
        return any(map(holds_broken, node.items))
    return isinstance(node, Broken)


def map_scalars(node: Node, change: Callable[[Scalar], Node]) -> Node:
    """A copy of the tree with each value, but no key, passed through `change`."""
    match node:
        case Scalar():
            return change(node)
        case Items():
            return Items(tuple(map_scalars(item, change) for item in node.items), node.line)
        case Table():
            entries = (Entry(e.key, map_scalars(e.value, change), e.line, e.lends) for e in node.entries)
            return Table(tuple(entries), node.line)
    return node


def tree_of(value: object, faults: Faults) -> Node:
    """The tree of a Python value, as if it had been written in a file."""
    count = 0

    def convert(value: object, depth: int) -> Node:
        nonlocal count
        count += 1
        if depth > limits.NESTING or count > limits.EXPANDED_VALUES:
            cause = (
                f"The data passes the limit of {limits.EXPANDED_VALUES} values or {limits.NESTING} levels."
            )
            faults.stop(None, cause, "Check that no list or dict contains itself.")
        if isinstance(value, Mapping):
            return Table(tuple(Entry(_text(key) or "", convert(v, depth + 1)) for key, v in value.items()))
        if (text := _text(value)) is not None:
            return Scalar(text)
        if isinstance(value, Sequence | Set) and not isinstance(value, bytes | bytearray):
            return Items(tuple(convert(item, depth + 1) for item in value))
        faults.add(None, f"A {type(value).__name__} cannot be read.", "Use text, a number, a list or a dict.")
        return Broken()

    return convert(value, 0)


def _text(value: object) -> str | None:
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Rational):
        # Python will not print an enormous integer, and any stand-in this long is refused alike.
        enormous = max(abs(int(value.numerator)), int(value.denominator)) > 10**limits.QUANTITY_CHARACTERS
        return "9" * (limits.DIGITS + 1) if enormous else str(value)
    return str(value).strip() if isinstance(value, str | Real | Decimal | PathLike) else None
