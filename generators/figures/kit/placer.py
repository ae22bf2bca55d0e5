"""The one label placer: each label goes to the best of its spots that is free, or else gets a leader line."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import count
from math import inf
from typing import NamedTuple

from .lettering import Text
from .occupancy import Occupancy
from .shapes import Box, Point, along, turned, unit
from .territory import Claim, reads_as

_CLEAR = 1.5  # from a label to the middle of any line; the heaviest is 1.8 wide
_WORD_SPACE = 2.0  # more between two labels side by side, lest they read as one
_NUDGES = [complex(out, aside) for out in (0, 1, 2, 3.5, 5) for aside in (0, 1.5, -1.5, 3, -3, 5, -5)]
_RANK_COST = 2.5  # how far a label is nudged before its next spot is preferred
_CROSSING_COST = 5.0
_LEADER_TURNS = (0, 22, -22, 45, -45, 68, -68, 90, -90, 112, -112, 135, -135, 158, -158, 180)
_LONGEST_LEADER = 90
_ATTEMPTS = 3


class Spot(NamedTuple):
    """A place for a label: `gap` away from the point `at`, in the direction `towards`."""

    at: Point
    towards: Point
    gap: float = 2.6


class Request(NamedTuple):
    """A label and its spots, best first. A leader points at the first. An optional label is never led.

    With no leader, it must stand nearer to what its `owners` have drawn than to any other member's work.
    """

    text: Text
    spots: Sequence[Spot]
    optional: bool = False
    off_shading: bool = False
    owners: Sequence[str] = ()


class Label(NamedTuple):
    text: Text
    box: Box


@dataclass
class Layout:
    """All that is on a figure so far. Labels must lie between the two `limits` of x."""

    limits: tuple[float, float]
    ink: Occupancy = field(default_factory=Occupancy)  # lines and labels
    words: Occupancy = field(default_factory=Occupancy)  # labels alone, which no leader may cross
    shading: Occupancy = field(default_factory=Occupancy)  # tinted areas, which copies share
    claims: list[Claim] = field(default_factory=list)  # shared too
    labels: list[Label] = field(default_factory=list)
    leaders: list[tuple[Point, Point]] = field(default_factory=list)

    def copy(self) -> "Layout":
        ink, words = self.ink.copy(), self.words.copy()
        return Layout(self.limits, ink, words, self.shading, self.claims, [*self.labels], [*self.leaders])

    def room_for(self, request: Request, corner: Point) -> Box | None:
        """The label's box, if it fits with its lower left corner here."""
        left, bottom = corner.real, corner.imag
        right = left + request.text.width
        edges = left, bottom, right, bottom + request.text.height
        is_clear = self.limits[0] <= left and right <= self.limits[1] and self.ink.is_free(edges, _CLEAR)
        return Box(*edges) if is_clear and (not request.off_shading or self.shading.is_free(edges)) else None

    def write(self, text: Text, box: Box) -> None:
        self.labels.append(Label(text, box))
        self.ink.take_box(box, _WORD_SPACE, 0.3)
        self.words.take_box(box, 0.8, 0.8)


def placed(layout: Layout, requests: Sequence[Request]) -> Layout:
    """The layout with these labels added. Any that the others wall in go first in a further attempt."""
    needed = [request for request in requests if not request.optional]
    urgent: list[Request] = []
    while True:
        start = layout.copy() if urgent else layout
        walled_in = [r for r in urgent if not (_place_beside(start, r) or _place_with_leader(start, r))]
        best, homeless = _best_order(start, [request for request in needed if request not in urgent])
        if not (shut_out := [request for request in homeless if not _place_with_leader(best, request)]):
            break
        urgent += shut_out
    for request in walled_in:
        _place_nearby(best, request)
    for request in requests:
        if request.optional:
            _place_beside(best, request)
    return best


def _best_order(layout: Layout, order: list[Request]) -> tuple[Layout, list[Request]]:
    """Place as many labels as will go without leaders; returns the layout and those left over."""
    attempts = []
    for _ in range(_ATTEMPTS):
        trial = layout.copy()
        homeless = [request for request in order if not _place_beside(trial, request)]
        attempts.append((trial, homeless))
        reordered = homeless + [request for request in order if request not in homeless]
        if reordered == order:
            break
        order = reordered
    return min(attempts, key=lambda attempt: len(attempt[1]))


def _facing(text: Text, towards: Point) -> Point:
    """From the side or corner of the text's box that faces back along `towards`, to its lower left corner."""
    across, up = min(1, max(-1, 2.5 * towards.real)), min(1, max(-1, 2.5 * towards.imag))
    return complex(text.width / 2 * (across - 1), text.height / 2 * (up - 1))


@cache
def _trials(spots: int) -> list[tuple[int, Point]]:
    trials = [(rank, nudge) for rank in range(spots) for nudge in _NUDGES]
    return sorted(trials, key=lambda trial: _RANK_COST * trial[0] + trial[1].real + 1.3 * abs(trial[1].imag))


def _place_beside(layout: Layout, request: Request) -> bool:
    bearings: dict[int, tuple[Point, Point]] = {}
    for rank, nudge in _trials(len(request.spots)):
        at, towards, gap = request.spots[rank]
        if rank not in bearings:
            towards = unit(towards)
            bearings[rank] = towards, _facing(request.text, towards)
        towards, to_corner = bearings[rank]
        box = layout.room_for(request, at + towards * (gap + nudge) + to_corner)
        if box and reads_as(request.owners, box, layout.claims):
            layout.write(request.text, box)
            return True
    return False


def _free_boxes(layout: Layout, request: Request, distance: float) -> Iterator[tuple[Box, Point]]:
    at, preferred, _ = request.spots[0]
    for turn in _LEADER_TURNS:
        towards = turned(unit(preferred), turn)
        if box := layout.room_for(request, at + towards * distance + _facing(request.text, towards)):
            yield box, towards


def _place_with_leader(layout: Layout, request: Request) -> bool:
    """Take the nearest free place whose leader crosses no label, and few lines."""
    at, preferred, _ = request.spots[0]
    least, best = inf, None
    for distance in range(10, _LONGEST_LEADER, 5):
        if distance > least:
            break
        for box, towards in _free_boxes(layout, request, distance):
            end = box.grown(_CLEAR, _CLEAR).nearest(at)
            crossed = min(layout.ink.crossings(at + 2.5 * towards, end), 8)
            cost = distance + _CROSSING_COST * crossed + 4 * (1 - along(towards, unit(preferred)))
            if cost < least and not layout.words.crossings(at, end):
                least, best = cost, (box, end)
    if best:
        box, end = best
        layout.ink.take_line((at, end))
        layout.leaders.append((at, end))
        layout.write(request.text, box)
    return best is not None


def _place_nearby(layout: Layout, request: Request) -> None:
    """Where earlier labels shut off every leader, the nearest free place must do without one."""
    box, _ = next(found for distance in count(5.0, 5.0) for found in _free_boxes(layout, request, distance))
    layout.write(request.text, box)
