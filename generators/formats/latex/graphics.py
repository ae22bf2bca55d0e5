"""The files that a .tex file includes, under names that every TeX accepts."""

import hashlib
import re
from pathlib import Path
from typing import TYPE_CHECKING

from ....solver.errors import MissingLibraryError
from ...prose.templating import data_address
from ..pdf import chosen_engine, to_pdf

if TYPE_CHECKING:
    from ...figures import Drawing

_LONGEST_STEM = 40
# The room that the heading gives a logo, as a page.
_LOGO_PAGE = """
@page { size: 70mm 16mm; margin: 0; }
body { margin: 0; }
img { display: block; width: 70mm; height: 16mm; object-fit: contain; }
"""


class Graphics:
    """Gathers the files beside one .tex file, and gives the name by which it includes each."""

    def __init__(self, source: Path, engine: str | None = None) -> None:
        self._engine = engine
        self.files: dict[Path, bytes] = {}
        self._folder, self._stem = source.parent, _safe_stem(source.stem)
        self._figures: dict[int, str] = {}

    def figure(self, drawing: "Drawing") -> str:
        if id(drawing) not in self._figures:
            name = f"figure-{len(self._figures) + 1:02}.pdf"
            self._figures[id(drawing)] = self._add(name, drawing.render("pdf"))
        return self._figures[id(drawing)]

    def logo(self, path: Path) -> str:
        if path.suffix.lower() == ".svg":
            return self._add("logo.pdf", _svg_as_pdf(path, self._engine))
        return self._add(f"logo{path.suffix.lower()}", path.read_bytes())

    def _add(self, ending: str, content: bytes) -> str:
        name = f"{self._stem}-{ending}"
        self.files[self._folder / name] = content
        return name


def _safe_stem(stem: str) -> str:
    """A stem that had to change gains a digest, so that two sheets in a folder never share a figure."""
    safe = "-".join(re.findall("[A-Za-z0-9_]+", stem))[:_LONGEST_STEM]
    digest = hashlib.sha256(stem.encode(errors="backslashreplace")).hexdigest()[:6]
    return stem if safe == stem else f"{safe or 'sheet'}-{digest}"


def _svg_as_pdf(path: Path, wanted: str | None) -> bytes:
    try:
        engine = chosen_engine(wanted, tell=lambda _: None)  # which one converts a logo is not worth a line
    except MissingLibraryError as error:
        raise MissingLibraryError(
            f"LaTeX cannot read an SVG logo. Save it as PNG or JPEG, or let it be converted to PDF.\n{error}"
        ) from None
    return to_pdf(f'<img src="{data_address(path)}">', _LOGO_PAGE, engine).content
