"""The numbers on a diagram: which marks share a label, and where each label would like to be."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from ....solver.record.figures import Mark, Trace
from ...notation.symbols import with_symbols, with_unit
from ..kit import pens
from ..kit.canvas import Canvas
from ..kit.lettering import SMALL, text
from ..kit.placer import Spot
from ..kit.plots import Plot
from ..kit.shapes import Point, along, circle, line, unit

_LEVEL = 0.3  # points; ordinates closer than this look equal
_SLIGHT = 3.0  # an ordinate this short is hardly seen
_SLIDES = (0, 0.35, -0.35, 0.7, -0.7)
_CLEARANCES = (0, 4, 8, 12)  # beyond a tip, for a curve that goes on outwards


class Ordinate(NamedTuple):
    """A number at the tip of an ordinate. `inward` runs along the stretch it belongs to, if only one."""

    words: str
    base: Point
    tip: Point
    out: Point
    inward: Point
    tangent: Point
    slack: float  # how far the label may slide along a level stretch
    corner: str | None  # the joint, if it is at one where the next member has numbers of its own
    members: tuple[str, ...]
    room: float  # how far `inward` its stretch goes, before the next number or the end of the member


def ordinates(
    trace: Trace, plot: Plot, signed: bool, unit_name: str, corners: Collection[str] = ()
) -> Iterator[Ordinate]:
    """The marks that need a label. The two ends of a level stretch share one, and zeros have none."""
    marks = sorted((m for m in trace.marks if m.kind != "zero" and m.number), key=lambda m: (m.at, m.side))
    tangent = unit(plot.second - plot.first)
    for run in _level_runs(marks, plot):
        mark, (start, end) = run[0], (run[0].at, run[-1].at)
        side, joint = mark.side, None
        if start <= 0:
            side, joint = 1, trace.member.first.name
        elif start >= plot.length * (1 - 1e-9):
            side, joint = -1, trace.member.second.name
        corner = joint if joint in corners else None
        x, slack = (start + end) / 2, abs(plot.base(end) - plot.base(start)) / 2
        out = unit(plot.rise) * (1 if mark.number.value > 0 else -1)
        words = with_symbols(mark.number if signed else abs(mark.number), unit_name)
        inward = 0 if slack else side * tangent
        base, tip = plot.base(x), plot.point(x, side)
        ahead = (side * (stop - x) for stop in (0.0, *(other.at for other in marks), plot.length))
        room = abs(plot.base(min((gap for gap in ahead if gap > 0), default=0)) - plot.first)
        yield Ordinate(words, base, tip, out, inward, tangent, slack, corner, (trace.member.name,), room)


def _level_runs(marks: Sequence[Mark], plot: Plot) -> list[list[Mark]]:
    runs: list[list[Mark]] = []
    for mark in marks:
        if runs and runs[-1][0].number == mark.number and _is_level(plot, runs[-1][0].at, mark.at):
            runs[-1].append(mark)
        else:
            runs.append([mark])
    return runs


def _is_level(plot: Plot, start: float, end: float) -> bool:
    values = [plot.value(start + (end - start) * share) for share in (0.01, 0.3, 0.5, 0.99)]
    return (max(values) - min(values)) * abs(plot.rise) < _LEVEL


def merged(found: Sequence[Ordinate]) -> list[Ordinate]:
    """Equal numbers whose tips meet, as over the support of a beam, become one."""
    kept: list[Ordinate] = []
    for ordinate in found:
        twins = (i for i, k in enumerate(kept) if k.words == ordinate.words and abs(k.tip - ordinate.tip) < 1)
        if (twin := next(twins, None)) is None:
            kept.append(ordinate)
        else:
            kept[twin] = kept[twin]._replace(inward=0, members=kept[twin].members + ordinate.members)
    return kept


def label_at_tips(canvas: Canvas, found: Sequence[Ordinate], knees: Collection[str]) -> None:
    """Label a frame's ordinates. At each of the `knees`, one number serves both members if they agree."""
    groups: dict[object, list[Ordinate]] = defaultdict(list)
    for ordinate in found:
        is_shared = ordinate.corner in knees and not ordinate.slack
        groups[(ordinate.corner, ordinate.words) if is_shared else ordinate].append(ordinate)
    # A number that serves two members has the fewest places to go, so it chooses first.
    for group in sorted(groups.values(), key=len, reverse=True):
        # Over or under a beam, the number adds nothing to the figure's width.
        group.sort(key=lambda ordinate: abs(ordinate.out.real))
        spots = [*_spots_in_knee(group), *(spot for ordinate in group for spot in _spots_at_tip(ordinate))]
        members = [member for ordinate in group for member in ordinate.members]
        canvas.label(text(group[0].words), *spots, off_shading=True, of=members)


