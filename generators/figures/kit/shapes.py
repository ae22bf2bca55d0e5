"""Plane geometry in points, with y up. A point is a complex number, so `* 1j` turns it to the left."""

import cmath
import math
from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple, SupportsFloat

Point = complex
Segment = tuple[Point, ...]  # the two ends of a line, or the four control points of a cubic Bézier
Shape = tuple[Segment, ...]  # segments joined end to end

UP, DOWN, LEFT, RIGHT = 1j, -1j, -1 + 0j, 1 + 0j
_CHORD = 7.0  # a curve cut into chords this long strays from them by a fraction of a point


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    @property
    def corners(self) -> tuple[Point, Point]:
        return complex(self.left, self.bottom), complex(self.right, self.top)

    def grown(self, x: float, y: float) -> "Box":
        return Box(self.left - x, self.bottom - y, self.right + x, self.top + y)

    def meets(self, other: "Box") -> bool:
        beside = self.right < other.left or other.right < self.left
        return not (beside or self.top < other.bottom or other.top < self.bottom)

    def nearest(self, point: Point) -> Point:
        return complex(
            min(max(point.real, self.left), self.right), min(max(point.imag, self.bottom), self.top)
        )


def box_round(points: Iterable[Point]) -> Box:
    points = list(points)
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return Box(min(xs), min(ys), max(xs), max(ys))


def as_point(vector: tuple[SupportsFloat, SupportsFloat]) -> Point:
    return complex(float(vector[0]), float(vector[1]))


def unit(vector: Point) -> Point:
    return vector / abs(vector)


def along(vector: Point, axis: Point) -> float:
    """The scalar product."""
    return vector.real * axis.real + vector.imag * axis.imag


def clearance(direction: Point, others: Iterable[Point]) -> float:
    """The angle in whole degrees from a direction to the nearest of the others."""
    return _clearance(direction, *others)


@lru_cache(maxsize=4096)  # most members are level or plumb, and names and supports try the same few ways
def _clearance(direction: Point, *others: Point) -> float:
    angles = [abs(cmath.phase(other / direction)) for other in others]
    return round(math.degrees(min(angles))) if angles else 180


def turned(direction: Point, degrees: float) -> Point:
    """The direction turned anticlockwise."""
    return direction * cmath.rect(1, math.radians(degrees))


def line(*points: Point) -> Shape:
    return tuple(pairwise(points))


def polygon(*points: Point) -> Shape:
    return line(*points, points[0])


def arc(centre: Point, radius: Point, degrees: float) -> Shape:
    """An arc that starts at `centre + radius` and sweeps anticlockwise."""
    count = max(1, math.ceil(abs(degrees) / 90))
    handle = 4j / 3 * math.tan(math.radians(degrees) / count / 4)
    spokes = [turned(radius, degrees * index / count) for index in range(count + 1)]
    return tuple(
        (centre + a, centre + a + handle * a, centre + b - handle * b, centre + b)
        for a, b in pairwise(spokes)
    )


def circle(centre: Point, radius: float) -> Shape:
    return arc(centre, radius, 360)


def moved(shape: Shape, offset: Point, factor: Point = 1) -> Shape:
    """The shape turned and scaled about the origin by `factor`, and then shifted."""
    return tuple([tuple([offset + factor * point for point in segment]) for segment in shape])


def is_closed(shape: Shape) -> bool:
    """Whether a straight line brings it back to its start."""
    return shape[-1][-1] == shape[0][0] and len(shape[-1]) == 2


def backwards(shape: Shape) -> Shape:
    return tuple(segment[::-1] for segment in reversed(shape))


def flattened(shape: Shape) -> list[Point]:
    """Points along the shape, close enough for straight lines between them to stand for it."""
    points = [shape[0][0]]
    for segment in shape:
        if len(segment) == 4:
            a, b, c, d = segment
            count = min(16, 2 + int((abs(b - a) + abs(c - b) + abs(d - c)) / _CHORD))
            for t in (index / count for index in range(1, count)):
                s = 1 - t
                points.append(s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d))
        points.append(segment[-1])
    return points
