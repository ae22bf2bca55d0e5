"""Where the pieces of a support stand. Each faces away from the members and the pieces before it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product

from ....solver.model.supports import Part, Support, SupportKind
from ..kit.shapes import DOWN, RIGHT, UP, Point, along, clearance, turned, unit
from ..kit.view import View
from .support_shapes import COIL_LENGTH, PLATE_HALF, SPIRAL_RADIUS, SYMBOLS

WALL_ROOM = 110  # degrees that a wall or a plate needs between its axis and a member
_ROOM = 50  # and that any other symbol needs
_BRACKET = 15.0
_SHORT_LEAD = 4.0
_LONG_LEAD = 12.0  # takes a spring's coils past a spiral, a plate or the piece that it hangs on
_HANGING = 8.0


@dataclass(frozen=True)
class Footing:
    """One piece of a support: what is rigid, or else the `spring` of this part.

    Its ground lies `depth` away in the direction `way`. A piece that would lie along a member starts
    at `offset` from the joint: at the end of a bracket or, if it `hangs`, on the support's first piece.
    """

    way: Point
    depth: float
    offset: Point = 0
    spring: Part | None = None
    hangs: bool = False

    @property
    def ground(self) -> Point:
        """From the joint to the middle of the ground."""
        return self.offset + self.way * self.depth


def footings(view: View, joint: str) -> list[Footing]:
    """The pieces of a joint's support. A rotational spring shares the ground of the first, if any."""
    support = view.structure.supports.get(joint)
    if not support:
        return []
    found = []
    if support.kind is not SupportKind.SPRING:
        found.append(rigid_footing(view, joint, support, view.arms(joint)))
    lead = _LONG_LEAD if support.resists_rotation else _SHORT_LEAD
    for part in ("V", "H"):
        if support.spring(part):
            found.append(_spring_footing(view, joint, part, lead, found))
    if any(footing.hangs for footing in found) and found[0].spring:
        found[0] = replace(found[0], depth=_LONG_LEAD + COIL_LENGTH)
    return found or [_spiral_footing(view, joint)]


def blocked_ways(view: View, joint: str) -> list[Point]:
    """The directions from a joint that its members and its support take up."""
    return view.arms(joint) + [footing.way for footing in footings(view, joint)]


def plate_reach(view: View, joint: str, way: Point) -> float:
    """How far the plate of a guide or a slider runs from the joint in this direction."""
    support = view.structure.supports.get(joint)
    if not support or support.kind not in (SupportKind.GUIDED, SupportKind.SLIDER):
        return 0.0
    plate = footings(view, joint)[0]
    return PLATE_HALF if not plate.offset and clearance(way, [plate.way]) == 90 else 0.0


def rigid_footing(view: View, joint: str, support: Support, taken: Sequence[Point]) -> Footing:
    kind, depth = support.kind, SYMBOLS[support.kind].depth
    if kind is SupportKind.FIXED:
        return Footing(_wall_way(view.sideways(joint), taken), depth)
    way = _facing(support, view.sideways(joint), taken)
    room = clearance(way, taken)
    if room < _ROOM:
        return Footing(way, depth, _bracket(way, taken))
    if support.holds_rotation and room <= WALL_ROOM:
        # The plate would lie along a member, so it stands off on a stalk.
        return Footing(way, depth, way * _BRACKET / 2)
    return Footing(way, depth)


def _first_with_room(ways: Sequence[Point], taken: Sequence[Point]) -> Point:
    return next((way for way in ways if clearance(way, taken) >= _ROOM), ways[0])


def _wall_way(sideways: Sequence[Point], arms: Sequence[Point]) -> Point:
    # A leg that leans by up to 55° still stands on level ground.
    square = max((DOWN, UP, *sideways), key=lambda way: clearance(way, arms) + 20 * abs(way.imag))
    ways = (square, *(unit(x + y) for x, y in product(sideways, (DOWN, UP))), *sideways)
    return next((way for way in ways if clearance(way, arms) > WALL_ROOM), DOWN)


def _facing(support: Support, sideways: Sequence[Point], taken: Sequence[Point]) -> Point:
    if support.kind in (SupportKind.SIDE_ROLLER, SupportKind.GUIDED):
        return max(sideways, key=lambda way: clearance(way, taken))
    if support.kind is SupportKind.PIN:
        return _first_with_room((DOWN, UP, *sideways), taken)
    under = turned(DOWN, float(support.slope)) if support.slope else DOWN
    return _first_with_room((under, -under), taken)


def _bracket(way: Point, taken: Sequence[Point]) -> Point:
    """To the clearer side of a direction, or into a corner if both sides are taken too."""
    aside = max((way * -1j, way * 1j), key=lambda side: (clearance(side, taken), along(side, DOWN + RIGHT)))
    if clearance(aside, taken) < _ROOM:
        return _BRACKET * (aside + 0.6 * way)
    return _BRACKET * aside


def _spring_footing(view: View, joint: str, part: Part, lead: float, earlier: Sequence[Footing]) -> Footing:
    taken = view.arms(joint) + [footing.way for footing in earlier]
    way = _first_with_room((DOWN, UP) if part == "V" else view.sideways(joint), taken)
    if clearance(way, taken) >= _ROOM:
        return Footing(way, lead + COIL_LENGTH, spring=part)
    # Across the member from the first piece there may be loads, so the spring keeps to that piece's side.
    if earlier and clearance(earlier[0].way, [way]) == 90 and not along(earlier[0].offset, way):
        return Footing(way, _LONG_LEAD + COIL_LENGTH, earlier[0].way * _HANGING, part, hangs=True)
    return Footing(way, lead + COIL_LENGTH, _bracket(way, taken), part)


def _spiral_footing(view: View, joint: str) -> Footing:
    """For a rotational spring that is all the support there is."""
    arms, sideways = view.arms(joint), view.sideways(joint)
    ways = (DOWN, *sideways, UP, *(unit(DOWN + side) for side in sideways))
    way = max(ways, key=lambda way: min(90, clearance(way, arms)))
    return Footing(way, SPIRAL_RADIUS + (5 if clearance(way, arms) >= 90 else 12), spring="M")
