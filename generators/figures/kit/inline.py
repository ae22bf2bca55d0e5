"""A drawing as the SVG inside a page. It is written directly, since a renderer is slow to import and run."""

from collections.abc import Iterable
from functools import cache
from html import escape

from .lettering import SIZE, Run
from .pens import INK, Pen
from .placer import Label
from .shapes import Box, Point, Shape, is_closed

Layers = tuple[tuple[Pen, tuple[Shape, ...]], ...]

_FACES = {"normal": "", "italic": ' font-style="italic"', "bold": ' font-weight="bold"'}
# Browsers would kern and WeasyPrint does not; labels are measured without.
_ROOT = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="{0:g}pt" height="{1:g}pt" viewBox="0 0 {0:g} {1:g}" '
    'font-family="STIXGeneral" font-size="{2:g}" font-style="normal" font-weight="normal" '
    'stroke-linejoin="round" text-rendering="geometricPrecision" style="font-kerning:none"{3}>{4}</svg>'
)


def inline_svg(frame: Box, layers: Layers, labels: Iterable[Label], description: str) -> str:
    """One path to a pen, and then the words."""
    paths = "".join(f'<path d="{_outline(shapes, frame)}"{_attributes(pen)}/>' for pen, shapes in layers)
    words = "".join(_text(run, label, frame) for label in labels for run in label.text.runs)
    named = f' role="img" aria-label="{escape(description)}"' if description else ""
    return _ROOT.format(frame.width, frame.height, SIZE, named, paths + words)


def _outline(shapes: Iterable[Shape], frame: Box) -> str:
    left, top = frame.left, frame.top

    def place(point: Point) -> str:
        return f"{point.real - left:.2f} {top - point.imag:.2f}"

    commands = []
    for shape in shapes:
        commands.append(f"M {place(shape[0][0])}")
        for segment in shape:
            if len(segment) == 2:
                commands.append(f"L {place(segment[1])}")
            else:
                commands.append(f"C {place(segment[1])} {place(segment[2])} {place(segment[3])}")
        if is_closed(shape):
            commands[-1] = "z"
    return " ".join(commands)


@cache
def _attributes(pen: Pen) -> str:
    """Not a style, which WeasyPrint would read as page CSS, and warn about every SVG property in it."""
    fill = f' fill="{pen.fill or "none"}"'
    if not pen.width:
        return fill
    stroke = f'{fill} stroke="{pen.colour}" stroke-width="{pen.width:g}"'
    if pen.dashes:
        return f'{stroke} stroke-dasharray="{",".join(map(str, pen.dashes))}"'
    return f'{stroke} stroke-linecap="round"'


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
