"""Dimension lines. They are drawn last, in whatever room the rest of the figure has left."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import pairwise

from ....solver.model.curves import breakpoints
from ....solver.model.members import Joint, Member
from ..kit import pens
from ..kit.canvas import Canvas
from ..kit.lettering import quantity, text
from ..kit.placer import Spot
from ..kit.shapes import DOWN, LEFT, RIGHT, Box, Point, along, line, unit
from ..kit.view import View

_TICK = 1.9 + 1.9j
_OVERRUN = 3.0
_STEP = 3.0
_ROW = 14.0  # from a level dimension line to whatever is above it, leaving room for its labels


def chain(canvas: Canvas, points: Sequence[Point], words: Sequence[str], out: Point, level: float) -> None:
    """Dimension the gaps between points, on the line that lies at `level` in the direction `out`."""
    feet = [point + out * (level - along(point, out)) for point in points]
    direction = unit(feet[-1] - feet[0])
    strokes = _unlabelled_parts(canvas, feet[0], feet[-1])
    for point, foot in zip(points, feet, strict=True):
        strokes += _extension(canvas, point, foot, out)
        strokes += _unlabelled_parts(canvas, foot - _TICK * direction, foot + _TICK * direction)
    canvas.add(pens.THIN, *(line(*stroke) for stroke in strokes))
    side = -out if out == DOWN else out
    for (a, b), word in zip(pairwise(feet), words, strict=True):
        spots = [Spot((a + b) / 2, way, 2.2) for way in (side, -side)]
        # The usual side is given twice, so that a label is nudged further there before it changes sides.
        canvas.label(text(word), spots[0], spots[0], spots[1])


def _unlabelled_parts(canvas: Canvas, a: Point, b: Point) -> list[tuple[Point, Point]]:
    """A straight line, broken wherever it would run through a label."""
    if not canvas.crosses_label(a, b):
        return [(a, b)]
    middle = (a + b) / 2
    if abs(b - a) < _STEP:
        return []
    return _unlabelled_parts(canvas, a, middle) + _unlabelled_parts(canvas, middle, b)


def _extension(canvas: Canvas, point: Point, foot: Point, out: Point) -> list[tuple[Point, Point]]:
    """A line from the dimension line back towards its point, as far as it can go without meeting anything."""
    reach = _OVERRUN
    while reach < abs(foot - point) - 2 * _STEP:
        ahead = foot - out * (reach + _STEP)
        if not canvas.is_free(Box(ahead.real, ahead.imag, ahead.real, ahead.imag).grown(1.6, 1.6)):
            break
        reach += _STEP
    return _unlabelled_parts(canvas, foot + out * _OVERRUN, foot - out * reach)


def beyond(canvas: Canvas, out: Point) -> float:
    """The level of a dimension line that clears all that is drawn, on one of the four sides."""
    return max(along(corner, out) for corner in canvas.bounds().corners) + (_ROW if out == DOWN else 8)


def _lengths(view: View, stops: Iterable[Fraction]) -> list[str]:
    return [quantity(b - a, view.structure.units.length) for a, b in pairwise(stops)]


def _stations(view: View, member: Member) -> tuple[list[Point], list[str]]:
    stops = breakpoints(member.loads, member.length)
    return [view.at(member, stop) for stop in stops], _lengths(view, stops)


def _has_stations(member: Member) -> bool:
    return any(0 < x < member.length for load in member.loads for x in load.positions)


def dimension_beam(canvas: Canvas, view: View) -> None:
    """A row for the positions of loads, if there are any, above a row for the spans."""
    level = beyond(canvas, DOWN)
    for member in filter(_has_stations, view.members):
        chain(canvas, *_stations(view, member), DOWN, level)
    _dimension_joints(canvas, view, [view.structure.joints[name] for name in view.joints], DOWN)


def dimension_frame(canvas: Canvas, view: View) -> None:
    """Load positions beside their members, bays underneath, and heights on each side that needs them."""
    for member in filter(_has_stations, view.members):
        dimension_member(canvas, view, member, (-view.outer_side(member), view.outer_side(member)))
    joints, middle = list(view.structure.joints.values()), view.box.centre.real
    left = [joint for joint in joints if view.joints[joint.name].real <= middle + 1e-6]
    right = [joint for joint in joints if view.joints[joint.name].real >= middle - 1e-6]
    on_left, on_right = {joint.y for joint in left}, {joint.y for joint in right}
    bounds = canvas.bounds()
    _dimension_joints(canvas, view, joints, DOWN)
    if on_left & on_right and on_left - on_right and on_right - on_left:
        # Each side has a level that the other lacks, and one that they share ties the two chains together.
        _dimension_joints(canvas, view, left, LEFT)
        _dimension_joints(canvas, view, right, RIGHT)
    else:
        left_is_clearer = view.box.left - bounds.left <= bounds.right - view.box.right + 6
        _dimension_joints(canvas, view, joints, LEFT if left_is_clearer else RIGHT)


def _dimension_joints(canvas: Canvas, view: View, joints: Iterable[Joint], out: Point) -> None:
    outermost_last = sorted(joints, key=lambda joint: along(view.joints[joint.name], out))
    points = {joint.x if out == DOWN else joint.y: view.joints[joint.name] for joint in outermost_last}
    if len(stops := sorted(points)) > 1:
        chain(canvas, [points[stop] for stop in stops], _lengths(view, stops), out, beyond(canvas, out))


def dimension_member(canvas: Canvas, view: View, member: Member, sides: Sequence[Point]) -> None:
    """Dimension a member from load to load, on the nearest clear line at one of these sides."""
    canvas.settle()
    first, second = view.ends(member)
    # The ends are left out of the search for room, since the neighbouring members cross there.
    trim = view.tangent(member) * (min(5.0, view.length(member) / 4) if len(view.members) > 1 else 0)
    points, words = _stations(view, member)

    def is_clear(side: Point, offset: int) -> bool:
        room = range(-11, 4, 2) if side == DOWN else range(-5, 14, 3)
        shifts = (side * (offset + extra) for extra in room)
        return not any(canvas.crosses_ink(first + trim + shift, second - trim + shift) for shift in shifts)

    choices = ((side, offset) for offset in range(13, 90, 3) for side in sides)
    side, offset = next((choice for choice in choices if is_clear(*choice)), (sides[0], 22))
    chain(canvas, points, words, side, along(first, side) + offset)
