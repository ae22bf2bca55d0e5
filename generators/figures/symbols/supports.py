"""Support symbols, each turned to face away from the members at its joint."""

from collections.abc import Iterator, Mapping
from itertools import product

from ....solver.model.supports import SupportKind
from ..kit import pens
from ..kit.canvas import Canvas
from ..kit.pens import Pen
from ..kit.shapes import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Point,
    Shape,
    along,
    circle,
    clearance,
    line,
    moved,
    polygon,
    unit,
)
from ..kit.view import View

Parts = Iterator[tuple[Pen, Shape]]

SPRING_DEPTH = 22.0
_HALF_WIDTH = 10.0
_HATCH = 3.6
_BRACKET = 15.0
_ROOM = 50  # degrees that a symbol needs between its axis and a member


# Each symbol is drawn with its joint at the origin and the ground towards +x.
def _ground(depth: float, half: float = _HALF_WIDTH) -> Parts:
    yield pens.SUPPORT, line(complex(depth, -half), complex(depth, half))
    count = round(2 * half / 3.2)
    for index in range(count):
        y = -half + _HATCH + (2 * half - _HATCH) * index / (count - 1)
        yield pens.THIN, line(complex(depth, y), complex(depth + _HATCH, y - _HATCH))


def _wall() -> Parts:
    yield pens.BASE_LINE, line(-12j, 12j)
    yield from _ground(0.3, 12)


def _clamp() -> Parts:
    """A block of wall that members pass through."""
    yield pens.SUPPORT, polygon(-11 - 3.5j, 11 - 3.5j, 11 + 3.5j, -11 + 3.5j)
    for x in range(-15, 11, 3):
        start, end = max(x, -11), min(x + 7, 11)
        yield pens.THIN, line(complex(start, 3.5 - start + x), complex(end, 3.5 - end + x))


def _pin() -> Parts:
    yield pens.SUPPORT_BODY, polygon(0, 11 - 6.3j, 11 + 6.3j)
    yield from _ground(11)


def _roller() -> Parts:
    yield pens.SUPPORT_BODY, polygon(0, 8.4 - 6j, 8.4 + 6j)
    for y in (-3.4, 3.4):
        yield pens.SUPPORT_BODY, circle(complex(10.2, y), 1.8)
    yield from _ground(12)


def _guide() -> Parts:
    yield pens.MEMBER, line(-8j, 8j)
    for y in (-4.6, 4.6):
        yield pens.SUPPORT_BODY, circle(complex(3, y), 2)
    yield from _ground(5, 12)


def _spring() -> Parts:
    coils = (complex(5.2 + 2.3 * index, 4 * (-1) ** index) for index in range(6))
    yield pens.SUPPORT, line(0, 4, *coils, 18, SPRING_DEPTH)
    yield from _ground(SPRING_DEPTH, 8)


_SYMBOLS = {
    SupportKind.FIXED: _wall,
    SupportKind.PIN: _pin,
    SupportKind.ROLLER: _roller,
    SupportKind.SIDE_ROLLER: _roller,
    SupportKind.GUIDED: _guide,
    SupportKind.SPRING: _spring,
}


def facing(view: View, joint: str, kind: SupportKind) -> Point:
    """The direction from a joint to the ground of its support."""
    arms = view.arms(joint)
    sideways = (LEFT, RIGHT) if view.joints[joint].real <= view.box.centre.real else (RIGHT, LEFT)
    if kind is SupportKind.FIXED:
        # A leg that leans by up to 55° still stands on level ground.
        square = max((DOWN, UP, *sideways), key=lambda way: clearance(way, arms) + 20 * abs(way.imag))
        ways = (square, *(unit(x + y) for x, y in product(sideways, (DOWN, UP))), *sideways)
        return next((way for way in ways if clearance(way, arms) > 110), DOWN)
    if kind in (SupportKind.SIDE_ROLLER, SupportKind.GUIDED):
        return max(sideways, key=lambda way: clearance(way, arms))
    ways = (DOWN, UP, *sideways) if kind is SupportKind.PIN else (DOWN, UP)
    return next((way for way in ways if clearance(way, arms) >= _ROOM), DOWN)


def blocked_ways(view: View, joint: str) -> list[Point]:
    """The directions from a joint that its members and its support take up."""
    support = view.structure.supports.get(joint)
    return view.arms(joint) + ([facing(view, joint, support.kind)] if support else [])


def draw_support(
    canvas: Canvas, view: View, joint: str, kind: SupportKind, at: Point, size: float, turn: Point = 1
) -> None:
    way, arms = facing(view, joint, kind), view.arms(joint)
    room, symbol = clearance(way, arms), _SYMBOLS[kind]
    if kind is SupportKind.FIXED and room <= 110:
        symbol, way = _clamp, max((DOWN, RIGHT), key=lambda way: clearance(way, arms))
    elif room < _ROOM or (kind is SupportKind.GUIDED and room <= 110):
        # The symbol would lie along a member, so it stands off on a short bracket.
        aside = max(
            (way * -1j, way * 1j), key=lambda side: (clearance(side, arms), along(side, DOWN + RIGHT))
        )
        foot = at + size * (_BRACKET * aside if room < _ROOM else _BRACKET / 2 * way)
        canvas.add(pens.BASE_LINE, line(at, foot))
        at = foot
    for pen, shape in symbol():
        canvas.add(pen, moved(shape, at, way * size * turn))


def draw_supports(
    canvas: Canvas,
    view: View,
    size: float = 1.0,
    shifts: Mapping[str, Point] | None = None,
    turns: Mapping[str, Point] | None = None,
) -> None:
    """Draw every support in view. `shifts` carries them with displaced joints, and `turns` tilts them."""
    for joint, at in view.joints.items():
        if support := view.structure.supports.get(joint):
            shift, turn = shifts[joint] if shifts else 0, (turns or {}).get(joint, 1)
            draw_support(canvas, view, joint, support.kind, at + shift, size, turn)
