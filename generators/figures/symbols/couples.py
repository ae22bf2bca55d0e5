"""The arc of an applied couple, kept off loads and supports so that its arrowhead can be seen."""

from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

from ..kit.canvas import Canvas
from ..kit.shapes import DOWN, LEFT, RIGHT, UP, Point, box_round, clearance, turned

_RADIUS = 10.0
_STEP = 5.0  # between the arcs of two couples at one point


class Arc(NamedTuple):
    """`middle` runs from the couple's point to the middle of its arc, which spans `sweep` degrees."""

    middle: Point
    sweep: float


def couple_arc(canvas: Canvas, at: Point, blocked: Sequence[Point], size: float, earlier: Arc | None) -> Arc:
    """The fullest arc about a point that misses the loads there, outside any `earlier` one."""
    radius = abs(earlier.middle) + _STEP * size if earlier else _RADIUS * size**0.5
    normals = (way * turn for way in blocked for turn in (1j, -1j))
    ways = sorted((UP, LEFT, RIGHT, DOWN, *normals), key=lambda way: -min(90, clearance(way, blocked)))
    for arc in _close_arcs(ways, blocked, radius):
        if misses_loads(canvas, at, arc, 0.5) and _ends_are_free(canvas, at, arc):
            return arc
    # With no room close by, a short arc stands beyond the loads. It keeps its length as its radius grows.
    reaches = (radius + extra * size for extra in count(8, 2))
    over_loads = (Arc(ways[0] * reach, min(110, 2400 * size / reach)) for reach in reaches)
    return next(arc for arc in over_loads if misses_loads(canvas, at, arc, 2.5))


def _close_arcs(ways: Sequence[Point], blocked: Sequence[Point], radius: float) -> Iterator[Arc]:
    """Most of a circle, or else nearly half of one on a bare side."""
    yield Arc(ways[0] * radius, 290)
    yield Arc(ways[0] * radius, 230)
    for sweep in (145, 115):
        yield from (Arc(way * 1.4 * radius, sweep) for way in ways if clearance(way, blocked) >= 90)


def misses_loads(canvas: Canvas, at: Point, arc: Arc, margin: float) -> bool:
    return not any(canvas.is_shaded(at + turned(arc.middle, arc.sweep * i / 8), margin) for i in range(-4, 5))


def _ends_are_free(canvas: Canvas, at: Point, arc: Arc) -> bool:
    """Whether an arrowhead at either end would be off the members and supports."""
    angles = (sign * (arc.sweep / 2 - back) for sign in (1, -1) for back in (0, 22))
    return all(canvas.is_free(box_round([at + turned(arc.middle, a)]).grown(1.5, 1.5)) for a in angles)
