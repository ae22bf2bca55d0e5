"""The deflected shape, greatly enlarged, over the structure as it stood."""

from functools import partial

from ....solver.model.members import Member
from ....solver.record.figures import DeflectedShape
from ..kit import pens
from ..kit.canvas import Canvas
from ..kit.drawing import Drawing
from ..kit.framing import framed
from ..kit.plots import Plot
from ..kit.shapes import as_point, unit
from ..kit.view import View
from ..symbols.members import draw_hinges, draw_members, name_joints
from ..symbols.supports import draw_supports

_BEAM_MOVEMENT = 20.0
_FRAME_MOVEMENT = 0.14  # of a typical member
_SAMPLES = 12


def draw_deflected(request: DeflectedShape) -> tuple[Drawing, ...]:
    largest = max(_largest_movement(request, member) for member in request.structure.members)
    return framed(request.structure, partial(_paint, request, largest))


def _largest_movement(request: DeflectedShape, member: Member) -> float:
    first, second = (as_point(request.movements[joint]) for joint in member.ends[0])
    plot = Plot(request.deflections[member.ends[0]], first, second, as_point(member.normal))
    return max(abs(plot.point(plot.length * index / _SAMPLES)) for index in range(_SAMPLES + 1))


def _paint(request: DeflectedShape, largest: float, canvas: Canvas, view: View) -> None:
    room = _BEAM_MOVEMENT if view.structure.is_beam else min(18.0, _FRAME_MOVEMENT * view.typical_length)
    scale = room / largest if largest else 0.0
    shifts = {joint: as_point(request.movements[joint]) * scale for joint in view.joints}
    draw_members(canvas, view, pens.ORIGINAL)
    turns = {}
    for member in view.members:
        first, second = (view.joints[joint] + shifts[joint] for joint in member.ends[0])
        plot = Plot(request.deflections[member.ends[0]], first, second, view.normal(member) * scale)
        canvas.add(pens.DISPLACED, shape := plot.shape())
        slopes = (shape[0][1] - shape[0][0], shape[-1][-1] - shape[-1][-2])
        for end, slope in zip(member.ends, slopes, strict=True):
            if view.structure.settlement_at(end.near).rotation and end not in view.structure.hinges:
                turns[end.near] = unit(slope) / view.tangent(member)
    draw_supports(canvas, view, 0.85, shifts, turns)
    draw_hinges(canvas, view, shifts)
    name_joints(canvas, view.displaced(shifts), 0.85)
