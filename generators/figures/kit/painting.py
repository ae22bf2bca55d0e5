"""Paints shapes through matplotlib's renderers, one path to a pen."""

from collections.abc import Iterator
from functools import cache
from itertools import pairwise

import numpy as np
from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.colors import to_rgba
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, IdentityTransform, Transform

from .pens import Pen
from .shapes import Box, Point, Shape, is_closed

Layers = tuple[tuple[Pen, tuple[Shape, ...]], ...]

_MOVE, _CLOSE = int(Path.MOVETO), int(Path.CLOSEPOLY)
_LINE, _CURVE = bytes([Path.LINETO]), bytes([Path.CURVE4] * 3)


def _paths(layers: Layers, corner: Point) -> Iterator[Path]:
    """One for each pen. They share an array, since numpy takes longer to start on one than to finish it."""
    points, codes, cuts = [], bytearray(), [0]
    for _, shapes in layers:
        for shape in shapes:
            points.append(shape[0][0])
            codes.append(_MOVE)
            for segment in shape:
                points += segment[1:]
                codes += _LINE if len(segment) == 2 else _CURVE
            if is_closed(shape):
                codes[-1] = _CLOSE
        cuts.append(len(points))
    vertices = (np.fromiter(points, complex, len(points)) - corner).view(float).reshape(-1, 2).round(2)
    commands = np.frombuffer(codes, Path.code_type)
    for start, end in pairwise(cuts):
        path = Path(vertices[start:end], commands[start:end])
        path.should_simplify = False
        yield path


@cache
def _context(pen: Pen) -> GraphicsContextBase:
    """A renderer only reads it, so one serves them all."""
    context = GraphicsContextBase()
    context.set_foreground(pen.colour)
    context.set_linewidth(pen.width)
    context.set_capstyle("butt" if pen.dashes else "round")
    context.set_snap(False)
    if pen.dashes:
        context.set_dashes(0, pen.dashes)
    return context


@cache
def _fill(pen: Pen) -> tuple[float, float, float, float] | None:
    return to_rgba(pen.fill) if pen.fill else None


@cache
def _scaling(factor: float) -> Transform:
    return IdentityTransform() if factor == 1 else Affine2D().scale(factor)


def paint(renderer: RendererBase, path: Path, pen: Pen) -> None:
    """Paint a path whose coordinates are points from the figure's lower left corner."""
    to_pixels = _scaling(float(np.asarray(renderer.points_to_pixels(1.0))))
    renderer.draw_path(_context(pen), path, to_pixels, _fill(pen))


def paint_layers(renderer: RendererBase, frame: Box, layers: Layers) -> None:
    for (pen, _), path in zip(layers, _paths(layers, frame.corners[0]), strict=True):
        paint(renderer, path, pen)
