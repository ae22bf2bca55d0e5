"""The shapes of supports. Each is drawn with its joint at the origin and the ground towards +x."""

from collections.abc import Callable, Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from ....solver.model.supports import SupportKind
from ..kit import pens
from ..kit.pens import Pen
from ..kit.shapes import Shape, circle, line, polygon

Parts = Iterator[tuple[Pen, Shape]]

SPIRAL_RADIUS = 9.6
PLATE_HALF = 8.0
COIL_LENGTH = 18.0
_HATCH = 3.6
_QUARTERS = 9


class Symbol(NamedTuple):
    """A body, and the ground that it stands on: `depth` from the joint, and `half` to either side."""

    body: Callable[[], Parts]
    depth: float
    half: float = 10.0


def ground(depth: float, half: float) -> Parts:
    yield pens.SUPPORT, line(complex(depth, -half), complex(depth, half))
    count = round(2 * half / 3.2)
    for index in range(count):
        y = -half + _HATCH + (2 * half - _HATCH) * index / (count - 1)
        yield pens.THIN, line(complex(depth, y), complex(depth + _HATCH, y - _HATCH))


def clamp() -> Parts:
    """A block of wall that members pass through."""
    yield pens.SUPPORT, polygon(-11 - 3.5j, 11 - 3.5j, 11 + 3.5j, -11 + 3.5j)
    for x in range(-15, 11, 3):
        start, end = max(x, -11), min(x + 7, 11)
        yield pens.THIN, line(complex(start, 3.5 - start + x), complex(end, 3.5 - end + x))


def zigzag(start: float, depth: float, half: float) -> Parts:
    """A spring that runs straight as far as `start`, and is coiled from there nearly to the ground."""
    end = depth - 3
    pitch = (end - start) / 6
    coils = (complex(start + pitch * (index + 0.5), half * (-1) ** index) for index in range(6))
    yield pens.SUPPORT, line(0, start, *coils, end, depth)


def spiral(depth: float, side: int) -> Parts:
    """A rotational spring: it winds outwards from the joint, and its tail runs to the ground on this side."""
    # Each quarter turn is a Bézier that leaves and meets the spiral of Archimedes along its tangent.
    growth = SPIRAL_RADIUS / _QUARTERS
    ends = []
    for quarter in range(_QUARTERS + 1):
        spoke = 1j * side * (-1j * side) ** (quarter - _QUARTERS)
        ends.append((spoke * growth * quarter, spoke * growth * (1 / 3 - 0.55j * side * quarter)))
    turns = tuple((a, a + leaving, b - arriving, b) for (a, leaving), (b, arriving) in pairwise(ends))
    tip = ends[-1][0]
    yield pens.SPIRAL, turns + line(tip, tip + depth)


def _wall() -> Parts:
    yield pens.BASE_LINE, line(-12j, 12j)


def _pin() -> Parts:
    yield pens.SUPPORT_BODY, polygon(0, 11 - 6.3j, 11 + 6.3j)


def _roller() -> Parts:
    yield pens.SUPPORT_BODY, polygon(0, 8.4 - 6j, 8.4 + 6j)
    for y in (-3.4, 3.4):
        yield pens.SUPPORT_BODY, circle(complex(10.2, y), 1.8)


def _plate_on_rollers() -> Parts:
    yield pens.MEMBER, line(-1j * PLATE_HALF, 1j * PLATE_HALF)
    for y in (-4.6, 4.6):
        yield pens.SUPPORT_BODY, circle(complex(3, y), 2)


SYMBOLS: Mapping[SupportKind, Symbol] = {
    SupportKind.FIXED: Symbol(_wall, 0.3, 12),
    SupportKind.PIN: Symbol(_pin, 11),
    SupportKind.ROLLER: Symbol(_roller, 12),
    SupportKind.SIDE_ROLLER: Symbol(_roller, 12),
    SupportKind.GUIDED: Symbol(_plate_on_rollers, 5, 12),
    SupportKind.SLIDER: Symbol(_plate_on_rollers, 5, 12),
}
