"""Write a tree as YAML that the reader takes back unchanged."""

from ....solver import parse
from ....solver.model.structure import Structure
from ....solver.reading.toolkit import (
    Entry,
    Faults,
    Items,
    Node,
    Scalar,
    Table,
    folded,
    in_quotes,
    inline,
    parse_tree,
)
from . import keys

_WIDEST = 100


def problem_text(tree: Table) -> str:
    return "".join(map(_entry, tree.entries))


def reads_back(text: str, tree: Table, structure: Structure) -> bool:
    """Whether the text gives the structure that was read from the tree. Mostly the trees show it, sooner."""
    return _values(parse_tree(text, Faults())) == _values(tree) or parse(text) == structure


def _values(node: Node) -> object:
    """What a tree says, without its line numbers."""
    if isinstance(node, Table):
        return tuple([(entry.key, _values(entry.value)) for entry in node.entries])
    if isinstance(node, Items):
        return list(map(_values, node.items))
    return node.text if isinstance(node, Scalar) else node


def _entry(entry: Entry) -> str:
    key, value = inline(Scalar(entry.key)), entry.value
    if isinstance(value, Scalar) and folded(entry.key) in keys.EXAM_FILES.prose:
        return f"{key}: {in_quotes(value.text)}\n"
    is_long = folded(entry.key) == "members" or len(inline(value)) > _WIDEST
    if isinstance(value, Table) and is_long:
        return f"{key}:\n" + "".join(f"  {inline(Scalar(e.key))}: {inline(e.value)}\n" for e in value.entries)
    return f"{key}: {inline(value)}\n"


def as_typed(node: Node) -> str:
    """A value for a person to read."""
    return node.text if isinstance(node, Scalar) else inline(node)
