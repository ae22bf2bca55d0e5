"""Free bodies of members, each at its true slope, with every action drawn the way it really acts."""

from ....solver.model.curves import breakpoints
from ....solver.model.structure import Structure
from ....solver.record.figures import EndAction, FreeBodies, FreeBody
from ...notation.symbols import with_symbols
from ..kit import pens
from ..kit.arrows import arrow, curved_arrow, spots_by_end
from ..kit.canvas import Canvas, in_rows
from ..kit.drawing import Drawing
from ..kit.lettering import Text, text
from ..kit.placer import Spot
from ..kit.shapes import Point, along, line
from ..kit.view import View, member_view
from ..symbols.dimensions import dimension_member
from ..symbols.loads import Loading
from ..symbols.members import name_joint

_RADIUS = 11.0
_ARROW = 19.0
_HEAD = 5.2
_UPRIGHT = 64.0
_LONGEST = 330.0


def draw_free_bodies(request: FreeBodies) -> tuple[Drawing, ...]:
    few = len(request.bodies) <= 2 or (request.structure.is_beam and len(request.bodies) == 4)
    return in_rows([_body(request.structure, body, few) for body in request.bodies], gap=7)


def _body(structure: Structure, body: FreeBody, few: bool) -> Drawing:
    member, units = body.member, structure.units
    stations = len(breakpoints(member.loads, member.length)) - 1
    level = abs(float(member.tangent[0]))
    widest = 88 if any(body.axial) else 102
    if few:
        widest = 140
    # An upright member is kept short, since it sets the height of its row.
    length = max(_UPRIGHT + level * (widest - _UPRIGHT), stations * (20 + 14 * level))
    view = member_view(structure, member, min(length, _LONGEST))
    canvas = view.canvas()
    canvas.add(pens.MEMBER, line(*view.ends(member)))
    Loading(canvas, view, isolated=True).draw_on_members()
    side = _free_side(canvas, view)
    outwards = (-view.tangent(member), view.tangent(member))
    for index, (joint, out) in enumerate(zip(member.ends[0], outwards, strict=True)):
        at = view.joints[joint]
        _moment(canvas, body.moments[index], units.moment, at, out, side)
        _shear(canvas, body.shears[index], units.force, at, -view.normal(member), side)
        _axial(
            canvas,
            body.axial[index],
            units.force,
            at + out * (_RADIUS + 3 if body.moments[index] else 2),
            out,
        )
        name_joint(canvas, joint, at, [side - out, -side - out, out, side + out, out - side])
    dimension_member(canvas, view, member, (side, -side) if not member.dx else (side,))
    return canvas.finish()


def _free_side(canvas: Canvas, view: View) -> Point:
    """The side for the end shears: underneath, or the side of a column that its loads leave clear."""
    (member,) = view.members
    side, (first, second) = -view.upper_side(member), view.ends(member)

    def is_loaded(way: Point) -> bool:
        return canvas.crosses_ink(first + 7 * way, second + 7 * way)

    if not member.dx and is_loaded(side) and not is_loaded(-side):
        return -side
    return side


def _read(action: EndAction, unit: str) -> tuple[Text, int]:
    """An action's label, and +1 or −1 as it acts the positive way or not."""
    if action.value is None:
        words, is_negative = f"${action.name.lstrip('-−')}$", action.name[0] in "-−"
    else:
        words, is_negative = with_symbols(abs(action.value), unit), action.value.value < 0
    return text(words), -1 if is_negative else 1


def _acts(action: EndAction | None) -> bool:
    return action is not None and (action.value is None or bool(action.value))


def _moment(canvas: Canvas, action: EndAction | None, unit: str, at: Point, out: Point, side: Point) -> None:
    if action and _acts(action):
        label, sign = _read(action, unit)
        spots = curved_arrow(canvas, pens.ACTION, at, out * _RADIUS, 140 * sign, _HEAD)
        if abs(out.real) > 0.7:
            # Above the arc, the label adds least to the width of a row.
            spots.insert(0, Spot(at + (0.5 * out - side) * _RADIUS, 0.25 * out - side))
        elif out.imag:
            spots[:0] = [Spot(at + (0.75 * out + way) * _RADIUS, way, 0) for way in (-side, side)]
        canvas.label(label, *spots)


def _shear(
    canvas: Canvas, action: EndAction | None, unit: str, at: Point, positive: Point, side: Point
) -> None:
    if action and _acts(action):
        label, sign = _read(action, unit)
        near, far = at + 2 * side, at + (4 + _ARROW) * side
        tail, tip = (near, far) if along(sign * positive, side) > 0 else (far, near)
        arrow(canvas, pens.ACTION, tail, tip, _HEAD)
        canvas.label(label, *spots_by_end(far, side))


def _axial(canvas: Canvas, action: EndAction | None, unit: str, near: Point, out: Point) -> None:
    if action and _acts(action):
        label, sign = _read(action, unit)
        far = near + 0.8 * _ARROW * out
        tail, tip = (near, far) if sign > 0 else (far, near)  # tension pulls away from the member
        arrow(canvas, pens.ACTION, tail, tip, _HEAD)
        across = sorted((out * 1j, out * -1j), key=lambda way: way.imag - way.real)
        beside = [Spot((near + far) / 2 + 3 * out, way, 4) for way in across]
        spots = [*beside, Spot(far, out)] if abs(out.real) > 0.95 else [Spot(far, out), *beside]
        canvas.label(label, *spots)
