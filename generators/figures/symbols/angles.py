"""The acute angle between a line and the horizontal, marked as the working uses it."""

import cmath
import math
from fractions import Fraction

from ....solver.model.angles import acute
from ....solver.model.loads import Direction, Force
from ....solver.numbers import given
from ..kit import pens
from ..kit.canvas import Canvas
from ..kit.lettering import text
from ..kit.placer import Spot
from ..kit.shapes import DOWN, LEFT, RIGHT, UP, Point, arc, line, unit

ARM = 17.0
_RADIUS = 12.0


def slant_of(load: Force) -> Fraction | None:
    """A force's direction in degrees, if it was given so and is neither level nor upright."""
    if isinstance(load.direction, Direction) or load.direction % 90 == 0:
        return None
    return load.direction


def level_beside(ray: Point) -> Point:
    """The horizontal direction that makes an acute angle with a ray."""
    return RIGHT if ray.real > 0 else LEFT


def mark_angle(canvas: Canvas, vertex: Point, ray: Point, degrees: Fraction, colour: str = pens.INK) -> None:
    """A level line from the vertex, an arc from that to the ray, which is already drawn, and the angle."""
    level = level_beside(ray)
    canvas.add(pens.ANGLE, line(vertex, vertex + ARM * level))
    canvas.add(pens.ANGLE, arc(vertex, _RADIUS * level, math.degrees(cmath.phase(ray / level))))
    between, outside = unit(level + ray), DOWN if ray.imag > 0 else UP
    spots = [
        Spot(vertex + _RADIUS * between, between, 2),
        Spot(vertex + _RADIUS * between, level, 3),
        # A narrow angle has no room for its size.
        Spot(vertex + ARM * level, level),
        Spot(vertex + _RADIUS * level, outside),
    ]
    canvas.label(text(f"{given(acute(degrees)).printed}°", colour), *spots)
