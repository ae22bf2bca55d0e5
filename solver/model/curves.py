"""Piecewise polynomials along a member: shear, bending moment, axial force and deflection."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache, reduce
from itertools import pairwise, zip_longest
from math import factorial
from typing import NamedTuple

from .loads import Load

# Values this far below a curve's largest are floating-point noise.
_NOISE = 1e-10


class Point(NamedTuple):
    at: float
    value: float


def bisect(function: Callable[[float], float], low: float, high: float) -> float:
    """The zero between two points at which the signs differ."""
    rising = function(high) > function(low)
    while low < (middle := (low + high) / 2) < high and (value := function(middle)):
        low, high = (low, middle) if (value > 0) == rising else (middle, high)
    return middle


# The working, its checks and its figures all look for the same zeros of the same pieces.
_zero = lru_cache(maxsize=256)(bisect)


@dataclass(frozen=True)
class Piece:
    """A polynomial in the distance from `start`, lowest power first."""

    start: float
    end: float
    coefficients: tuple[float, ...]

    def __call__(self, x: float) -> float:
        value, distance = 0.0, x - self.start
        for coefficient in reversed(self.coefficients):
            value = value * distance + coefficient
        return value

    def derivative(self) -> "Piece":
        slopes = tuple(power * value for power, value in enumerate(self.coefficients))
        return Piece(self.start, self.end, slopes[1:])

    def integral(self, initial: float) -> "Piece":
        areas = (value / power for power, value in enumerate(self.coefficients, start=1))
        return Piece(self.start, self.end, (initial, *areas))

    def zero(self, low: float, high: float) -> float:
        """Between two points at which the signs differ."""
        if any(self.coefficients[2:]):
            return _zero(self, low, high)
        return min(max(low, self.start - self.coefficients[0] / self.coefficients[1]), high)

    def turning_points(self) -> list[float]:
        """Where the piece has a peak strictly inside it."""
        if not any(self.coefficients[2:]):
            return []
        slope = self.derivative()
        stops = [self.start, *slope.turning_points(), self.end]
        noise = _NOISE * max(abs(slope(x)) for x in stops)
        brackets = ((a, b) for a, b in pairwise(stops) if min(abs(slope(a)), abs(slope(b))) > noise)
        return [slope.zero(a, b) for a, b in brackets if slope(a) * slope(b) < 0]

    def between(self, start: float, end: float) -> "Piece":
        """The same polynomial over another stretch."""
        coefficients, piece = [], self
        for power in range(len(self.coefficients)):  # Taylor's series about the new start
            coefficients.append(piece(start) / factorial(power))
            piece = piece.derivative()
        return Piece(start, end, tuple(coefficients))

    def reversed(self, length: float) -> "Piece":
        """The same piece, with x measured from the other end of a member of this length."""
        from_end = enumerate(self.between(self.end, self.start).coefficients)
        return Piece(
            length - self.end, length - self.start, tuple((-1) ** power * c for power, c in from_end)
        )


@dataclass(frozen=True)
class Curve:
    """Pieces laid end to end from 0 to the member's length. It may jump where two pieces meet."""

    pieces: tuple[Piece, ...]

    def __call__(self, x: float) -> float:
        """The value at x; at a jump, the value just before it."""
        return self.piece_at(x)(x)

    def piece_at(self, x: float) -> Piece:
        for piece in self.pieces:
            if x <= piece.end:
                return piece
        return self.pieces[-1]

    def beside(self, x: float, side: int) -> float:
        """The value at x: just after a jump there if `side` is positive, and otherwise just before it."""
        return self.piece_at(x + (_NOISE if side > 0 else -_NOISE) * self.pieces[-1].end)(x)

    def derivative(self) -> "Curve":
        return Curve(tuple(piece.derivative() for piece in self.pieces))

    def integral(self, initial: float = 0.0) -> "Curve":
        pieces = []
        for piece in self.pieces:
            pieces.append(piece.integral(initial))
            initial = pieces[-1](piece.end)
        return Curve(tuple(pieces))

    def reversed(self) -> "Curve":
        return Curve(tuple(piece.reversed(self.pieces[-1].end) for piece in self.pieces[::-1]))

    def scaled(self, factor: float) -> "Curve":
        return Curve(
            tuple(
                Piece(p.start, p.end, tuple(factor * value for value in p.coefficients)) for p in self.pieces
            )
        )

    def plus_line(self, at_start: float, at_end: float) -> "Curve":
        """This curve with a straight line added."""
        slope = (at_end - at_start) / self.pieces[-1].end
        pieces = []
        for piece in self.pieces:
            constant, linear, *rest = (*piece.coefficients, *(0.0,) * (2 - len(piece.coefficients)))
            added = (constant + at_start + slope * piece.start, linear + slope, *rest)
            pieces.append(Piece(piece.start, piece.end, added))
        return Curve(tuple(pieces))

    @cached_property
    def _stops(self) -> list[tuple[Piece, float]]:
        """Points between which the curve only rises, only falls, or jumps."""
        return [(p, x) for p in self.pieces for x in (p.start, *p.turning_points(), p.end)]

    def extremes(self) -> tuple[Point, Point]:
        """The least and the greatest value, each at the first place where it is reached."""
        points = [Point(x, piece(x)) for piece, x in self._stops]
        values = [point.value for point in points]
        noise = _NOISE * max(map(abs, values))
        points = [point if abs(point.value) > noise else Point(point.at, 0.0) for point in points]
        least, greatest = min(values) + 2 * noise, max(values) - 2 * noise
        return next(p for p in points if p.value <= least), next(p for p in points if p.value >= greatest)

    def summits(self) -> list[Point]:
        """Where it rises to a peak and falls again, with no jump."""
        noise, points = _NOISE * self.largest(), []
        for piece, x in self._stops:
            if not points or abs(piece(x) - points[-1].value) > noise:
                points.append(Point(x, piece(x)))
        threes = zip(points, points[1:], points[2:], strict=False)
        return [b for a, b, c in threes if a.value < b.value > c.value and a.at < b.at < c.at]

    def largest(self) -> float:
        """The greatest size of the value, whatever its sign."""
        return max(abs(piece(x)) for piece, x in self._stops)

    def sign_changes(self, negligible: float = 0.0, true: "Curve | None" = None) -> list[float]:
        """Where the curve passes or jumps through zero.

        A swing does not count if it is no larger than `negligible`, or if the `true` curve, which this
        one approximates, does not swing that way too.
        """
        noise = _NOISE * max(self.largest(), true.largest() if true else 0.0)
        negligible = max(negligible, noise)

        def counts(piece: Piece, x: float) -> bool:
            value = piece(x)
            confirmed = true.beside(x, 1 if x == piece.start else -1) if true else value
            return abs(value) > negligible and abs(confirmed) > noise and value * confirmed > 0

        changes: list[float] = []
        sign, crossing = 0, None
        for (before, a), (piece, b) in pairwise([(self.pieces[0], self.pieces[0].start), *self._stops]):
            value = piece(b)
            if sign and crossing is None and value * sign <= negligible:
                passes = before is piece and value * sign < -negligible
                crossing = piece.zero(a, b) if passes else b
            if counts(piece, b):
                if crossing is not None and value * sign < 0:
                    changes.append(crossing)
                sign, crossing = (1 if value > 0 else -1), None
        return changes


