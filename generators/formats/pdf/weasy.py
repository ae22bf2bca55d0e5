"""The WeasyPrint engine, which lays pages out in Python and needs Pango from the system."""

import atexit
import contextlib
import gc
import io
import logging
import warnings
from collections.abc import Iterator
from functools import cache, lru_cache
from types import ModuleType
from typing import Any

from ....solver.errors import MissingLibraryError
from ...writing import temporary_failure
from ..fonts import FACES, font_rules
from ..pango import installer
from .outcome import NOWHERE, Pdf, fetch_refusal
from .weasy_shortcuts import shortcuts


@cache
def load() -> ModuleType:
    try:
        # On failure WeasyPrint prints advice of its own, which would bury ours.
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings():
            # The documents bring their own fonts, so a system with none does no harm.
            warnings.filterwarnings("ignore", "No fonts configured")
            import weasyprint
    except OSError:
        raise MissingLibraryError(
            "WeasyPrint needs the Pango libraries, which are not installed. Install them with:\n"
            f"{installer().advice}\n"
            "Or use the other engine, which needs none: --engine plutoprint"
        ) from None
    return weasyprint


def _fetcher(refused: list[str]) -> Any:
    """Inside an SVG the error is swallowed, and the picture left out, so each refusal is also noted."""
    fonts = {face.path.as_uri() for face in FACES}

    class OwnFilesOnly(load().URLFetcher):
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url not in fonts and not url.startswith("data:"):
                refused.append(url)
                raise ValueError(url)
            return super().fetch(url, headers)

    return OwnFilesOnly(allowed_protocols={"data", "file"}, fail_on_errors=True)


@cache
def _fonts() -> Any:
    """One set of fonts serves every document in a process."""
    configuration = load().text.fonts.FontConfiguration

    class LastingFonts(configuration):
        def __del__(self) -> None:
            """It would run too late in the interpreter's shutdown, or never; `atexit` is called in time."""

    fonts = LastingFonts()
    atexit.register(configuration.__del__, fonts)  # removes WeasyPrint's copies of the font files
    return fonts


@lru_cache(maxsize=4)
def _styles(css: str) -> Any:
    rules = font_rules(lambda face: face.path.as_uri())
    return load().CSS(
        string=f"{rules}\n{css}", base_url=NOWHERE, font_config=_fonts(), url_fetcher=_fetcher([])
    )


@contextlib.contextmanager
def _collector_paused() -> Iterator[None]:
    """Layout makes millions of objects that all live until it ends, so scanning them is wasted time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@contextlib.contextmanager
def _unprintable() -> Iterator[list[str]]:
    """The characters that WeasyPrint finds in no font, which it tells only to its log."""
    found: list[str] = []

    def note(record: logging.LogRecord) -> bool:
        is_missing = str(record.msg).startswith(".notdef")
        if is_missing and isinstance(record.args, tuple):
            found.append(str(record.args[0]))
        return not is_missing

    logger = logging.getLogger("weasyprint")
    logger.addFilter(note)
    try:
        yield found
    finally:
        logger.removeFilter(note)


@_collector_paused()
def typeset(html: str, css: str) -> Pdf:
    engine, refused = load(), []
    try:
        with _unprintable() as missing, shortcuts(engine, html, css):
            page = engine.HTML(string=html, base_url=NOWHERE, url_fetcher=_fetcher(refused))
            content = page.write_pdf(stylesheets=[_styles(css)], font_config=_fonts())
    except OSError as error:
        # WeasyPrint would take its half-written copy of a font for a whole one.
        _fonts.cache_clear()
        _styles.cache_clear()
        raise temporary_failure(error) from None
    except engine.urls.FatalURLFetchingError as error:
        raise fetch_refusal(refused[0] if refused else error) from None
    if refused:
        raise fetch_refusal(refused[0])
    return Pdf(content, "".join(dict.fromkeys(missing)))
