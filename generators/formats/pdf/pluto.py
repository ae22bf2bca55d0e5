"""The PlutoPrint engine, which lays pages out in C++ and needs nothing from the system."""

import io
import unicodedata
from contextlib import suppress
from functools import cache
from html import unescape
from types import ModuleType
from typing import Any

from ....solver.errors import MissingLibraryError
from ..fonts import FACES, OTHER_SCRIPTS, UPRIGHT, font_rules, lacking_from
from .bookmarks import anchored, with_bookmarks
from .dialect import in_dialect
from .fontconfig import fonts_on_offer
from .outcome import NOWHERE, Pdf, fetch_refusal

INSTALL = "pip install plutoprint"

_BLANK = "<svg xmlns='http://www.w3.org/2000/svg'/>"
_IN_NO_FONT = "\U0010fffd"
_NO_TIME = "2000-01-01T00:00:00Z"  # left to itself it stamps the present, and no two files are the same


@cache
def load() -> ModuleType:
    try:
        import plutoprint
    except (ImportError, OSError):
        raise MissingLibraryError(
            f"The engine PlutoPrint is not installed. Install it with:\n  {INSTALL}\n"
            "Or use the other one: --engine weasyprint"
        ) from None
    return plutoprint


def typeset(html: str, css: str) -> Pdf:
    page, styles = in_dialect(html, css)
    page, headings = anchored(page)
    # A house style may declare one face of a family, and rely on our declarations for the rest.
    is_declared = not _fonts_are_installed() or "@font-face" in styles or "@font-face" in page
    content = _laid_out(page, _font_rules() + styles if is_declared else styles)
    foreign = lacking_from(OTHER_SCRIPTS, lacking_from(UPRIGHT, unescape(page)))
    return Pdf(with_bookmarks(content, headings), _unprintable(foreign, content))


def _font_rules() -> str:
    return font_rules(lambda face: face.path.as_uri())


@cache
def _fonts_are_installed() -> bool:
    """Whether a page that declares no fonts now comes out just as one that does."""
    trial = "".join(f'<p style="font: {face.style} {face.weight} 9pt {face.family}">Ag' for face in FACES)
    with suppress(OSError, UnicodeError), fonts_on_offer():
        return _laid_out(trial, "") == _laid_out(trial, _font_rules())
    return False


@cache
def _fonts() -> dict[str, Any]:
    return {face.path.as_uri(): load().ResourceData(face.path.read_bytes(), "font/ttf") for face in FACES}


@cache
def _fetcher_class() -> type:
    class OwnFilesOnly(load().ResourceFetcher):
        """It is not asked for data: addresses. An exception would only be printed, so it keeps a list."""

        def __init__(self) -> None:
            self.refused: list[str] = []

        def fetch_url(self, url: str) -> Any:
            if url in _fonts():
                return _fonts()[url]
            self.refused.append(url)
            return load().ResourceData(_BLANK, "image/svg+xml")

    return OwnFilesOnly


def _book(html: str, css: str, fetcher: Any) -> Any:
    book = load().Book()
    book.custom_resource_fetcher = fetcher
    # Inside the page, since its `user_style` would overrule even a style attribute.
    styles = css.replace("</", "<\\/")
    book.load_html(f"<!DOCTYPE html><style>{styles}</style>{html}", base_url=NOWHERE)
    return book


def _laid_out(html: str, css: str) -> bytes:
    fetcher, stream = _fetcher_class()(), io.BytesIO()
    book = _book(html, css, fetcher)
    try:
        book.set_metadata(load().PDF_METADATA_CREATION_DATE, _NO_TIME)
        book.write_to_pdf_stream(stream)
    finally:
        del book  # one that a traceback kept until Python's shutdown would crash it
    if fetcher.refused:
        raise fetch_refusal(fetcher.refused[0])
    return stream.getvalue()


def _unprintable(foreign: str, pdf: bytes) -> str:
    """PlutoPrint does not say what it could not print. The cheapest test goes first, and is mostly enough."""
    suspects = [each for each in foreign if unicodedata.category(each)[0] != "Z" and not _system_has(each)]
    if not suspects:
        return ""
    from pypdf import PdfReader

    # A template may have brought a font of its own.
    printed = "".join(page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages)
    return "".join(each for each in suspects if each not in printed)


@cache
def _system_has(character: str) -> bool:
    return _picture_of(character) != _picture_of(_IN_NO_FONT)


def _picture_of(character: str) -> bytes:
    """The bar after it shows its width, since the mark for a missing character may be a blank."""
    canvas = load().ImageCanvas(64, 32)
    css = f"{_font_rules()} body {{ margin: 0; font: 20px {FACES[0].family}; }}"
    _book(f"<p style='margin: 0'>&#{ord(character)};|", css, _fetcher_class()()).render_document(canvas)
    return bytes(canvas.get_data())
