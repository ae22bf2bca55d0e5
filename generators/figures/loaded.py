"""The question's figure, and the small sketches of the formula page."""

from ...solver.curves import breakpoints
from ...solver.figures import LoadedStructure, LoadSketch
from . import pens
from .canvas import PAGE_WIDTH, Canvas
from .dimensions import beyond, chain, dimension_beam, dimension_frame
from .drawing import Drawing
from .loading import Loading
from .members import draw_hinges, draw_members, label_inertias, name_joints
from .settlements import annotate_supports
from .shapes import DOWN
from .supports import draw_supports
from .view import View, beam_strips, frame_view

_SKETCH_SPAN = 96.0


def draw_loaded(request: LoadedStructure) -> tuple[Drawing, ...]:
    structure = request.structure
    if structure.is_beam:
        return tuple(_beam(strip.canvas(), strip.view) for strip in beam_strips(structure))
    busiest = max(len(breakpoints(member.loads, member.length)) for member in structure.members)
    for width in (370, 330, 290, 250, 200, 150):
        view = frame_view(
            structure, min(190, 92 + 12 * busiest), width, 360 if len(structure.members) < 30 else 500
        )
        canvas = view.canvas()
        _question(canvas, view)
        dimension_frame(canvas, view)
        if (drawing := canvas.finish()).width <= PAGE_WIDTH:
            break
    return (drawing,)


def _beam(canvas: Canvas, view: View) -> Drawing:
    _question(canvas, view)
    dimension_beam(canvas, view)
    return canvas.finish(full_width=True)


def _question(canvas: Canvas, view: View) -> None:
    draw_members(canvas, view, pens.MEMBER)
    draw_supports(canvas, view)
    draw_hinges(canvas, view)
    Loading(canvas, view).draw_all()
    annotate_supports(canvas, view)
    name_joints(canvas, view)
    label_inertias(canvas, view)


def draw_sketch(request: LoadSketch) -> tuple[Drawing, ...]:
    view = frame_view(request.structure, _SKETCH_SPAN, _SKETCH_SPAN, _SKETCH_SPAN)
    (member,) = view.members
    canvas = view.canvas(_SKETCH_SPAN + 64)
    symbols = [f"${size}$" for size in request.sizes]
    unused = iter(symbols)
    draw_members(canvas, view, pens.MEMBER)
    draw_supports(canvas, view, 0.7)
    Loading(canvas, view, lambda size, unit: next(unused, ""), 0.75).draw_all()
    annotate_supports(canvas, view, symbols[0])
    name_joints(canvas, view)
    if request.lengths:
        stops = [view.at(member, stop) for stop in breakpoints(member.loads, member.length)]
        chain(canvas, stops, [f"${length}$" for length in request.lengths], DOWN, beyond(canvas, DOWN) - 6)
    if len(request.lengths) != 1:
        chain(canvas, view.ends(member), ["$L$"], DOWN, beyond(canvas, DOWN) - (3 if request.lengths else 6))
    return (canvas.finish(full_width=True),)
