"""Make a Structure from a file, from text or from Python values."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from os import PathLike
from typing import Any

from ..errors import InputError
from ..file_kinds import KINDS, PROBLEM, TUTORIAL, FileKind
from ..model.structure import Structure
from .faults import Faults
from .problem import read_problem
from .text.decoding import read_text
from .text.syntax import parse_tree
from .text.tree import Items, Node, Table, tree_of
from .values.matching import folded, nearest, spelling


def load(path: str | PathLike[str]) -> Structure:
    """Read a YAML or JSON problem file. Raises InputError with all of its faults."""
    return parse(read_text(path), str(path))


def parse(text: str, name: str = "<text>") -> Structure:
    """Read the text of a problem file. Messages call it `name`."""
    faults = Faults(name)
    with expecting_problems(text, name):
        tree = parse_tree(text, faults)
    return _single_problem(tree, faults)


def build(**keys: Any) -> Structure:
    """Make a structure from a problem file's keys, given as Python values."""
    faults = Faults()
    return _single_problem(tree_of(keys, faults), faults)


def _single_problem(tree: Node, faults: Faults) -> Structure:
    require_problem(tree, faults)
    return read_problem(tree, faults)


def kind_of(tree: Node) -> FileKind:
    """Which kind of file a tree came from, going by its top-level keys."""
    entries = tree.entries if isinstance(tree, Table) else ()
    written = {folded(entry.key): entry.value for entry in entries}
    for kind in KINDS:
        if kind.key in written:
            return kind
    lists = (key for key, value in written.items() if isinstance(value, Items))
    is_misspelt_tutorial = any(
        nearest(key, [TUTORIAL.key]) for key in lists if not spelling(key, ("roller",))
    )
    return TUTORIAL if is_misspelt_tutorial else PROBLEM


def require_problem(tree: Node, faults: Faults) -> None:
    kind = kind_of(tree)
    if kind is not PROBLEM:
        faults.stop(tree.line, *kind.when_solved)


@contextmanager
def expecting_problems(text: str, name: str) -> Iterator[None]:
    """A file of another dialect may not parse as problems do. Then its kind is the fault, not its syntax."""
    try:
        yield
    except InputError:
        for kind in KINDS:
            if marker := re.search(rf"^{kind.key} *:", text, re.IGNORECASE | re.MULTILINE):
                if kind in (PROBLEM, TUTORIAL):
                    break
                Faults(name).stop(text.count("\n", 0, marker.start()) + 1, *kind.when_solved)
        raise
