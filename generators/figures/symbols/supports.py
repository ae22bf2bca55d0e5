"""Supports and props, drawn piece by piece where their footings stand."""

from collections.abc import Mapping
from dataclasses import replace

from ....solver.model.supports import Support, SupportKind
from ..kit import pens
from ..kit.canvas import Canvas
from ..kit.shapes import DOWN, RIGHT, Point, along, clearance, line, moved
from ..kit.view import View
from .footings import WALL_ROOM, Footing, blocked_ways, footings, rigid_footing
from .support_shapes import COIL_LENGTH, SPIRAL_RADIUS, SYMBOLS, Parts, clamp, ground, spiral, zigzag

_LINK = 13.0  # from a joint to a prop that must clear a real support
_MOST_SQUEEZED = 6.0  # any more, and the coils of a spring would run together


def draw_supports(
    canvas: Canvas,
    view: View,
    size: float = 1.0,
    shifts: Mapping[str, Point] | None = None,
    turns: Mapping[str, Point] | None = None,
) -> None:
    """Draw every support in view. `shifts` carries them with displaced joints, and `turns` tilts them."""
    shifts, turns = shifts or {}, turns or {}
    for joint in view.joints:
        if joint in view.structure.supports:
            _draw_support(canvas, view, joint, size, shifts.get(joint, 0), turns.get(joint, 1))


def draw_prop(canvas: Canvas, view: View, joint: str, heading: Point, size: float, shift: Point) -> None:
    """An imaginary roller that stops a movement along `heading`, clear of any real support."""
    prop = Support(SupportKind.SIDE_ROLLER if heading.real else SupportKind.ROLLER)
    footing = rigid_footing(view, joint, prop, blocked_ways(view, joint))
    if joint in view.structure.supports:
        footing = replace(footing, offset=footing.offset + _LINK * footing.way)
    _stand(canvas, _piece(prop, footing), footing, view.joints[joint] + shift, size)


def _draw_support(canvas: Canvas, view: View, joint: str, size: float, shift: Point, turn: Point) -> None:
    support, arms, at = view.structure.supports[joint], view.arms(joint), view.joints[joint] + shift
    first, *others = footings(view, joint)
    if support.kind is SupportKind.FIXED and clearance(first.way, arms) <= WALL_ROOM:
        way = max((DOWN, RIGHT), key=lambda way: clearance(way, arms))
        _stand(canvas, clamp(), replace(first, way=way), at, size, turn)
        return
    tail = 0
    if support.spring("M"):
        taken = [*arms, *(other.way for other in others)]
        tail = max((-1, 1), key=lambda side: clearance(first.way * 1j * side, taken))
    _stand(canvas, _piece(support, first, shift / size, tail), first, at, size, turn)
    for other in others:
        _stand(canvas, _piece(support, other, shift / size), other, at, size, turn)


def _piece(support: Support, footing: Footing, shift: Point = 0, tail: int = 0) -> Parts:
    """A piece on its ground. With a `tail`, a spiral is tied to the same ground on that side: 1 or −1."""
    depth, half = footing.depth, 8.0
    if footing.spring is None:
        body, _, half = SYMBOLS[support.kind]
        yield from body()
    elif footing.spring != "M":
        # The ground stays behind when the joint moves, so the spring is seen to stretch or to shorten.
        depth -= min(along(shift, footing.way), _MOST_SQUEEZED)
        width, half = (2.8, 5.0) if footing.hangs else (4.0, 8.0)
        yield from zigzag(footing.depth - COIL_LENGTH, depth, width)
    if tail:
        half = SPIRAL_RADIUS + 3
        yield from spiral(depth, tail)
    yield from ground(depth, half)


def _stand(canvas: Canvas, parts: Parts, footing: Footing, at: Point, size: float, turn: Point = 1) -> None:
    start = at + footing.offset * size * turn
    if footing.offset and not footing.hangs:
        canvas.add(pens.BASE_LINE, line(at, start))
    for pen, shape in parts:
        canvas.add(pen, moved(shape, start, footing.way * size * turn))
