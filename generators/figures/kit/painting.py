"""Paints shapes through matplotlib's renderers, one path to a pen, and writes the SVG for a page."""

import re
from collections.abc import Iterable
from html import escape
from io import StringIO

import numpy as np
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.colors import to_rgba
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from .lettering import SIZE, Run
from .pens import INK, Pen
from .placer import Label
from .shapes import Box, Point, Shape

Layers = tuple[tuple[Pen, tuple[Shape, ...]], ...]

_METADATA = ("Creator", "Date", "Format", "Type")
_FACES = {"normal": {}, "italic": {"font-style": "italic"}, "bold": {"font-weight": "bold"}}
# Browsers would kern and WeasyPrint does not; labels are measured without.
_ROOT = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="{0:g}pt" height="{1:g}pt" viewBox="0 0 {0:g} {1:g}" '
    'font-family="STIXGeneral" font-size="{2:g}" font-style="normal" font-weight="normal" '
    'stroke-linejoin="round" text-rendering="geometricPrecision" style="font-kerning:none"{3}>{4}</svg>'
)


def _path(shapes: Iterable[Shape], corner: Point) -> Path:
    points, codes = [], []
    for shape in shapes:
        points.append(shape[0][0])
        codes.append(Path.MOVETO)
        for segment in shape:
            points += segment[1:]
            codes += [Path.LINETO] if len(segment) == 2 else [Path.CURVE4] * 3
        if shape[-1][-1] == shape[0][0] and len(shape[-1]) == 2:
            codes[-1] = Path.CLOSEPOLY
    path = Path((np.array(points, dtype=complex) - corner).view(float).reshape(-1, 2).round(2), codes)
    path.should_simplify = False
    return path


def paint(renderer: RendererBase, path: Path, pen: Pen) -> None:
    """Paint a path whose coordinates are points from the figure's lower left corner."""
    context = renderer.new_gc()
    context.set_foreground(pen.colour)
    context.set_linewidth(pen.width)
    context.set_capstyle("butt" if pen.dashes else "round")
    context.set_snap(False)
    if pen.dashes:
        context.set_dashes(0, pen.dashes)
    to_pixels = Affine2D().scale(float(np.asarray(renderer.points_to_pixels(1.0))))
    renderer.draw_path(context, path, to_pixels, to_rgba(pen.fill) if pen.fill else None)
    context.restore()


def paint_layers(renderer: RendererBase, frame: Box, layers: Layers) -> None:
    for pen, shapes in layers:
        paint(renderer, _path(shapes, frame.corners[0]), pen)


def start_of(run: Run, label: Label, frame: Box) -> Point:
    """Where a run's baseline starts, from the figure's lower left corner."""
    return label.box.corners[0] + 1j * label.text.descent + run.offset - frame.corners[0]


def inline_svg(frame: Box, layers: Layers, labels: Iterable[Label], description: str) -> str:
    """The renderer's elements under a root of our own: its prolog and global style have no place in HTML."""
    stream = StringIO()
    renderer = RendererSVG(frame.width, frame.height, stream, metadata=dict.fromkeys(_METADATA))
    renderer.writer.flush()
    start = stream.tell()
    paint_layers(renderer, frame, layers)
    for label in labels:
        for run in label.text.runs:
            renderer.writer.element("text", run.characters, attrib=_attributes(run, label, frame))
    body = " ".join(stream.getvalue()[start:].split()).replace("> <", "><")
    named = f' role="img" aria-label="{escape(description)}"' if description else ""
    return _ROOT.format(
        frame.width, frame.height, SIZE, named, re.sub(r'(?<=") style="([^"]*)"', _as_attributes, body)
    )


def _as_attributes(style: re.Match[str]) -> str:
    """WeasyPrint reads a style inside HTML as page CSS, and warns about every SVG property in it."""
    return "".join(' {}="{}"'.format(*rule.split(": ")) for rule in style[1].split("; "))


def _attributes(run: Run, label: Label, frame: Box) -> dict[str, str]:
    start = start_of(run, label, frame)
    attributes = {"x": f"{start.real:.2f}", "y": f"{frame.height - start.imag:.2f}", **_FACES[run.face]}
    if run.size != SIZE:
        attributes["font-size"] = f"{run.size:g}"
    if label.text.colour != INK:
        attributes["fill"] = label.text.colour
    return attributes
