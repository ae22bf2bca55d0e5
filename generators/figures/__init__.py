"""Draws the figures that a working asks for.

Each of the `views` puts `symbols` on a canvas from the `kit`, as shapes and labels in points, and matplotlib
paints the result.
"""

from collections.abc import Callable
from typing import Any

from ...solver.record import figures
from .kit.drawing import Drawing
from .views.deflected import draw_deflected
from .views.diagrams import draw_diagram, draw_superimposed
from .views.free_bodies import draw_free_bodies
from .views.loaded import draw_loaded, draw_sketch
from .views.superposition import draw_superposition
from .views.sway import draw_sway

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
