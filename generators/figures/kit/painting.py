"""Paints shapes through matplotlib's renderers, one path to a pen, and writes the SVG for a page."""

import re
from collections.abc import Iterable
from functools import cache
from html import escape
from io import StringIO
from typing import ClassVar

import numpy as np
from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.colors import to_rgba
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, IdentityTransform, Transform

from .lettering import SIZE, Run
from .pens import INK, Pen
from .placer import Label
from .shapes import Box, Point, Shape

Layers = tuple[tuple[Pen, tuple[Shape, ...]], ...]

_MOVE, _CLOSE = int(Path.MOVETO), int(Path.CLOSEPOLY)
_LINE, _CURVE = bytes([Path.LINETO]), bytes([Path.CURVE4] * 3)
_METADATA = ("Creator", "Date", "Format", "Type")
_FACES = {"normal": "", "italic": ' font-style="italic"', "bold": ' font-weight="bold"'}
# Browsers would kern and WeasyPrint does not; labels are measured without.
_ROOT = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="{0:g}pt" height="{1:g}pt" viewBox="0 0 {0:g} {1:g}" '
    'font-family="STIXGeneral" font-size="{2:g}" font-style="normal" font-weight="normal" '
    'stroke-linejoin="round" text-rendering="geometricPrecision" style="font-kerning:none"{3}>{4}</svg>'
)


def _path(shapes: Iterable[Shape], corner: Point) -> Path:
    points, codes = [], bytearray()
    for shape in shapes:
        points.append(shape[0][0])
        codes.append(_MOVE)
        for segment in shape:
            points += segment[1:]
            codes += _LINE if len(segment) == 2 else _CURVE
        if shape[-1][-1] == shape[0][0] and len(shape[-1]) == 2:
            codes[-1] = _CLOSE
    path = Path(
        (np.array(points, dtype=complex) - corner).view(float).reshape(-1, 2).round(2),
        np.frombuffer(codes, Path.code_type),
    )
    path.should_simplify = False
    return path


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
def _scaling(factor: float) -> Transform:
    return IdentityTransform() if factor == 1 else Affine2D().scale(factor)


def paint(renderer: RendererBase, path: Path, pen: Pen) -> None:
    """Paint a path whose coordinates are points from the figure's lower left corner."""
    to_pixels = _scaling(float(np.asarray(renderer.points_to_pixels(1.0))))
    renderer.draw_path(_context(pen), path, to_pixels, to_rgba(pen.fill) if pen.fill else None)


def paint_layers(renderer: RendererBase, frame: Box, layers: Layers) -> None:
    for pen, shapes in layers:
        paint(renderer, _path(shapes, frame.corners[0]), pen)


def start_of(run: Run, label: Label, frame: Box) -> Point:
    """Where a run's baseline starts, from the figure's lower left corner."""
    return (
        complex(label.box.left, label.box.bottom + label.text.descent)
        + run.offset
        - complex(frame.left, frame.bottom)
    )


class _PageRenderer(RendererSVG):
    """Works out once what is the same for every path of a figure, and for every use of a pen."""

    _styles: ClassVar[dict[object, str]] = {}

    def __init__(self, frame: Box, stream: StringIO) -> None:
        super().__init__(frame.width, frame.height, stream, metadata=dict.fromkeys(_METADATA))
        self._flip = Affine2D.from_values(1, 0, 0, -1, 0, frame.height)

    def _make_flip_transform(self, transform: Transform) -> Transform:
        return self._flip  # a point is a pixel here, so `transform` does nothing

    def _get_style(self, gc: GraphicsContextBase, rgbFace: object) -> str:
        if (gc, rgbFace) not in self._styles:
            self._styles[gc, rgbFace] = super()._get_style(gc, rgbFace)  # pyright: ignore[reportAttributeAccessIssue]
        return self._styles[gc, rgbFace]


def inline_svg(frame: Box, layers: Layers, labels: Iterable[Label], description: str) -> str:
    """The renderer's elements under a root of our own: its prolog and global style have no place in HTML."""
    stream = StringIO()
    renderer = _PageRenderer(frame, stream)
    renderer.writer.flush()
    start = stream.tell()
    paint_layers(renderer, frame, layers)
    paths = " ".join(stream.getvalue()[start:].split()).replace("> <", "><")
    paths = re.sub(r' style="([^"]*)"', lambda style: _as_attributes(style[1]), paths)
    words = "".join(_text(run, label, frame) for label in labels for run in label.text.runs)
    named = f' role="img" aria-label="{escape(description)}"' if description else ""
    return _ROOT.format(frame.width, frame.height, SIZE, named, paths + words)


@cache
def _as_attributes(style: str) -> str:
    """WeasyPrint reads a style inside HTML as page CSS, and warns about every SVG property in it."""
    return "".join(' {}="{}"'.format(*rule.split(": ")) for rule in style.split("; "))


def _text(run: Run, label: Label, frame: Box) -> str:
    start = start_of(run, label, frame)
    attributes = f'x="{start.real:.2f}" y="{frame.height - start.imag:.2f}"{_FACES[run.face]}'
    if run.size != SIZE:
        attributes += f' font-size="{run.size:g}"'
    if label.text.colour != INK:
        attributes += f' fill="{label.text.colour}"'
    return f"<text {attributes}>{escape(' '.join(run.characters.split()), quote=False)}</text>"
