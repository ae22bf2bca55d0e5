"""Reads a drawing back from its SVG, measuring text with matplotlib and not with the label placer."""

import re
from functools import cache
from itertools import combinations, cycle, islice, pairwise
from pathlib import Path as File
from typing import NamedTuple
from xml.etree import ElementTree

import numpy as np
from matplotlib import get_data_path
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import TextPath

from hcross_doc.generators.figures.kit import pens
from hcross_doc.generators.figures.kit.shapes import flattened

SVG = "{http://www.w3.org/2000/svg}"
_CODES = {"M": [Path.MOVETO], "L": [Path.LINETO], "C": [Path.CURVE4] * 3}


class Word(NamedTuple):
    """A label and the box round its ink, with y up."""

    text: str
    left: float
    bottom: float
    right: float
    top: float


@cache
def _ink(characters, italic, bold):
    name = "STIXGeneralItalic" if italic else "STIXGeneralBol" if bold else "STIXGeneral"
    font = FontProperties(fname=File(get_data_path(), "fonts", "ttf", f"{name}.ttf"))
    path = TextPath((0, 0), characters, size=1, prop=font)
    points = path.vertices[path.codes != Path.CLOSEPOLY]
    return np.array([points.min(axis=0), points.max(axis=0)])


def words(drawing):
    root = ElementTree.fromstring(drawing.svg())
    elements, found = root.iter(f"{SVG}text"), []
    for label in drawing.labels:
        runs = list(islice(elements, len(label.text.runs)))
        corners = np.vstack(
            [
                _ink(run.text, run.get("font-style"), run.get("font-weight"))
                * float(run.get("font-size", root.get("font-size")))
                + (float(run.get("x")), drawing.height - float(run.get("y")))
                for run in runs
            ]
        )
        found.append(Word("".join(run.text for run in runs), *corners.min(axis=0), *corners.max(axis=0)))
    return found


def _polylines(data, height):
    points, codes = [], []
    for letter, numbers in re.findall(r"([MLC])([^MLCz]*)", data.replace("z", "")):
        values = [float(value) for value in numbers.split()]
        points += zip(values[::2], values[1::2], strict=True)
        codes += _CODES[letter]
    # Enlarged, so that matplotlib cuts the curves finely.
    path = Path((np.array(points) * (1, -1) + (0, height)) * 4, codes)
    path.should_simplify = False
    return [polyline / 4 for polyline in path.to_polygons(closed_only=False)]


def strokes(drawing):
    """Rows of x1, y1, x2, y2 and half the line's width, for all lines and arrowheads but not tints."""
    rows = []
    for element in ElementTree.fromstring(drawing.svg()).iter(f"{SVG}path"):
        style = element.attrib
        if "stroke" in style or int(style.get("fill", "#000000").replace("none", "#ff")[1:3], 16) < 128:
            half = float(style.get("stroke-width", 1)) / 2 if "stroke" in style else 0
            data = re.sub(r"M([^MLCz]*)([^Mz]*)z", r"M\1\2L\1", element.get("d"))
            for line in _polylines(data, drawing.height):
                rows.append(np.column_stack([line[:-1], line[1:], np.full(len(line) - 1, half)]))
    return np.vstack(rows)


def _touches(word, lines, gap):
    x1, y1, x2, y2, half = lines.T
    x, y = (word.left + word.right) / 2, (word.bottom + word.top) / 2
    reach_x, reach_y = word.right - x + half + gap, word.top - y + half + gap
    dx, dy = x2 - x1, y2 - y1
    across = abs(dx * (y - y1) - dy * (x - x1)) <= abs(dx) * reach_y + abs(dy) * reach_x
    level = abs((x1 + x2) / 2 - x) < reach_x + abs(dx) / 2
    upright = abs((y1 + y2) / 2 - y) < reach_y + abs(dy) / 2
    return bool((across & level & upright).any())


def faults(drawing, gap=0.2):
    """Every label that comes within `gap` of another, a line or the edge, and any line that is clipped."""
    found, labels, lines = [], words(drawing), strokes(drawing)
    for a, b in combinations(labels, 2):
        if max(a.left - b.right, b.left - a.right, a.bottom - b.top, b.bottom - a.top) < gap:
            found.append(f"{a.text} touches {b.text}")
    for word in labels:
        if min(word.left, word.bottom, drawing.width - word.right, drawing.height - word.top) < gap:
            found.append(f"{word.text} is clipped")
        if _touches(word, lines, gap):
            found.append(f"{word.text} touches a line")
    points = lines[:, :4].reshape(-1, 2)
    if points.min() < 0 or (points.max(axis=0) > (drawing.width, drawing.height)).any():
        found.append("a line is clipped")
    return found


def shapes(drawing, pen):
    return dict(drawing.layers).get(pen, ())


def arrowheads(drawing, pen):
    """The tip and the unit direction of each arrowhead filled by this pen."""
    triangles = ([side[0] for side in shape] for shape in shapes(drawing, pen) if len(shape) == 3)
    return [(tip, (way := tip - (a + b) / 2) / abs(way)) for tip, a, b in triangles]


def traced(shape):
    """Points along a shape, under half a point apart."""
    sides = pairwise(flattened(shape))
    return np.concatenate([np.linspace(a, b, 2 + int(2 * abs(b - a))) for a, b in sides])


def gap(box, points):
    """From a label's box to the nearest of these points."""
    x, y = np.clip(points.real, box.left, box.right), np.clip(points.imag, box.bottom, box.top)
    return abs(points - x - 1j * y).min()


class Part(NamedTuple):
    """A member as it is drawn, and the outline of its diagram if it has one."""

    member: object
    first: complex
    second: complex
    outline: tuple

    def local(self, points):
        """The share of the member's length, and the distance to its right."""
        place = (points - self.first) / (self.second - self.first)
        return place.real, -place.imag * abs(self.second - self.first)


def parts(structure, drawings, pen=pens.BASE_LINE):
    """Each drawing with its members. A beam runs through its strips, and a frame may be drawn twice."""
    members = structure.members
    members = cycle(sorted(members, key=lambda m: m.first.x + m.second.x) if structure.is_beam else members)
    for drawing in drawings:
        found = []
        # The plate of a guided support is drawn with a member's pen.
        lines = [(a, b) for ((a, b),) in shapes(drawing, pen) if abs(abs(b - a) - 16) > 1e-6]
        for (first, second), member in zip(lines, members, strict=False):
            curves = shapes(drawing, pens.CURVE)
            own = (c for c in curves if abs(c[0][0] - first) + abs(c[-1][-1] - second) < 1e-6)
            found.append(Part(member, first, second, next(own, ())))
        yield drawing, found


def leader(drawing, box):
    """The point that a label's leader shows, in a list, which is empty if it has none."""
    lines = (shape[0] for shape in shapes(drawing, pens.THIN))
    return [start for start, end in lines if abs(end - box.grown(1.5, 1.5).nearest(start)) < 1e-6]


def read_as(drawing, box, found):
    """The parts to which a reader could take a label to belong, and the point that it speaks of."""
    inks = [traced((*part.outline, (part.second, part.first))) for part in found]
    for start in leader(drawing, box):
        return [part for part, ink in zip(found, inks, strict=True) if abs(ink - start).min() < 3.5], start
    gaps = [gap(box, ink) for ink in inks]
    return [part for part, own in zip(found, gaps, strict=True) if own < min(gaps) + 0.05], box.centre
