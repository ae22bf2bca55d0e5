"""Make a Structure from a file, from text or from Python values."""

from os import PathLike
from typing import Any, Literal

from ..model.structure import Structure
from .faults import Faults
from .problem import read_problem
from .text.decoding import read_text
from .text.syntax import parse_tree
from .text.tree import Items, Node, Table, tree_of
from .values.matching import folded, nearest

FileKind = Literal["problem", "tutorial", "exam"]

_WRONG_KIND = {
    "tutorial": (
        "This is a tutorial file, which lists problems, and one problem is needed here.",
        "Give it to 'hcross-doc sheet', or name one of its problems.",
    ),
    "exam": ("This is an exam file, not a problem.", "Give it to 'hcross-doc exam'."),
}


def load(path: str | PathLike[str]) -> Structure:
    """Read a YAML or JSON problem file. Raises InputError with all of its faults."""
    return parse(read_text(path), str(path))


def parse(text: str, name: str = "<text>") -> Structure:
    """Read the text of a problem file. Messages call it `name`."""
    faults = Faults(name)
    return single_problem(parse_tree(text, faults), faults)


def build(**keys: Any) -> Structure:
    """Make a structure from a problem file's keys, given as Python values."""
    faults = Faults()
    return single_problem(tree_of(keys, faults), faults)


def single_problem(tree: Node, faults: Faults) -> Structure:
    require_problem(tree, faults)
    return read_problem(tree, faults)


def kind_of(tree: Node) -> FileKind:
    """Which kind of file a tree came from, going by its top-level keys."""
    entries = tree.entries if isinstance(tree, Table) else ()
    written = {folded(entry.key): entry.value for entry in entries}
    if "members" in written:
        return "problem"
    if "questions" in written:
        return "exam"
    lists = (key for key, value in written.items() if isinstance(value, Items))
    misspelt = any(nearest(key, ["problems"]) for key in lists)
    return "tutorial" if "problems" in written or misspelt else "problem"


def require_problem(tree: Node, faults: Faults) -> None:
    if (kind := kind_of(tree)) != "problem":
        faults.stop(tree.line, *_WRONG_KIND[kind])
