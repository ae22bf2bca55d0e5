"""The sketches of the theory: a member bent by its end moments, and a joint turned by a couple."""

from math import atan, degrees

from ....solver.model.curves import Piece
from ....solver.model.supports import SupportKind
from ....solver.record.figures import BentMember, TurnedJoint
from ..kit import pens
from ..kit.arrows import arrow, curved_arrow
from ..kit.canvas import HALF_PAGE, Canvas
from ..kit.drawing import Drawing
from ..kit.lettering import text
from ..kit.placer import Spot
from ..kit.shapes import DOWN, LEFT, RIGHT, UP, Point, arc, line, moved, turned, unit
from ..symbols.support_shapes import SYMBOLS, ground

_SPAN = 112.0
_STEEPEST = 0.45  # the slope that is drawn for the greatest
_TANGENT = 36.0
_COUPLE = 15.0  # the radius of an end moment's arrow
_ARM = 50.0
_SAMPLES = 24


def draw_bent_member(request: BentMember) -> tuple[Drawing, ...]:
    canvas, slope = Canvas(_SPAN / 2, HALF_PAGE), request.curve.derivative()
    scale = _STEEPEST / max(abs(slope(step / _SAMPLES)) for step in range(_SAMPLES + 1))
    points = _points(request.curve, scale, _SPAN)
    canvas.add(pens.ORIGINAL, line(0, _SPAN))
    canvas.add(pens.DISPLACED, line(*points))
    ends = (("P", "PQ", points[0], LEFT), ("Q", "QP", points[-1], RIGHT))
    for x, (joint, end, at, outwards) in enumerate(ends):
        if support := request.structure.supports.get(joint):
            _support(canvas, support.kind, at, outwards if support.holds_rotation else DOWN)
        if moment := request.moments[x]:
            sweep = 110 if moment > 0 else -110
            spots = curved_arrow(canvas, pens.ACTION, at, _COUPLE * outwards, sweep, 4.8)
            # A moment that acts the negative way is labelled with its size.
            sign = "−" if moment * request.sense < 0 else ""
            canvas.label(text(f"{sign}$M_{{{end}}}$"), *spots)
        if abs(slope(x)) > 1e-9:
            _angle(canvas, joint, at, -outwards, scale * slope(x), slope(x) * request.sense < 0)
        canvas.label(text(joint, face="bold"), *(Spot(at, UP, gap) for gap in (14, 18)))
    if abs(points[-1].imag) > 1:
        _shift(canvas, points[-1])
    return (canvas.finish(),)


def _points(curve: Piece, scale: float, length: float) -> list[Point]:
    places = (step / _SAMPLES for step in range(_SAMPLES + 1))
    return [length * complex(x, -scale * curve(x)) for x in places]


def _support(canvas: Canvas, kind: SupportKind, at: Point, towards: Point) -> None:
    symbol = SYMBOLS[kind]
    for pen, shape in (*symbol.body(), *ground(symbol.depth, symbol.half)):
        canvas.add(pen, moved(shape, at, 0.7 * towards))


def _angle(canvas: Canvas, joint: str, at: Point, inwards: Point, slope: float, is_negative: bool) -> None:
    """The tangent at an end, and the angle between it and where the member lay."""
    tangent = inwards * unit(complex(1, -slope))
    canvas.add(pens.CONSTRUCTION, line(at, at + _TANGENT * tangent))
    if abs(at.imag) > 1:
        canvas.add(pens.CONSTRUCTION, line(at, at + _TANGENT * inwards))
    radius = 0.8 * _TANGENT
    canvas.add(pens.ANGLE, arc(at, radius * inwards, -degrees(atan(slope))))
    side = UP if tangent.imag > 0 else DOWN
    spots = (Spot(at + radius * tangent, side, 3), Spot(at + radius * inwards, -side, 3))
    canvas.label(text(f"{'−' if is_negative else ''}$θ_{joint}$"), *spots)


def _shift(canvas: Canvas, end: Point) -> None:
    x = _SPAN + 3.2 * _COUPLE
    canvas.add(pens.THIN, line(_SPAN + 4, x + 3), line(complex(x - 5, end.imag), complex(x + 3, end.imag)))
    arrow(canvas, pens.MOVEMENT, complex(x), complex(x, end.imag), 4.8)
    canvas.label(text("$δ$"), Spot(complex(x, end.imag / 2), RIGHT, 3))


def draw_turned_joint(request: TurnedJoint) -> tuple[Drawing, ...]:
    canvas, shape = Canvas(0, HALF_PAGE), request.curve
    for number, way in enumerate((LEFT, RIGHT, DOWN), start=1):
        canvas.add(pens.ORIGINAL, line(0, _ARM * way))
        canvas.add(pens.DISPLACED, line(*(way * point for point in _points(shape, _STEEPEST, _ARM))))
        _support(canvas, SupportKind.FIXED, _ARM * way, way)
        side = turned(way, 90 * request.sense)
        canvas.label(text(f"$K_{number}$"), Spot(0.65 * _ARM * way, side, 3))
    spots = curved_arrow(canvas, pens.ACTION, 0j, 13 * UP, 120 * request.sense, 4.8)
    canvas.label(text("$M$"), *spots)
    return (canvas.finish(),)
