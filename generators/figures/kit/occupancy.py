"""Which square points of a figure are taken. Each row is one integer, so testing a box is a few ANDs."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from math import floor, hypot, inf

from .shapes import Box, Point

_ORIGIN = 1024  # the bit that stands for x = 0


def _span(a: float, b: float) -> int:
    low, high = (int(a + _ORIGIN), int(b + _ORIGIN)) if a < b else (int(b + _ORIGIN), int(a + _ORIGIN))
    return ((2 << (high - low)) - 1) << low


class Occupancy:
    def __init__(self) -> None:
        self._rows: dict[int, int] = defaultdict(int)

    def copy(self) -> "Occupancy":
        twin = Occupancy()
        twin._rows = self._rows.copy()
        return twin

    def take_line(self, points: Sequence[Point]) -> None:
        """Take the squares that the straight lines between the points pass through."""
        rows = self._rows
        for a, b in pairwise(points):
            if a.imag > b.imag:
                a, b = b, a
            x, y, end = a.real, a.imag, b.real
            first, last = floor(y), floor(b.imag)
            if first == last or -1 < end - x < 1:
                bits = _span(x, end)
                for row in range(first, last + 1):
                    rows[row] |= bits
                continue
            slope, column = (end - x) / (b.imag - y), int(x + _ORIGIN)
            for row in range(first, last + 1):
                onward = int((x + slope * (row + 1 - y) if row < last else end) + _ORIGIN)
                low = column if column < onward else onward
                rows[row] |= ((2 << abs(onward - column)) - 1) << low
                column = onward

    def take_area(self, outline: Sequence[Point]) -> None:
        """Take a convex outline and all that is inside it."""
        edge, rows = Occupancy(), self._rows
        edge.take_line(outline)
        for row, bits in edge._rows.items():
            rows[row] |= (1 << bits.bit_length()) - (bits & -bits)

    def take_all(self, other: "Occupancy") -> None:
        rows = self._rows
        for row, bits in other._rows.items():
            rows[row] |= bits

    def take_box(self, box: Box, across: float, up: float) -> None:
        """Take the box, with these margins."""
        left, bottom, right, top = box
        bits, rows = _span(left - across, right + across), self._rows
        for row in range(floor(bottom - up), floor(top + up) + 1):
            rows[row] |= bits

    def is_free(self, box: tuple[float, float, float, float], margin: float = 0.0) -> bool:
        left, bottom, right, top = box
        bits, rows = _span(left - margin, right + margin), self._rows
        for row in range(floor(bottom - margin), floor(top + margin) + 1):  # noqa: SIM110  (`all` is slower)
            if rows[row] & bits:
                return False
        return True

    def distance(self, box: Box, most: float) -> float:
        """From the box to the nearest taken square, to about a point, or infinite if well over `most`."""
        left, right = int(box.left + _ORIGIN), int(box.right + _ORIGIN)
        bottom, top = floor(box.bottom), floor(box.top)
        window, least = _span(box.left - most, box.right + most), inf
        # Rows are merged by how far above or below the box they are, and the nearest are measured first.
        bands: dict[int, int] = defaultdict(int)
        for row in range(floor(box.bottom - most), floor(box.top + most) + 1):
            if bits := self._rows[row] & window:
                bands[max(0, bottom - row, row - top)] |= bits
        for rise, bits in sorted(bands.items()):
            if rise >= least:
                break
            before, onward = bits & ((1 << left) - 1), bits >> left
            to_left = left + 1 - before.bit_length() if before else inf
            to_right = max(0, left + (onward & -onward).bit_length() - 1 - right) if onward else inf
            least = min(least, hypot(min(to_left, to_right), rise))
        return least

    def crossings(self, a: Point, b: Point) -> int:
        """How many taken squares a straight line passes through."""
        line, rows = Occupancy(), self._rows
        line.take_line((a, b))
        return sum([(rows[row] & bits).bit_count() for row, bits in line._rows.items()])