def upper_bound(curves: Sequence[Curve]) -> Curve:
    """The curve that has, at every section, the greatest of their values."""
    return reduce(lambda one, other: Curve(tuple(_greater_pieces(one, other))), curves)


def _greater_pieces(one: Curve, other: Curve) -> Iterator[Piece]:
    stops = {x for piece in (*one.pieces, *other.pieces) for x in (piece.start, piece.end)}
    for start, end in pairwise(sorted(stops)):
        a, b = (next(p for p in curve.pieces if end <= p.end).between(start, end) for curve in (one, other))
        gap = Piece(
            start, end, tuple(x - y for x, y in zip_longest(a.coefficients, b.coefficients, fillvalue=0.0))
        )
        for left, right in pairwise([start, *Curve((gap,)).sign_changes(), end]):
            area = gap.integral(0.0)
            yield (a if area(right) >= area(left) else b).between(left, right)


def breakpoints(loads: Iterable[Load], length: Fraction) -> list[Fraction]:
    """The member's ends, and every place where a load starts, stops or acts."""
    return [Fraction(0), *sorted({x for load in loads for x in load.positions if x and x != length}), length]


def intensity_from(loads: Iterable[Load], x: Fraction) -> tuple[Fraction, Fraction]:
    """The distributed load just beyond x, and its rate of change."""
    spreads = [load.spread_from(x) for load in loads]
    return sum((w for w, _ in spreads), Fraction(0)), sum((slope for _, slope in spreads), Fraction(0))


def force_curve(loads: Sequence[Load], length: Fraction, at_start: float) -> Curve:
    """A shear or axial force that starts at `at_start` and falls by each load that it passes."""
    pieces, force = [], at_start
    for start, end in pairwise(breakpoints(loads, length)):
        force -= sum(float(load.force_at(start)) for load in loads)
        w, slope = intensity_from(loads, start)
        pieces.append(Piece(float(start), float(end), (force, -float(w), -float(slope) / 2)))
        force = pieces[-1](float(end))
    return Curve(tuple(pieces))


def moment_curve(loads: Sequence[Load], length: Fraction, first: float = 0.0, second: float = 0.0) -> Curve:
    """The bending moment under transverse loads and two clockwise end moments."""
    curve, at_end, end_couple = _cantilever_moment(tuple(loads), length)
    return curve.plus_line(first, -second - at_end - end_couple)


@lru_cache(maxsize=256)  # every check, and every likely mistake, puts other end moments on the same loads
def _cantilever_moment(loads: tuple[Load, ...], length: Fraction) -> tuple[Curve, float, float]:
    """With the first end free: the moment, its value at the second end, and any couple on that end."""

    def couples_at(x: Fraction) -> float:
        return sum(float(load.couple_at(x)) for load in loads)

    pieces, moment = [], 0.0
    for start, shear in zip(breakpoints(loads, length), force_curve(loads, length, 0.0).pieces, strict=False):
        pieces.append(shear.integral(moment + couples_at(start)))
        moment = pieces[-1](shear.end)
    return Curve(tuple(pieces)), moment, couples_at(length)


def deflection_curve(moment: Curve, rigidity: float, thermal: float = 0.0) -> Curve:
    """The deflection from the chord, towards the right-hand side. Heat adds a `thermal` curvature."""
    curvature = moment.scaled(1 / rigidity).plus_line(thermal, thermal)
    curve = curvature.scaled(-1).integral().integral()
    return curve.plus_line(0.0, -curve(curve.pieces[-1].end))
