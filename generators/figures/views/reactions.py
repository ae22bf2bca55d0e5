"""The bare structure with its reactions, each drawn the way it acts."""

from functools import partial

from ....solver.numbers import Number
from ....solver.record.figures import SupportReactions
from ..kit import pens
from ..kit.arrows import arrow, curved_arrow, spots_by_end
from ..kit.canvas import Canvas
from ..kit.drawing import Drawing
from ..kit.framing import small
from ..kit.lettering import Text, text
from ..kit.placer import Spot
from ..kit.shapes import DOWN, LEFT, RIGHT, UP, Point, clearance, line, turned
from ..kit.view import View
from ..symbols.members import draw_hinges, draw_members, name_joints

_ARROW = 19.0
_HEAD = 5.2
_RADIUS = 10.0
_STUB = 6.0
_ROOM = 25  # degrees between an arrow and a member


def draw_reactions(request: SupportReactions) -> tuple[Drawing, ...]:
    return small(request.structure, partial(_paint, request))


def _paint(request: SupportReactions, canvas: Canvas, view: View) -> None:
    units = request.structure.units
    draw_members(canvas, view, pens.BASE_LINE)
    draw_hinges(canvas, view)
    for joint, at in view.joints.items():
        given, taken = request.reactions.get(joint, {}), view.arms(joint)
        outwards = (LEFT, RIGHT) if at.real <= view.box.centre.real else (RIGHT, LEFT)
        for force, positive, ways in ((given.get("V"), UP, (DOWN, UP)), (given.get("H"), RIGHT, outwards)):
            if force:
                heading = positive if force.value > 0 else -positive
                taken.append(_force(canvas, at, heading, ways, taken, _label(force, units.force)))
        if moment := given.get("M"):
            _moment(canvas, at, moment.value > 0, taken, _label(moment, units.moment))
    name_joints(canvas, view, support_size=0)


def _label(reaction: Number, unit: str) -> Text:
    return text(f"{abs(reaction).printed} {unit}", pens.ACCENT)


def _force(
    canvas: Canvas, at: Point, heading: Point, ways: tuple[Point, Point], taken: list[Point], label: Text
) -> Point:
    """An arrow on the first of these sides that is clear, or else beside the members; returns its side."""
    out = next((way for way in ways if clearance(way, taken) >= _ROOM), None)
    if out is None:
        out = ways[0]
        aside = max((out * 1j, out * -1j), key=lambda side: (clearance(side, taken), side.imag))
        canvas.add(pens.LOAD, line(at, at + _STUB * aside))
        at += _STUB * aside
    near, far = at + 1.5 * out, at + (1.5 + _ARROW) * out
    tail, tip = (near, far) if heading == out else (far, near)
    arrow(canvas, pens.LOAD, tail, tip, _HEAD)
    spots = spots_by_end(far, out)
    if out.real:
        # Over or under its arrow, a label adds least to the figure's width.
        spots[:0] = [Spot(at + 12 * out + 2 * side, out + side) for side in (UP, DOWN)]
    canvas.label(label, *spots)
    return out


def _moment(canvas: Canvas, at: Point, clockwise: bool, taken: list[Point], label: Text) -> None:
    """An arc across the widest gap that the members and the forces leave."""
    middle = max((turned(UP, 45 * step) for step in range(8)), key=lambda way: clearance(way, taken))
    sweep = min(220, max(150, 2 * clearance(middle, taken) - 30))
    spots = curved_arrow(canvas, pens.LOAD, at, middle * _RADIUS, sweep if clockwise else -sweep, _HEAD)
    canvas.label(label, *spots)
