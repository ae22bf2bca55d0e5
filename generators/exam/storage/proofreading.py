"""Check a PDF or Moodle file that has no digest, by the paper codes and the answers that it shows."""

import io
import logging
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any
from xml.etree import ElementTree

from pypdf import PageObject, PdfReader

from ..draws.papers import Paper

_PRODUCERS = ("WeasyPrint", "cairo", "pypdf")  # PlutoPrint writes through cairo


def reads_rightly(name: str, content: bytes, papers: Sequence[Paper]) -> bool:
    """`papers` are those that the file is about."""
    try:
        if name.endswith(".xml"):
            return _has_questions(content, papers)
        with _quiet():
            reader = PdfReader(io.BytesIO(content), strict=True)
            if name == "papers.pdf":
                return _has_papers(reader, papers)
            answers = () if name.startswith("papers/") else _answers(papers)
            return _shows(reader.pages, [*(paper.code for paper in papers), *answers])
    except Exception:  # a parser may fail in any way on a broken file
        return False


def has_been_saved_again(pdf: bytes) -> bool:
    """An editor either adds its changes after the end, or writes the file afresh under its own name."""
    with _quiet():
        facts = PdfReader(io.BytesIO(pdf)).metadata
    return pdf.count(b"%%EOF") > 1 or not str(facts and facts.producer).startswith(_PRODUCERS)


def _answers(papers: Iterable[Paper]) -> Iterator[str]:
    return (a.shown().printed for paper in papers for variant in paper.variants for a in variant.answers)


def _shows(pages: Iterable[PageObject], words: Iterable[str]) -> bool:
    """Reading is slow, so it stops at the page where the last word is found."""
    wanted = set(map(_unspaced, words))
    for page in pages:
        text = _unspaced(page.extract_text())
        wanted = {word for word in wanted if word not in text}
        if not wanted:
            return True
    return False


def _unspaced(text: str) -> str:
    return "".join(text.split())


def _has_papers(reader: PdfReader, papers: Sequence[Paper]) -> bool:
    bookmarks: list[Any] = reader.outline
    starts = [reader.get_destination_page_number(bookmark) for bookmark in bookmarks]
    return len(starts) == len(papers) and all(
        _shows(reader.pages[start:end], [paper.code])
        for paper, start, end in zip(papers, starts, [*starts[1:], None], strict=True)
    )


def _has_questions(xml: bytes, papers: Sequence[Paper]) -> bool:
    """They go by question, and within it by paper."""
    questions = ElementTree.fromstring(xml).findall("question[@type='cloze']")
    if not all(paper.variants for paper in papers):
        return bool(questions)
    variants = [variant for row in zip(*(paper.variants for paper in papers), strict=True) for variant in row]
    return len(questions) == len(variants) and all(
        f"={answer.precise()}:{answer.tolerance}#" in question.findtext("questiontext/text", "")
        for question, variant in zip(questions, variants, strict=True)
        for answer in variant.answers
    )


@contextmanager
def _quiet() -> Iterator[None]:
    """pypdf logs what it finds amiss, and the user is told in plainer words."""
    logger = logging.getLogger("pypdf")
    level = logger.level
    logger.setLevel(logging.CRITICAL)
    try:
        yield
    finally:
        logger.setLevel(level)
