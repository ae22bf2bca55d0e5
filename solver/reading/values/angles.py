"""Read an angle in degrees, and a direction that is a word or an angle."""

import re
from collections.abc import Collection
from fractions import Fraction

from ...model.loads import Direction
from .. import keys
from ..faults import quoted
from ..text.characters import plain
from ..text.tree import Node, Scalar
from .matching import read_word
from .measures import Measures
from .quantities import ANGLE

_COMPASS = {0: Direction.RIGHT, 90: Direction.UP, 180: Direction.LEFT, 270: Direction.DOWN}
_DECIMALS = 10  # kept of an angle given in radians, so that a script's π/2 is a right angle


def read_angle(node: Node, what: str, measures: Measures) -> Fraction | None:
    quantity = measures.quantity(node, what)
    if quantity is None:
        return None
    degrees = measures.converted(quantity, ANGLE, node, what)
    if degrees is None or degrees == quantity.value:
        return degrees
    return round(degrees, _DECIMALS)


def read_direction(
    node: Node, words: Collection[str], what: str, measures: Measures
) -> Direction | Fraction | None:
    """One of the words, or degrees anticlockwise from the right. An angle that has a word becomes it."""
    if not (isinstance(node, Scalar) and re.match(r"[-+]? ?\.?\d", plain(node.text))):
        word = read_word(node, words, what, measures.faults)
        return keys.DIRECTIONS[word] if word else None
    degrees = read_angle(node, what, measures)
    if degrees is None:
        return None
    if abs(degrees) > 360:
        cause = f"In {what}, {quoted(node.text)} is more than a full turn."
        return measures.faults.add(node.line, cause, "Give an angle from -360 to 360 degrees.")
    return _COMPASS[int(degrees % 360)] if degrees % 90 == 0 else degrees
