"""Draws the figures that a working asks for.

A figure is built on a `Canvas` as shapes and labels in points, and matplotlib paints the result.
"""

from collections.abc import Callable
from typing import Any

from ...solver import figures
from .deflected import draw_deflected
from .diagrams import draw_diagram, draw_superimposed
from .drawing import Drawing
from .free_bodies import draw_free_bodies
from .loaded import draw_loaded, draw_sketch
from .superposition import draw_superposition
from .sway import draw_sway

__all__ = ["Drawing", "draw"]

_DRAWERS: dict[type, Callable[[Any], tuple[Drawing, ...]]] = {
    figures.LoadedStructure: draw_loaded,
    figures.Superposition: draw_superposition,
    figures.SwayShape: draw_sway,
    figures.FreeBodies: draw_free_bodies,
    figures.Diagram: draw_diagram,
    figures.Superimposed: draw_superimposed,
    figures.DeflectedShape: draw_deflected,
    figures.LoadSketch: draw_sketch,
}


def draw(request: figures.Figure) -> tuple[Drawing, ...]:
    """The figure as one drawing, or as several between which a page may break."""
    return _DRAWERS[type(request)](request)
