"""The size of figures that use the structure as their base line."""

from collections.abc import Callable

from ....solver.model.structure import Structure
from .canvas import HALF_PAGE, PAGE_WIDTH, Canvas
from .drawing import Drawing
from .view import View, beam_strips, frame_view

Painter = Callable[[Canvas, View], None]

_COMPACT_WIDTH = 196.0
_COLUMN_ROOM = 32.0  # outside an outer column, for its diagram and numbers
_COMPACT_MEMBER = 68.0  # a typical member must be this long for its labels to be read at half width
_PORTAL_MEMBER = 57.0  # three members have few labels to crowd one another
_COMPACT_LEADERS = 2
_SMALL_WIDTH = 126
_FOOT_ROOM = 110  # between two supports, for the labels of their reactions


def framed(structure: Structure, paint: Painter) -> tuple[Drawing, ...]:
    """A beam in its strips; a frame in half the page's width if it is legible so, and else larger."""
    if structure.is_beam:
        return _in_strips(structure, paint)
    if compact := _compact(structure, paint):
        return (compact,)
    view = frame_view(structure, 124, 350, 380 if len(structure.members) < 30 else 540)
    return (_painted(paint, view.canvas(), view).finish(),)


def small(structure: Structure, paint: Painter) -> tuple[Drawing, ...]:
    """A figure that says little: a beam in its strips, and a frame of one or two bays in half the width."""
    if structure.is_beam:
        return _in_strips(structure, paint)
    feet = len({structure.joints[joint].x for joint in structure.supports})
    width = max(_SMALL_WIDTH, min(350, _FOOT_ROOM * (feet - 1)))
    view = frame_view(structure, 80, width, max(70, 12 * len(structure.members)))
    canvas = view.canvas(HALF_PAGE if width == _SMALL_WIDTH else PAGE_WIDTH)
    return (_painted(paint, canvas, view).finish(),)


def _in_strips(structure: Structure, paint: Painter) -> tuple[Drawing, ...]:
    canvases = [_painted(paint, strip.canvas(), strip.view) for strip in beam_strips(structure)]
    return tuple(canvas.finish(full_width=True) for canvas in canvases)


def _compact(structure: Structure, paint: Painter) -> Drawing | None:
    """The frame in half a page. Its numbers take the room they need, and the frame shrinks to give it."""
    width = _compact_width(structure)
    shortest = _PORTAL_MEMBER if len(structure.members) <= 3 else _COMPACT_MEMBER
    while (view := frame_view(structure, 116, width, 300)).typical_length >= shortest:
        canvas = _painted(paint, view.canvas(), view)
        if canvas.leader_count() > _COMPACT_LEADERS:
            break
        if (drawing := canvas.finish()).width <= HALF_PAGE:
            return drawing
        width = min(width, view.box.width) - (drawing.width - HALF_PAGE) - 1
        if width < shortest:
            break
    return None


def _compact_width(structure: Structure) -> float:
    xs = [joint.x for joint in structure.joints.values()]
    columns = {member.first.x for member in structure.members if not member.dx}
    return _COMPACT_WIDTH - _COLUMN_ROOM * len(columns & {min(xs), max(xs)})


def _painted(paint: Painter, canvas: Canvas, view: View) -> Canvas:
    paint(canvas, view)
    return canvas
