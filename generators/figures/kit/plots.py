"""A piecewise polynomial laid along a member, as Béziers that are exact up to the cubic."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from ....solver.model.curves import Curve, Piece
from .shapes import Point, Segment, Shape, backwards

_QUINTIC_PARTS = 4


@dataclass(frozen=True)
class Plot:
    """A curve on the base line from `first` to `second`. One unit of its value is the vector `rise`."""

    curve: Curve
    first: Point
    second: Point
    rise: Point

    @cached_property
    def length(self) -> float:
        return self.curve.pieces[-1].end

    def base(self, x: float) -> Point:
        return self.first + (self.second - self.first) * (x / self.length)

    def value(self, x: float, side: int = -1) -> float:
        """The value at x: just after a jump there if `side` is positive, and otherwise just before."""
        return self.curve.piece_at(x + (1e-9 if side > 0 else -1e-9) * self.length)(x)

    def point(self, x: float, side: int = -1) -> Point:
        return self.base(x) + self.rise * self.value(x, side)

    def shape(self, start: float = 0.0, end: float | None = None) -> Shape:
        """The curve between two distances, with its jumps."""
        end = self.length if end is None else end
        parts = ((piece, max(start, piece.start), min(end, piece.end)) for piece in self.curve.pieces)
        return joined(*(tuple(self._segments(piece, a, b)) for piece, a, b in parts if a < b))

    def _segments(self, piece: Piece, start: float, end: float) -> Iterator[Segment]:
        def point(x: float) -> Point:
            return self.base(x) + self.rise * piece(x)

        if not any(piece.coefficients[2:]):
            yield point(start), point(end)
            return
        count = _QUINTIC_PARTS if any(piece.coefficients[4:]) else 1
        slope, run, step = piece.derivative(), (self.second - self.first) / self.length, (end - start) / count
        for a, b in pairwise(start + step * index for index in range(count + 1)):
            leaving, arriving = ((run + self.rise * slope(x)) * step / 3 for x in (a, b))
            yield point(a), point(a) + leaving, point(b) - arriving, point(b)


def joined(*shapes: Shape) -> Shape:
    """The shapes as one, with a straight line across each gap."""
    segments: list[Segment] = []
    for shape in shapes:
        if segments and abs(segments[-1][-1] - shape[0][0]) > 1e-6:
            segments.append((segments[-1][-1], shape[0][0]))
        segments += shape
    return tuple(segments)


def area_between(one: Shape, other: Shape, clockwise: bool) -> Shape:
    """The outline of the area between two curves that run the same way.

    `clockwise` says that going out along `one` and back along `other` turns clockwise. All areas are
    made to wind the same way, since opposite ones would cancel where they overlap.
    """
    outline = joined(one, backwards(other))
    return backwards(outline) if clockwise else outline
