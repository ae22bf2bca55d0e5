"""HTML to PDF, by either of two engines, which may read the package's fonts and nothing else.

WeasyPrint is the default, but needs Pango from the system. PlutoPrint is many times faster and brings its
own libraries. Each has a module here with the same two functions: `load`, which raises MissingLibraryError
if the engine cannot run, and `typeset`.
"""

import os
import re
from collections.abc import Callable
from typing import Literal, get_args

from ....solver.errors import Fault, InputError, MissingLibraryError
from ..pango import installer
from . import pluto, weasy
from .outcome import Pdf

__all__ = ["ENGINES", "Engine", "Pdf", "chosen_engine", "known_engine", "to_pdf"]

Engine = Literal["weasyprint", "plutoprint"]
ENGINES: tuple[Engine, ...] = get_args(Engine)

_MODULES = {"weasyprint": weasy, "plutoprint": pluto}
_VARIABLE = "HCROSS_DOC_ENGINE"


def known_engine(name: str | None) -> Engine | None:
    """The engine that is named, here or else in the environment."""
    wanted = name or os.environ.get(_VARIABLE)
    if not wanted:
        return None
    for engine in ENGINES:
        if engine == str(wanted).lower():
            return engine
    cause = f"There is no PDF engine '{wanted}'{'' if name else f', which {_VARIABLE} names'}."
    raise InputError(Fault(cause, f"Use one of: {', '.join(ENGINES)}."))


def chosen_engine(name: str | None, tell: Callable[[str], object]) -> Engine:
    """An engine that can run. One that is named has no stand-in; otherwise `tell` hears of a change."""
    if engine := known_engine(name):
        _MODULES[engine].load()
        return engine
    if _can_run("weasyprint"):
        return "weasyprint"
    if _can_run("plutoprint"):
        tell("Pango is not installed, so the PDF engine is PlutoPrint, as with --engine plutoprint.")
        return "plutoprint"
    raise MissingLibraryError(
        f"A PDF needs PlutoPrint or the Pango libraries. Install the first with:\n  {pluto.INSTALL}\n"
        f"or the second with:\n{installer().advice}\n"
        "A solution sheet can also be written as HTML, which needs neither: -o sheet.html"
    )


def _can_run(engine: Engine) -> bool:
    try:
        _MODULES[engine].load()
    except MissingLibraryError:
        return False
    return True


def to_pdf(html: str, css: str, engine: Engine) -> Pdf:
    # Both engines would break a line after the slash of kN/m. A word joiner stops them, and leaves no trace.
    return _MODULES[engine].typeset(re.sub("(\u00a0[A-Za-z·]+/)(?=[a-z])", "\\1\u2060", html), css)
