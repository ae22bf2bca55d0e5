"""Write a tree as YAML that the reader takes back unchanged."""

import re

from ....solver.reading.toolkit import Entry, Items, Node, Scalar, Table, folded
from . import keys

_BARE = re.compile(r"(?!null$)-?[a-z0-9][a-z0-9_./^ -]*", re.IGNORECASE)
_WIDEST = 100


def problem_text(tree: Table) -> str:
    return "".join(map(_entry, tree.entries))


def _entry(entry: Entry) -> str:
    key, value = _word(entry.key), entry.value
    if isinstance(value, Scalar) and folded(entry.key) in keys.EXAM_FILES.prose:
        return f"{key}: {_in_quotes(value.text)}\n"
    is_long = folded(entry.key) == "members" or len(_inline(value)) > _WIDEST
    if isinstance(value, Table) and is_long:
        return f"{key}:\n" + "".join(f"  {_word(e.key)}: {_inline(e.value)}\n" for e in value.entries)
    return f"{key}: {_inline(value)}\n"


def as_typed(node: Node) -> str:
    """A value for a person to read."""
    return node.text if isinstance(node, Scalar) else _inline(node)


def _inline(node: Node) -> str:
    match node:
        case Table():
            return f"{{{', '.join(f'{_word(e.key)}: {_inline(e.value)}' for e in node.entries)}}}"
        case Items():
            return f"[{', '.join(map(_inline, node.items))}]"
        case Scalar() if node.text:
            return _word(node.text)
    return "null"


def _word(text: str) -> str:
    return text if _BARE.fullmatch(text) else _in_quotes(text)


def _in_quotes(text: str) -> str:
    return f'"{"".join(map(_escaped, text))}"'


def _escaped(character: str) -> str:
    if character in '"\\':
        return f"\\{character}"
    if character.isprintable():
        return character
    # By number, since the reader takes the likes of \t and \n before a letter for TeX.
    code = ord(character)
    return f"\\x{code:02X}" if code < 256 else f"\\U{code:08X}"
