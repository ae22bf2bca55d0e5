"""Straight and curved arrows."""

import math

from .canvas import Canvas
from .pens import Pen, solid
from .placer import Spot
from .shapes import Point, arc, line, polygon, turned, unit

HEAD = 6.0
_HEAD_SPREAD = 0.34j


def _head(canvas: Canvas, pen: Pen, tip: Point, back: Point) -> None:
    canvas.add(solid(pen), polygon(tip, tip + back * (1 + _HEAD_SPREAD), tip + back * (1 - _HEAD_SPREAD)))


def arrow(canvas: Canvas, pen: Pen, tail: Point, tip: Point, head: float = HEAD) -> None:
    back = unit(tail - tip) * min(head, abs(tail - tip))
    canvas.add(pen, line(tail, tip + 0.8 * back))
    _head(canvas, pen, tip, back)


def curved_arrow(
    canvas: Canvas, pen: Pen, centre: Point, middle: Point, sweep: float, head: float = HEAD
) -> list[Spot]:
    """An arc through `centre + middle` that sweeps clockwise if `sweep` is positive; returns label spots."""
    start, tip = turned(middle, sweep / 2), centre + turned(middle, -sweep / 2)
    taken = math.copysign(min(math.degrees(head / abs(middle)), 0.7 * abs(sweep)), sweep)
    canvas.add(pen, arc(centre, start, 0.8 * taken - sweep))
    _head(canvas, pen, tip, centre + turned(start, taken - sweep) - tip)
    spokes = (turned(middle, share * sweep) for share in (0, -0.2, 0.2, -0.4, 0.4))
    return [Spot(centre + spoke, spoke) for spoke in spokes]


def spots_by_end(end: Point, outwards: Point) -> list[Spot]:
    """Places for the label of an arrow whose free end is at `end`."""
    aside = outwards * 1j if (outwards * 1j).real + (outwards * 1j).imag > 0 else outwards * -1j
    beside = end - 3 * outwards
    return [
        Spot(end, outwards),
        Spot(end - 2 * aside, outwards + aside),
        Spot(end + 2 * aside, outwards - aside),
        Spot(beside, aside),
        Spot(beside, -aside),
        Spot(end - 14 * outwards, aside + outwards, 4),
        Spot(end - 14 * outwards, outwards - aside, 4),
    ]
