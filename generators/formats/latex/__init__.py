"""Documents as LaTeX to edit: a .tex file, with its figures as PDF files beside it."""

import textwrap
from pathlib import Path

from ...layout.document import Document
from ...notation.latex_text import declarations, escaped
from ...prose.templating import Templates
from .equations import displays
from .graphics import Graphics
from .tabular import tabular

_SOURCE_COLUMNS = 100


def latex_files(
    document: Document, templates: Templates, path: Path, engine: str | None = None
) -> dict[Path, bytes]:
    """The source and every file that it includes. `document` must come from a `LatexPrinter`.

    The PDF `engine` is needed only to convert an SVG logo.
    """
    graphics = Graphics(path, engine)
    values = {
        "document": document,
        "logo": graphics.logo(document.heading.logo) if document.heading and document.heading.logo else "",
        "figure_file": graphics.figure,
        "displays": displays,
        "tabular": tabular,
        "escaped": escaped,
        "wrapped": _wrapped,
    }
    # The preamble declares the characters that the rest turns out to use.
    draft = templates.render("sheet.tex.j2", characters={}, **values)
    source = templates.render("sheet.tex.j2", characters=declarations(draft), **values)
    return {**graphics.files, path: f"{source.strip()}\n".encode()}


def _wrapped(markup: str) -> str:
    return textwrap.fill(markup, _SOURCE_COLUMNS, break_long_words=False, break_on_hyphens=False)
