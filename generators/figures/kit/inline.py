"""A drawing as the SVG inside a page: matplotlib's paths, and words that stay text."""

import re
from collections.abc import Iterable
from functools import cache, cached_property
from html import escape
from io import StringIO
from typing import Any, ClassVar

from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.transforms import Affine2D, Transform

from .lettering import SIZE, Run
from .painting import Layers, paint_layers
from .pens import INK
from .placer import Label
from .shapes import Box, Point

_METADATA = ("Creator", "Date", "Format", "Type")
_FACES = {"normal": "", "italic": ' font-style="italic"', "bold": ' font-weight="bold"'}
# Browsers would kern and WeasyPrint does not; labels are measured without.
_ROOT = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="{0:g}pt" height="{1:g}pt" viewBox="0 0 {0:g} {1:g}" '
    'font-family="STIXGeneral" font-size="{2:g}" font-style="normal" font-weight="normal" '
    'stroke-linejoin="round" text-rendering="geometricPrecision" style="font-kerning:none"{3}>{4}</svg>'
)


class _Renderer(RendererSVG):
    """Left to itself, it works out the same transform and style afresh for every path."""

    _styles: ClassVar[dict[tuple[Any, Any], str]] = {}

    @cached_property
    def _flip(self) -> Transform:
        return Affine2D.from_values(1, 0, 0, -1, 0, self.height)

    def _make_flip_transform(self, transform: Transform) -> Transform:
        return self._flip  # the paths are in points already

    def _get_style(self, gc: Any, rgbFace: Any) -> str:
        if (gc, rgbFace) not in self._styles:
            self._styles[gc, rgbFace] = super()._get_style(gc, rgbFace)
        return self._styles[gc, rgbFace]


def inline_svg(frame: Box, elements: str, description: str) -> str:
    """The elements under a root of our own: the renderer's prolog and global style have no place in HTML."""
    named = f' role="img" aria-label="{escape(description)}"' if description else ""
    return _ROOT.format(frame.width, frame.height, SIZE, named, elements)


def inline_elements(frame: Box, layers: Layers, labels: Iterable[Label]) -> str:
    stream = StringIO()
    renderer = _Renderer(frame.width, frame.height, stream, metadata=dict.fromkeys(_METADATA))
    renderer.writer.flush()
    start = stream.tell()
    paint_layers(renderer, frame, layers)
    paths = stream.getvalue()[start:].replace("\n ", "").replace("\n", "").strip()
    paths = re.sub(r' style="([^"]*)"', lambda style: _as_attributes(style[1]), paths)
    return paths + "".join(_text(run, label, frame) for label in labels for run in label.text.runs)


@cache
def _as_attributes(style: str) -> str:
    """WeasyPrint reads a style inside HTML as page CSS, and warns about every SVG property in it."""
    return "".join(' {}="{}"'.format(*rule.split(": ")) for rule in style.split("; "))


def start_of(run: Run, label: Label, frame: Box) -> Point:
    """Where a run's baseline starts, from the figure's lower left corner."""
    return (
        complex(label.box.left, label.box.bottom + label.text.descent)
        + run.offset
        - complex(frame.left, frame.bottom)
    )


def _text(run: Run, label: Label, frame: Box) -> str:
    start = start_of(run, label, frame)
    attributes = f'x="{start.real:.2f}" y="{frame.height - start.imag:.2f}"{_FACES[run.face]}'
    if run.size != SIZE:
        attributes += f' font-size="{run.size:g}"'
    if label.text.colour != INK:
        attributes += f' fill="{label.text.colour}"'
    return f"<text {attributes}>{escape(' '.join(run.characters.split()), quote=False)}</text>"
