"""Write a tree on one line, as YAML that the reader takes back unchanged."""

import re

from .tree import Items, Node, Scalar, Table

_BARE = re.compile(r"(?!null$)-?[a-z0-9][a-z0-9_./^ -]*", re.IGNORECASE)


def inline(node: Node) -> str:
    match node:
        case Table():
            pairs = (f"{inline(Scalar(entry.key))}: {inline(entry.value)}" for entry in node.entries)
            return f"{{{', '.join(pairs)}}}"
        case Items():
            return f"[{', '.join(map(inline, node.items))}]"
        case Scalar() if node.text:
            return node.text if _BARE.fullmatch(node.text) else in_quotes(node.text)
    return "null"


def in_quotes(text: str) -> str:
    return f'"{"".join(map(_escaped, text))}"'


def _escaped(character: str) -> str:
    if character in '"\\':
        return f"\\{character}"
    if character.isprintable():
        return character
    # By number, since the reader takes the likes of \t and \n before a letter for TeX.
    code = ord(character)
    return f"\\x{code:02X}" if code < 256 else f"\\U{code:08X}"
