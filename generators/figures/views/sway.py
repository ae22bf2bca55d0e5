"""The displaced skeleton of one sway, with each member's relative movement and chord rotation."""

import cmath
import math
from collections.abc import Mapping

from ....solver.model.angles import Vector
from ....solver.model.members import Member
from ....solver.record.figures import SwayShape
from ..kit import pens
from ..kit.arrows import arrow, curved_arrow
from ..kit.canvas import Canvas
from ..kit.drawing import Drawing
from ..kit.lettering import text
from ..kit.placer import Spot
from ..kit.shapes import UP, Point, along, as_point, line, unit
from ..kit.view import View, beam_strips, frame_view
from ..symbols.members import coefficient, draw_hinges, draw_members, name_joints
from ..symbols.supports import draw_supports

_MOVEMENT = 0.2  # of a typical member
_STAND_OFF = 9.0


def enlarged(movements: Mapping[str, Vector], largest: float) -> dict[str, Point]:
    """The joints' movements on the page, the greatest being `largest` points."""
    scale = largest / max(abs(as_point(movement)) for movement in movements.values())
    return {joint: as_point(movement) * scale for joint, movement in movements.items()}


def draw_sway(request: SwayShape) -> tuple[Drawing, ...]:
    structure = request.structure
    if structure.is_beam:
        moving = {joint for joint, movement in request.movements.items() if any(movement)}
        strips = [strip for strip in beam_strips(structure) if moving & strip.view.joints.keys()]
        return tuple(_painted(request, s.canvas(), s.view, 22).finish(full_width=True) for s in strips)
    view = frame_view(structure, 92 if len(structure.members) < 12 else 76, 370, 360)
    return (_painted(request, view.canvas(), view, min(24, _MOVEMENT * view.typical_length)).finish(),)


def _painted(request: SwayShape, canvas: Canvas, view: View, largest: float) -> Canvas:
    shifts = enlarged(request.movements, largest)
    draw_members(canvas, view, pens.ORIGINAL)
    draw_supports(canvas, view, 0.85, shifts)
    draw_hinges(canvas, view, shifts)
    delta, measured = f"$Δ{request.prop.suffix}$", set()
    for member in view.members:
        canvas.add(pens.DISPLACED, line(*(view.joints[joint] + shifts[joint] for joint in member.ends[0])))
        if across := request.across.get(member.name):
            _chord_rotation(canvas, view, member, shifts, f"{coefficient(across)}{delta}", measured)
    joint, heading = request.prop.joint, as_point(request.prop.heading)
    if joint in view.joints:
        at, aside = view.joints[joint], UP if heading.real else heading * 1j
        end = at + heading * along(shifts[joint], heading)
        _measure(canvas, view, at, end, aside, delta, measured)
        if _is_oblique(shifts[joint]):
            canvas.add(pens.CONSTRUCTION, line(at + shifts[joint], end))
    # A frame's joint is named where it stood, clear of the arrows, unless a support has gone with it.
    structure = view.structure
    carried = {j: shift if structure.is_beam or j in structure.supports else 0 for j, shift in shifts.items()}
    name_joints(canvas, view.displaced(carried), 0.85)
    return canvas


def _chord_rotation(
    canvas: Canvas, view: View, member: Member, shifts: Mapping[str, Point], words: str, measured: set[Point]
) -> None:
    """Measure a chord's turn from a line in its old direction through the end that moves less."""
    pivot, swung = sorted(member.ends[0], key=lambda joint: round(abs(shifts[joint]), 6))
    centre, unturned = view.joints[pivot] + shifts[pivot], view.joints[swung] + shifts[pivot]
    reached = view.joints[swung] + shifts[swung]
    if shifts[pivot]:
        canvas.add(pens.CONSTRUCTION, line(centre, unturned))
    if _is_oblique(shifts[swung]) and not view.structure.is_beam:
        _measure_within(canvas, centre, unturned, reached, words)
    else:
        aside = unit(unturned - centre) * (-1 if swung in view.structure.supports else 1)
        _measure(canvas, view, unturned, reached, aside, words, measured)
    angle = cmath.phase((reached - centre) / (unturned - centre))
    middle = 0.6 * (unturned - centre) * cmath.rect(1, angle / 2)
    curved_arrow(canvas, pens.MOVEMENT, centre, middle, -math.degrees(angle), 3.6)
    side = unit(reached - unturned)
    edges = ((centre + 0.6 * (reached - centre), side), (centre + 0.6 * (unturned - centre), -side))
    slides = (share * (unturned - centre) for share in (0, -0.12, 0.12))
    spots = [Spot(edge + slide, way) for slide in slides for edge, way in edges]
    canvas.label(text(f"$ψ_{{{member.name}}}$"), *spots)


def _is_oblique(shift: Point) -> bool:
    return min(abs(shift.real), abs(shift.imag)) > 1e-6


def _measure_within(canvas: Canvas, centre: Point, start: Point, end: Point, words: str) -> None:
    """An arrow between a chord's two positions. Outside a joint that moves obliquely, several would cross."""
    inward, onward = unit(centre - start), unit(end - start)
    share = min(0.2, _STAND_OFF / abs(centre - start))
    start, end = (point + (centre - point) * share for point in (start, end))
    arrow(canvas, pens.MOVEMENT, start, end, 4.2)
    canvas.label(text(words), Spot((start + end) / 2, inward), Spot(start, -onward), Spot(end, onward))


def _measure(
    canvas: Canvas, view: View, start: Point, end: Point, aside: Point, words: str, measured: set[Point]
) -> None:
    """An arrow as long as a movement, standing off to one side, unless that movement already has one."""
    middle = (start + end) / 2
    if any(abs(middle - other) < 0.1 for other in measured) or abs(end - start) < 1e-6:
        return
    measured.add(middle)
    offset = 0 if view.structure.is_beam else aside * _STAND_OFF
    if offset:
        canvas.add(pens.THIN, *(line(point + 0.3 * offset, point + 1.3 * offset) for point in (start, end)))
    arrow(canvas, pens.MOVEMENT, start + offset, end + offset, 4.2)
    onward = unit(end - start)
    spots = Spot(middle + offset, aside), Spot(end + offset, onward), Spot(start + offset, -onward)
    canvas.label(text(words), *spots)