def _spots_in_knee(group: Sequence[Ordinate]) -> list[Spot]:
    """Two diagrams that overlap inside a corner bury their tips, so use the point where they cross."""
    if len(group) != 2 or along(group[0].out, group[1].inward) <= 0:
        return []
    one, other = group
    if abs(one.out + other.out) < 1:  # so sharp a corner that they cross far from it
        return []
    crossing = (one.out + other.out) * abs(one.tip - one.base) / (1 + along(one.out, other.out))
    return [Spot(one.base + crossing, one.out + other.out)]


def _spots_at_tip(ordinate: Ordinate) -> list[Spot]:
    """Anywhere but beyond its tip, a frame's number could be read as another member's."""
    words, base, tip, out, inward, tangent, slack, corner, _, room = ordinate
    if slack:
        spots = [Spot(tip + tangent * slack * share, out) for share in _SLIDES]
    elif inward and corner and abs(tip - base) < _SLIGHT:
        # The tip is lost in the joint, so the number, and any leader, go to the member just beside it.
        faces = ((tip, out), (base, -out))
        spots = [Spot(at + slide * inward, way + inward) for slide in (5, 0, 10) for at, way in faces]
    elif inward:
        spots = [Spot(tip - inward, out + inward), Spot(tip, out)]
        if not corner:
            spots += [Spot(tip, out - inward), Spot(tip, -inward)]
        # Where the tip is buried in the next member's area, the number slides along its own member.
        spots += [Spot(tip + slide * inward, out + inward) for slide in (5, 10)]
        if tangent.real and tangent.imag:
            # On a slope it is a corner of the label that meets the outline, so it must slide further.
            run = text(words).extent(tangent) * inward
            spots += [Spot(tip + share * run, out) for share in (1, 1.3, 1.6) if abs(share * run) < room]
    else:
        spots = [Spot(tip, way) for way in (out, out + tangent, out - tangent)]
        if tangent.real and tangent.imag:
            # Under a ridge there is little room, and the ordinate's own line leads to the other face.
            spots.insert(1, Spot(base, -out))
    return spots


def label_ordinate(canvas: Canvas, ordinate: Ordinate, colour: str = pens.INK) -> None:
    """Label a beam's ordinate, on either side of the base line."""
    words, base, tip, out, inward, tangent, slack, _, members, _ = ordinate
    if slack:
        slides = [tangent * slack * share for share in _SLIDES]
        spots = [Spot(tip + slide, out) for slide in slides] + [Spot(base + slide, -out) for slide in slides]
    elif inward:
        spots = [Spot(tip - inward, out + inward), Spot(tip, out)]
        spots += [Spot(tip, out - inward), Spot(tip, -inward), Spot(tip + 6 * inward, out + inward)]
        spots += [Spot(tip, inward - out), Spot(base, inward - out, 4)]
    else:
        spots = [Spot(tip, out), Spot(tip, out + tangent), Spot(tip, out - tangent)]
        spots += [Spot(tip, tangent), Spot(tip, -tangent), Spot(tip, -out)]
        spots += [Spot(tip, tangent - out), Spot(tip, -tangent - out), Spot(base, -out)]
    # A value from inside a span must not stray over a joint, where it would be read as the value there.
    canvas.label(text(words, colour), *spots, of=() if slack or inward else members)


def label_bound(canvas: Canvas, ordinate: Ordinate) -> None:
    """Label an envelope. Over the joint or the base line, an end value would be read as another bound's."""
    if not ordinate.inward:
        label_ordinate(canvas, ordinate)
        return
    tip, out, inward = ordinate.tip, ordinate.out, ordinate.inward
    spots = (Spot(tip - inward + clear * out, out + inward) for clear in _CLEARANCES)
    canvas.label(text(ordinate.words), *spots)


def draw_stations(canvas: Canvas, trace: Trace, plot: Plot) -> None:
    """A fine line up to each labelled point inside the member."""
    for mark in trace.marks:
        if mark.kind in ("peak", "station") and mark.number:
            canvas.add(pens.ORDINATE, line(plot.base(mark.at), plot.point(mark.at, mark.side)))


def draw_zeros(canvas: Canvas, trace: Trace, plot: Plot, unit_name: str) -> None:
    """A dot at each zero, with its distance in the corner that the curve leaves open."""
    tangent = unit(plot.second - plot.first)
    for mark in (mark for mark in trace.marks if mark.kind == "zero"):
        at, step = plot.base(mark.at), plot.length * 1e-3
        out = unit(plot.rise) * (1 if plot.value(mark.at + step) > plot.value(mark.at - step) else -1)
        ways = [tangent - out, out - tangent]
        if along(tangent, plot.base(plot.length / 2) - at) < 0:
            ways.reverse()
        canvas.add(pens.solid(pens.CURVE), circle(at, 1.8))
        spots = [Spot(at, way, 3.2) for way in ways]
        spots += [Spot(at, way, 3.2) for way in (out, -out, out + tangent, -out - tangent)]
        distance = text(with_unit(mark.number, unit_name), pens.ACCENT, SMALL)
        canvas.label(distance, *spots, off_shading=True, of=[trace.member.name])
