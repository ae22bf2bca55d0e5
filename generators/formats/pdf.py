"""HTML to PDF through WeasyPrint, which may read the package's fonts and nothing else."""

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

from ...solver.errors import Fault, InputError, MissingLibraryError
from ..writing import temporary_failure
from .fonts import FACES, font_rules
from .pango import installer


@cache
def weasyprint() -> ModuleType:
    try:
        # On failure WeasyPrint prints advice of its own, which would bury ours.
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings():
            # The documents bring their own fonts, so a system with none does no harm.
            warnings.filterwarnings("ignore", "No fonts configured")
            import weasyprint
    except OSError:
        raise MissingLibraryError(
            "A PDF needs the Pango libraries, which are not installed. Install them with:\n"
            f"{installer().advice}\n"
            "A solution sheet can also be written as HTML, which needs none: -o sheet.html"
        ) from None
    return weasyprint


@cache
def _fetcher() -> Any:
    fonts = {face.path.as_uri() for face in FACES}

    class OwnFilesOnly(weasyprint().URLFetcher):
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url not in fonts and not url.startswith("data:"):
                raise ValueError(url)
            return super().fetch(url, headers)

    return OwnFilesOnly(allowed_protocols={"data", "file"}, fail_on_errors=True)


@cache
def _fonts() -> Any:
    """One set of fonts serves every document in a process."""
    configuration = weasyprint().text.fonts.FontConfiguration

    class LastingFonts(configuration):
        def __del__(self) -> None:
            """It would run too late in the interpreter's shutdown, or never; `atexit` is called in time."""

    fonts = LastingFonts()
    atexit.register(configuration.__del__, fonts)  # removes WeasyPrint's copies of the font files
    return fonts


@lru_cache(maxsize=4)
def _styles(css: str) -> Any:
    rules = font_rules(lambda face: face.path.as_uri())
    return weasyprint().CSS(
        string=f"{rules}\n{css}", base_url=_NOWHERE, font_config=_fonts(), url_fetcher=_fetcher()
    )


# Relative addresses resolve against this, so that they are refused rather than silently dropped.
_NOWHERE = "file:///"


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
def unprintable() -> Iterator[list[str]]:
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
def to_pdf(html: str, css: str) -> bytes:
    engine = weasyprint()
    try:
        page = engine.HTML(string=html, base_url=_NOWHERE, url_fetcher=_fetcher())
        return page.write_pdf(stylesheets=[_styles(css)], font_config=_fonts())
    except OSError as error:
        # WeasyPrint would take its half-written copy of a font for a whole one.
        _fonts.cache_clear()
        _styles.cache_clear()
        raise temporary_failure(error) from None
    except engine.urls.FatalURLFetchingError as error:
        cause = f"A template or the logo refers to something outside the document ({error})."
        remedy = (
            "Put the file in the templates folder and write {{ asset('NAME') }}, or embed it in the logo."
        )
        raise InputError(Fault(cause, remedy)) from None
