"""The half of a symmetric structure that is worked, with the other half faint beyond the axis."""

from functools import partial

from ....solver.record.figures import HalfStructure
from ...notation.symbols import other_letters
from ..kit import pens
from ..kit.canvas import Canvas
from ..kit.drawing import Drawing
from ..kit.framing import small
from ..kit.lettering import text
from ..kit.placer import Spot
from ..kit.shapes import DOWN, LEFT, UP, line
from ..kit.view import View
from ..symbols.members import draw_hinges, name_joints
from ..symbols.supports import draw_supports

_OVERSHOOT = 22.0  # of the axis, beyond the structure


def draw_half(request: HalfStructure) -> tuple[Drawing, ...]:
    return small(request.structure, partial(_paint, request))


def _paint(request: HalfStructure, canvas: Canvas, view: View) -> None:
    joints = view.structure.joints
    axis = (min(joint.x for joint in joints.values()) + max(joint.x for joint in joints.values())) / 2
    places = [at.real for name, at in view.joints.items() if joints[name].x == axis]
    for member in view.members:
        left, right = sorted((member.first, member.second), key=lambda joint: joint.x)
        start, end = view.joints[left.name], view.joints[right.name]
        canvas.add(pens.MEMBER if right.x <= axis else pens.ORIGINAL, line(start, end))
        if left.x < axis < right.x:
            middle = (start + end) / 2
            places.append(middle.real)
            canvas.add(pens.MEMBER, line(start, middle))
            length = other_letters(view.structure).get("L", "L")
            label = text(f"{2 if request.sign > 0 else 6}$EI$/${length}$", pens.ACCENT)
            canvas.label(label, *(Spot(middle, side + LEFT, 4) for side in (UP, DOWN)))
    for x in places[:1]:
        ends = (complex(x, view.box.bottom - _OVERSHOOT), complex(x, view.box.top + _OVERSHOOT))
        canvas.add(pens.AXIS, line(*ends))
    draw_supports(canvas, view)
    draw_hinges(canvas, view)
    name_joints(canvas, view)
