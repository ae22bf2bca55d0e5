"""How a support moves, shown beside its symbol."""

from ....solver.numbers import given
from ...prose.filters import movement
from ..kit import pens
from ..kit.arrows import arrow, curved_arrow, spots_by_end
from ..kit.canvas import Canvas
from ..kit.lettering import text
from ..kit.placer import Spot
from ..kit.shapes import DOWN, LEFT, RIGHT, UP, Point, box_round, clearance, line, unit
from ..kit.view import View
from .footings import footings

_LENGTH = 15.0


def mark_settlements(canvas: Canvas, view: View, symbol: str = "") -> None:
    """Show how supports move, by an arrow and a size in the question's words, or else by `symbol`."""
    structure = view.structure
    for joint, at in view.joints.items():
        if joint not in structure.supports:
            continue
        way, moves = footings(view, joint)[0].way, structure.settlement_at(joint)
        if moves.rotation:
            middle = max((way, DOWN, LEFT, RIGHT, UP), key=lambda w: clearance(w, view.arms(joint)))
            sweep = 90 if moves.rotation > 0 else -90
            spots = curved_arrow(canvas, pens.MOVEMENT, at, middle * 19, sweep, 4.5)
            canvas.label(text(symbol or f"{given(abs(moves.rotation), 4).printed} rad"), *spots)
        for axis, size, heading in (("y", moves.y, UP), ("x", moves.x, RIGHT)):
            if size:
                words = symbol or movement(structure, joint, axis).replace("\u00a0", " ")
                _movement(canvas, view, joint, heading if size > 0 else -heading, words)


def _movement(canvas: Canvas, view: View, joint: str, heading: Point, words: str) -> None:
    """A fine arrow from a datum mark, at the nearest free place by the support."""
    at, ground = view.joints[joint], footings(view, joint)[0].way
    ways = (ground, ground + ground * 1j, ground - ground * 1j, ground * 1j, ground * -1j)
    middles = [at + unit(way) * distance for distance in range(20, 36, 3) for way in ways]
    half = heading * _LENGTH / 2
    free = (
        middle for middle in middles if canvas.is_free(box_round((middle - half, middle + half)).grown(4, 3))
    )
    middle = next(free, at + 38 * ground)
    tail, aside = middle - half, heading * 1j
    canvas.add(pens.MOVEMENT, line(tail - 2.5 * aside, tail + 2.5 * aside))
    arrow(canvas, pens.MOVEMENT, tail, middle + half, 4.5)
    sides = sorted((aside, -aside), key=lambda side: -((middle - at) / side).real)
    canvas.label(
        text(words), *(Spot(middle, side, 4) for side in sides), *spots_by_end(middle + half, heading)
    )
