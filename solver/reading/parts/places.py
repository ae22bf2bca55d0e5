"""Places on a member that are given in words: "midspan", "B" or "2 m from B"."""

import re
from collections.abc import Callable
from fractions import Fraction

from ...model.members import Member
from .. import keys
from ..text.characters import plain
from ..text.tree import Node, Scalar
from ..values.matching import folded

_FROM = re.compile(r"(.+) from (.+)", re.IGNORECASE)
_FILLERS = re.compile(r"^(?:the )?(?:joint |support |node )?|(?<=.) (?:end|support|of the span)$", re.I)


def read_place(
    node: Node, shape: Member | None, distance: Callable[[Node], Fraction | None]
) -> Fraction | None:
    """The distance from the first joint. `distance` reads whatever is not words."""
    text = plain(node.text[:200]) if isinstance(node, Scalar) else ""
    if shape is None:
        return distance(node) if re.match(r"[-+.\d]", text) and not _FROM.fullmatch(text) else None
    if (share := _share(text, shape)) is not None:
        return share * shape.length
    if (match := _FROM.fullmatch(text)) and (end := _share(match[2], shape)) in (0, 1):
        along = distance(Scalar(match[1], node.line))
        return shape.length - along if end and along is not None else along
    return distance(node)


def _share(text: str, shape: Member) -> Fraction | None:
    if percent := re.fullmatch(r"(\d{1,3}(?:\.\d{1,9})?) ?%", text):
        return Fraction(percent[1]) / 100
    word = _FILLERS.sub("", text)
    ends = {shape.first.name: Fraction(0), shape.second.name: Fraction(1)}
    # L alone is the member's length, even where a joint has that name.
    if word != "L" and (name := word if word in ends else word.upper()) in ends:
        return ends[name]
    for low, high, rise in (("left", "right", shape.dx), ("bottom", "top", shape.dy)):
        if rise and folded(word) in (low, high):
            return Fraction((folded(word) == high) == (rise > 0))
    return next((share for share, words in keys.PLACES.items() if folded(word) in map(folded, words)), None)
