"""What the question's figure says of a support beside its symbol: a plane's slope, and each stiffness."""

from ....solver.model.supports import Spring
from ..kit import pens
from ..kit.canvas import Canvas
from ..kit.lettering import quantity, stacked, text
from ..kit.placer import Spot
from ..kit.shapes import DOWN, LEFT, RIGHT, UP, along, line
from ..kit.view import View
from .angles import mark_angle
from .footings import Footing, footings

_PLANE = 27.0  # from under a roller to the point of its wedge


def mark_slopes(canvas: Canvas, view: View) -> None:
    """Run each sloping plane out to a point, where the angle lies on the side of the ground."""
    for joint, at in view.joints.items():
        support = view.structure.supports.get(joint)
        if support and support.slope:
            roller = footings(view, joint)[0]
            onward = max((roller.way * 1j, roller.way * -1j), key=lambda way: way.imag * roller.way.imag)
            point = at + roller.ground + _PLANE * onward
            canvas.add(pens.SUPPORT, line(at + roller.ground, point))
            mark_angle(canvas, point, -onward, support.slope)


def label_springs(canvas: Canvas, view: View) -> None:
    """The stiffnesses at a joint, in one label. Each has its symbol, so none can be taken for another."""
    for joint in view.joints:
        support = view.structure.supports.get(joint)
        if support and support.springs:
            pieces = footings(view, joint)
            nearest = next((piece for piece in pieces if piece.spring), pieces[0])
            lines = [text(_stiffness(view, joint, spring)) for spring in support.springs]
            canvas.label(stacked(lines), *_spots(view, joint, nearest))


def _stiffness(view: View, joint: str, spring: Spring) -> str:
    units = view.structure.units
    unit = f"{units.moment}/rad" if spring.part == "M" else units.intensity
    return f"${spring.symbol(joint)}$ = {quantity(spring.stiffness, unit)}"


def _spots(view: View, joint: str, piece: Footing) -> list[Spot]:
    at, way = view.joints[joint], piece.way
    coils, behind = at + piece.ground - 8 * way, at + piece.ground + 4 * way
    if abs(way.real) > abs(way.imag):
        # Over or under a side spring, the label adds less to the figure's width than behind its wall.
        beside = [Spot(coils - 9 * way + 9 * side, side + way) for side in (UP, DOWN)]
        inward = [Spot(behind + reach * side, side - way) for reach in (9, 18) for side in (DOWN, UP)]
        if view.structure.is_beam:
            return [*inward, *beside]
        return [*beside, Spot(behind, way), *inward]
    sides = sorted((RIGHT, LEFT), key=lambda side: along(side, at - view.box.centre))
    beside = [Spot(coils, side, gap) for gap in (8, 15) for side in sides]
    beyond = [Spot(behind, way), *(Spot(behind - 12 * side, way + side) for side in sides)]
    if piece.spring == "V":
        return [*beside, *beyond]
    return [*beyond, *beside]
