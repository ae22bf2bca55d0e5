"""A drawing as an SVG, PNG or PDF file of its own. The same drawing always gives the same bytes."""

from collections.abc import Iterator, Sequence
from functools import cache
from io import BytesIO

import numpy as np
from matplotlib import rc_context
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.ft2font import LoadFlags
from matplotlib.path import Path
from matplotlib.transforms import Affine2D
from PIL import Image

from .inline import start_of
from .lettering import EM, Face, font, glyph
from .painting import Layers, paint, paint_layers
from .pens import ACCENT, INK, LOAD_AREA, NEGATIVE, POSITIVE, Pen
from .placer import Label
from .shapes import Box

_UNDATED = {"svg": {"Date": None}, "pdf": {"CreationDate": None}, "png": {}}
_TINTS = 5  # of each ink, which smooth the edges of lines and letters


@cache
def _outline(character: str, face: Face) -> Path:
    font(face).load_char(ord(character), LoadFlags.NO_HINTING)
    vertices, codes = font(face).get_path()
    return Path(vertices / EM, codes)


def _letters(label: Label, frame: Box) -> Iterator[Path]:
    for run in label.text.runs:
        start = start_of(run, label, frame)
        for character in run.characters:
            if not character.isspace():
                outline = _outline(character, run.face)
                yield outline.transformed(Affine2D().scale(run.size).translate(start.real, start.imag))
            start += glyph(character, run.face).advance * run.size


class _Picture(Artist):
    def __init__(self, frame: Box, layers: Layers, labels: Sequence[Label]) -> None:
        super().__init__()
        self._frame, self._layers, self._labels = frame, layers, labels

    def draw(self, renderer: RendererBase) -> None:
        paint_layers(renderer, self._frame, self._layers)
        for label in self._labels:
            letters = Path.make_compound_path(*_letters(label, self._frame))
            paint(renderer, letters, Pen(0, fill=label.text.colour))


def standalone(frame: Box, layers: Layers, labels: Sequence[Label], format: str, dpi: int) -> bytes:
    if format not in _UNDATED:
        raise ValueError(f"A figure cannot be written as {format!r}; use one of: {', '.join(_UNDATED)}.")
    figure = Figure(figsize=(frame.width / 72, frame.height / 72))
    figure.add_artist(_Picture(frame, layers, labels))
    stream = BytesIO()
    with rc_context({"savefig.bbox": "standard"}):
        figure.savefig(stream, format=format, dpi=dpi, facecolor="white", metadata=_UNDATED[format])
    return stream.getvalue()


def in_few_colours(png: bytes) -> bytes:
    """The picture in white, the fills and some tints of each ink: at most 16, so two pixels take a byte."""
    strengths = np.linspace(0, 1, _TINTS + 1)[1:]
    tints = [1 - strength * (1 - np.array(to_rgb(ink))) for ink in (INK, ACCENT) for strength in strengths]
    colours = [to_rgb("white"), *tints, *(to_rgb(pen.fill) for pen in (POSITIVE, NEGATIVE, LOAD_AREA))]
    palette = Image.new("P", (1, 1))
    palette.putpalette((255 * np.array(colours)).round().astype(np.uint8).tobytes())
    picture = Image.open(BytesIO(png)).convert("RGB").quantize(palette=palette, dither=Image.Dither.NONE)
    stream = BytesIO()
    picture.save(stream, "png", optimize=True, bits=4)
    return stream.getvalue()
