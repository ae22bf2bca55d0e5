"""Gather Cloze questions into the files that Moodle imports, and say how to make a quiz of them."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction

from ....solver.numbers import given
from ....solver.words import listed
from ...notation.plain import TextPrinter
from ...prose.phrasebook import Phrasebook
from ...prose.templating import Templates
from ..definition.model import Cover
from ..storage.manifest import MOODLE, MOODLE_PARTS

_UPLOAD_BYTES = 2_000_000  # PHP's default limit, however a megabyte is counted
_OPENING = b'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n'
_CLOSING = b"\n</quiz>\n"

Entry = tuple[bytes, bytes]  # the element that names a category, and a question in that category


def moodle_files(
    templates: Templates, cover: Cover, marks: Sequence[Fraction], by_paper: Iterable[Sequence[bytes]]
) -> dict[str, bytes]:
    """The whole bank from each paper's Cloze questions, and its parts if a site may refuse the whole."""
    entries: list[Entry] = []
    for number, questions in enumerate(zip(*by_paper, strict=True), start=1):
        name = _category_name(templates, number, marks[number - 1])
        category = templates.render(
            "exam/category.xml.j2", title=cover.heading.title, number=number, name=name
        )
        entries += ((category.encode(), question) for question in questions)
    files = {MOODLE: _quiz(entries)}
    if len(files[MOODLE]) > _UPLOAD_BYTES:
        parts = list(_parts(entries))
        digits = len(str(len(parts)))
        files |= {
            f"{MOODLE_PARTS}/part-{n:0{digits}}.xml": _quiz(part) for n, part in enumerate(parts, start=1)
        }
    return files


def _category_name(templates: Templates, number: int, marks: Fraction) -> str:
    """A random question is worth 1 until the teacher says otherwise, so the name tells its marks."""
    return Phrasebook(TextPrinter(), templates).say("exam_category", number=number, marks=given(marks))


def _quiz(entries: Iterable[Entry]) -> bytes:
    """A category holds the questions that follow it, so each file names its own."""
    elements, current = [], None
    for category, question in entries:
        elements += [question] if category == current else [category, question]
        current = category
    return b"".join([_OPENING, *elements, _CLOSING])


def _parts(entries: Iterable[Entry]) -> Iterator[list[Entry]]:
    part: list[Entry] = []
    for entry in entries:
        if part and len(_quiz([*part, entry])) >= _UPLOAD_BYTES:
            yield part
            part = []
        part.append(entry)
    yield part


def moodle_steps(marks: Sequence[Fraction], parts: int) -> str:
    """What the teacher must do in Moodle, given how many parts the bank was also written in."""
    each = listed(f"{given(one)} for Q{number}" for number, one in enumerate(marks, start=1))
    instead = f"\n     If the site refuses its size, import the {parts} files of {MOODLE_PARTS}/ instead."
    return (
        "To make the quiz in Moodle:\n"
        f'  1. Import {MOODLE} as "Moodle XML format", with "Get category from file" ticked.'
        f"{instead if parts else ''}\n"
        "     Import only once: a second import duplicates the questions.\n"
        "  2. Add one random question from each category to the quiz.\n"
        f"  3. Each is worth 1 until you set its maximum mark: {each}.\n"
        f"  4. Set the quiz's maximum grade to {given(sum(marks))}.\n"
        "Moodle draws for each student separately, so some will share a variant."
    )
