"""Write a solution sheet or a tutorial in the format that the file's ending asks for."""

import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import get_args

from ..solver.errors import Fault, InputError
from ..solver.reading import Heading
from ..solver.solution import Solution
from .formats.fonts import font_warning
from .formats.html import bare_html, self_contained, stylesheet
from .formats.latex import latex_files
from .formats.pdf import Engine, chosen_engine, known_engine, to_pdf
from .layout.document import Document, Show, compose
from .notation.html import HtmlPrinter
from .notation.latex import LatexPrinter
from .notation.textbook import TextbookPrinter
from .prose.phrasebook import Phrasebook
from .prose.templating import Templates, templates_in
from .writing import write_atomically


@dataclass(frozen=True)
class SheetRequest:
    """What is to be made, whatever the format."""

    solutions: Sequence[Solution]
    heading: Heading | None
    show: Show
    templates: Templates
    engine: Engine | None = None
    warn: Callable[[str], object] = warnings.warn

    def composed(self, printer: TextbookPrinter, describes: bool = True) -> Document:
        phrases = Phrasebook(printer, self.templates, describes=describes)
        return compose(phrases, self.solutions, self.heading, self.show)


def _html(request: SheetRequest, path: Path) -> Mapping[Path, bytes]:
    return {path: standalone_html(request).encode()}


def standalone_html(request: SheetRequest) -> str:
    return self_contained(bare_html(request.composed(HtmlPrinter()), request.templates), request.templates)


def _pdf(request: SheetRequest, path: Path) -> Mapping[Path, bytes]:
    engine = chosen_engine(request.engine, request.warn)
    html = bare_html(request.composed(HtmlPrinter(), describes=False), request.templates)
    pdf = to_pdf(html, stylesheet(request.templates), engine)
    if pdf.unprintable:
        request.warn(font_warning(pdf.unprintable, str(path)))
    return {path: pdf.content}


def _tex(request: SheetRequest, path: Path) -> Mapping[Path, bytes]:
    return latex_files(request.composed(LatexPrinter()), request.templates, path, request.engine)


# A format gives the content of every file that it needs, and none is written until all are ready.
FORMATS: Mapping[str, Callable[[SheetRequest, Path], Mapping[Path, bytes]]] = {
    ".pdf": _pdf,
    ".html": _html,
    ".tex": _tex,
}


def write_sheet(
    solutions: Solution | Sequence[Solution],
    path: str | Path,
    *,
    show: Show = "solutions",
    heading: Heading | None = None,
    templates: str | Path | None = None,
    engine: Engine | None = None,
    inputs: Iterable[str | Path] = (),
    warn: Callable[[str], object] = warnings.warn,
) -> Path:
    """Write one solution, or several as a numbered tutorial, as .pdf, .html or .tex.

    It refuses to write over the logo, a template or any of `inputs`. `warn` is told of lost characters, and
    when PlutoPrint stands in for the default `engine`.
    """
    path = Path(path)
    solutions = [solutions] if isinstance(solutions, Solution) else list(solutions)
    if path.suffix.lower() not in FORMATS:
        remedy = f"End it with one of: {', '.join(FORMATS)}."
        raise InputError(
            Fault("The name of the output does not say what format to write.", remedy, str(path))
        )
    if show not in get_args(Show):
        raise InputError(Fault(f"There is no '{show}' to show.", f"Use one of: {', '.join(get_args(Show))}."))
    if not solutions:
        raise InputError(Fault("There are no problems to write.", "Give at least one solution."))
    remarks: list[str] = []  # they wait until the file is written, since a warning may be made an error
    request = SheetRequest(
        solutions, heading, show, templates_in(templates), known_engine(engine), remarks.append
    )
    files = FORMATS[path.suffix.lower()](request, path)
    logos = [heading.logo] if heading and heading.logo else []
    write_atomically(files, [*inputs, *logos, *request.templates.files_read])
    for remark in remarks:
        warn(remark)
    return path
