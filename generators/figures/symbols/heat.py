"""A change of temperature: its size beside the member, and a broken line along a face that is the warmer."""

from ....solver.model.members import Member
from ....solver.numbers import given
from ..kit import pens
from ..kit.canvas import Canvas
from ..kit.lettering import quantity, stacked, text
from ..kit.shapes import Point, line
from ..kit.view import View
from .members import spots_along
from .words import Words

_OFFSET = 3.2


def warm_side(view: View, member: Member) -> Point:
    """The normal on the warmer face, or 0 if there is no gradient."""
    gradient = member.heat.gradient
    if not gradient:
        return 0
    return -view.normal(member) if gradient > 0 else view.normal(member)


def draw_heat(canvas: Canvas, view: View, words: Words | None = None) -> None:
    """Without `words`, for a small figure, a gradient is shown by its line alone."""
    for member in view.members:
        side = _draw_warm_face(canvas, view, member)
        if lines := _lines(view, member, words):
            label = stacked([text(said, pens.ACCENT) for said in lines])
            # Inside a frame, the label adds nothing to the figure's size.
            inside = -view.outer_side(member)
            sides = (side, -side) if side and view.structure.is_beam else (inside, -inside)
            canvas.label(label, *spots_along(view, member, sides), of=[member.name])


def sketch_gradient(canvas: Canvas, view: View, member: Member, symbol: str) -> None:
    """A gradient for the formula page, with its symbol on the warmer face."""
    side = _draw_warm_face(canvas, view, member)
    canvas.label(text(f"+{symbol}", pens.ACCENT), *spots_along(view, member, [side]))


def _draw_warm_face(canvas: Canvas, view: View, member: Member) -> Point:
    if side := warm_side(view, member):
        (first, second), trim = view.ends(member), view.tangent(member) * _OFFSET
        canvas.add(pens.WARM_FACE, line(first + trim + side * _OFFSET, second - trim + side * _OFFSET))
    return side


def _lines(view: View, member: Member, words: Words | None) -> list[str]:
    heat, lines = member.heat, []
    if heat.warming:
        sign = "+" if heat.warming > 0 else "−"
        lines.append(f"{sign}{given(abs(heat.warming)).printed}°")
    if heat.gradient and words:
        lines.append(words("figure_warmer", way=member.way(-heat.gradient), by=given(abs(heat.gradient))))
        lines.append(words("figure_depth", depth=quantity(heat.depth, view.structure.units.length)))
    return lines
