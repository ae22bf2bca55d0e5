"""What every diagram along the members shares: its scale, its base line, its tint and its labels."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from ....solver.model.curves import Curve, Piece
from ....solver.model.members import Member
from ....solver.record.figures import Diagram, Trace
from ..kit import pens
from ..kit.canvas import Canvas
from ..kit.lettering import text
from ..kit.placer import Spot
from ..kit.plots import Plot, area_between, joined
from ..kit.shapes import UP, Point, Shape, along, flattened, line, unit
from ..kit.view import View
from .marks import (
    Ordinate,
    label_at_tips,
    label_ordinate,
    merged,
    ordinates,
)
from .members import draw_hinges, draw_members
from .sides import positive_sides

_BEAM_DEPTH = 66.0  # from the least ordinate of a beam's diagram to the greatest
_BEAM_ORDINATE = 50.0
_FRAME_ORDINATE = 0.25  # of a typical member
LONGEST_ORDINATE = 32.0
_SIGN_ROOM = 13.0


def unit_of(request: Diagram) -> str:
    units = request.structure.units
    return units.moment if request.kind == "moment" else units.force


def extent_of(traces: Sequence[Trace]) -> tuple[float, float]:
    """The least and the greatest ordinate, counting the base line. Rounding noise counts as nothing."""
    if not any(mark.number for trace in traces for mark in trace.marks if mark.kind != "zero"):
        return 0.0, 0.0
    values = [point.value for trace in traces for point in trace.curve.extremes()]
    return min(0.0, *values), max(0.0, *values)


def scale_for(view: View, least: float, greatest: float, longest: float = LONGEST_ORDINATE) -> float:
    largest = max(-least, greatest)
    if not largest:
        return 0.0
    if view.structure.is_beam:
        return min(_BEAM_DEPTH / (greatest - least), _BEAM_ORDINATE / largest)
    return min(longest, _FRAME_ORDINATE * view.typical_length) / largest


def moment_side(view: View, member: Member, side: str) -> Point:
    return view.normal(member) * (1 if side == "tension" else -1)


def sides_of(view: View, request: Diagram, traces: Sequence[Trace]) -> dict[str, Point]:
    """By member name, the direction of a positive ordinate."""
    if request.kind == "moment":
        return {trace.member.name: moment_side(view, trace.member, request.side) for trace in traces}
    return positive_sides(view, traces, flipped=request.kind == "shear" and request.side == "compression")


def in_view(view: View, traces: Sequence[Trace]) -> list[Trace]:
    shown = {member.ends[0] for member in view.members}
    return [trace for trace in traces if trace.member.ends[0] in shown]


def draw_base_line(canvas: Canvas, view: View) -> None:
    draw_members(canvas, view, pens.BASE_LINE)
    draw_hinges(canvas, view)
    if view.structure.is_beam:
        canvas.add(pens.SUPPORT, *(line(at - 2j, at + 2j) for at in view.joints.values()))


def label_ordinates(
    canvas: Canvas,
    view: View,
    drawn: Sequence[tuple[Trace, Plot]],
    signed: bool,
    request: Diagram,
    unit_name: str,
    label: Callable[[Canvas, Ordinate], None] = label_ordinate,
) -> None:
    structure, corners = request.structure, shared_joints(request.traces)
    found = merged(
        [ordinate for trace, plot in drawn for ordinate in ordinates(trace, plot, signed, unit_name, corners)]
    )
    if structure.is_beam:
        for ordinate in found:
            label(canvas, ordinate)
        return
    # A moment passes round a corner of two members unchanged. Equal forces there would be chance.
    knees = [joint for joint in corners if len(structure.ends_at[joint]) == 2]
    knees = knees if request.kind == "moment" else []
    label_at_tips(canvas, _less_repeats(view, found, knees), knees)
    for trace, plot in drawn:
        canvas.shade(trace.member.name, *_slices(plot))


def _less_repeats(view: View, found: Sequence[Ordinate], knees: Sequence[str]) -> list[Ordinate]:
    """The number of a diagram that is level from end to end also serves the next member, round a knee."""
    level = {
        (joint, ordinate.words)
        for ordinate in found
        for member in view.members
        if member.name in ordinate.members and 2 * ordinate.slack > view.length(member) - 1
        for joint in member.ends[0]
        if joint in knees
    }
    return [each for each in found if each.slack or (each.corner, each.words) not in level]


def _slices(plot: Plot) -> Iterator[tuple[Point, ...]]:
    """The area under a plot, in convex parts."""
    tangent = unit(plot.second - plot.first)
    for start, end, _ in _lobes(plot.curve):
        for a, b in pairwise(flattened(plot.shape(start, end))):
            yield a, b, *(plot.first + tangent * along(tip - plot.first, tangent) for tip in (b, a))


def shared_joints(traces: Sequence[Trace]) -> set[str]:
    """The joints at which more than one of these diagrams ends."""
    meeting = Counter(joint for trace in traces for joint in trace.member.ends[0])
    return {joint for joint, count in meeting.items() if count > 1}


def flat(length: float) -> Curve:
    return Curve((Piece(0.0, length, (0.0,)),))


def closed(plot: Plot) -> Shape:
    """The curve with its two end ordinates."""
    return joined(line(plot.first, plot.point(0)), plot.shape(), line(plot.point(plot.length), plot.second))


def _lobes(curve: Curve) -> Iterator[tuple[float, float, bool]]:
    """The stretches over which a curve keeps its sign, and whether that is positive."""
    for start, end in pairwise([0.0, *curve.sign_changes(), curve.pieces[-1].end]):
        if start < end:
            samples = (curve(start + (end - start) * share) for share in (0.02, 0.25, 0.5, 0.75, 0.98))
            yield start, end, max(samples, key=abs) > 0


def shade(canvas: Canvas, plot: Plot, datum: Plot, gap: Curve, signed: bool, member: Member) -> None:
    """Tint the area between a plot and its datum, which `gap` measures, and sign it if there is room."""
    rises_to_left = along(plot.rise, (plot.second - plot.first) * 1j) > 0
    for start, end, positive in _lobes(gap):
        area = area_between(plot.shape(start, end), datum.shape(start, end), rises_to_left == positive)
        canvas.add(pens.POSITIVE if positive or not signed else pens.NEGATIVE, area)
        if signed and (spots := _sign_spots(plot, datum, start, end)):
            canvas.label(
                text("+" if positive else "−", pens.ACCENT, 10), *spots, optional=True, of=[member.name]
            )


def _sign_spots(plot: Plot, datum: Plot, start: float, end: float) -> list[Spot]:
    """Places near the centroid of an area where it is deep enough to hold a sign."""
    if abs(plot.base(end) - plot.base(start)) < 1.5 * _SIGN_ROOM:
        return []
    xs = [start + (end - start) * (index + 0.5) / 8 for index in range(8)]
    depths = [abs(plot.point(x) - datum.point(x)) for x in xs]
    if max(depths) < _SIGN_ROOM:
        return []
    centroid = sum(x * depth for x, depth in zip(xs, depths, strict=True)) / sum(depths)
    nearest = sorted([centroid, *xs[1:-1]], key=lambda x: abs(x - centroid))[:4]
    pairs = ((plot.point(x), datum.point(x)) for x in nearest)
    return [Spot((a + b) / 2, UP, -3.4) for a, b in pairs if abs(a - b) >= _SIGN_ROOM]
