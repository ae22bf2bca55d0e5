"""Tell a roster's students from the other rows that exports and people add."""

import re
from collections.abc import Sequence
from typing import Literal

from .columns import Columns, bare, cell, is_test_student

# A "guessed" row only looks as if it is not a student, and "staff" are participants who have no id.
RowKind = Literal["student", "other", "guessed", "staff"]

_CANVAS_ROWS = ("pointspossible", "manualposting")
_LABEL = re.compile(
    r"((grand |class |overall )?(totals?|average|mean|count)( students)?|(number|no\.?) of students)\b[\W\d]*"
    r"|\d+ students|(printed|generated|exported|downloaded|updated)\b.*|(date|page)\b[\W\d]*(of \d+)?",
    re.IGNORECASE,
)
_DATE = re.compile(r"\d{1,4}([-/.])\d\d?\1\d{2,4}\b.*")


def row_kind(row: Sequence[str], columns: Columns) -> RowKind:
    if _is_furniture(row, columns):
        return "other"
    key = cell(row, columns.id)
    name = " ".join(filter(None, (cell(row, column) for column in columns.names)))
    filled = [text for text in row if text]
    if key and _is_plausible(name) and not (name == filled[0] and _LABEL.fullmatch(name)):
        return "student"
    if columns.is_participants and not key and any(cell(row, column) for column in columns.other_ids):
        return "staff"
    is_nobody = not any((key, name, *(cell(row, column) for column in columns.other_ids)))
    is_remark = bool(columns.names) and filled == [key] and _is_sentence(key)
    is_dated = _DATE.fullmatch(name) and not re.search(r"\d", key)
    return "guessed" if is_nobody or is_remark or is_dated or _LABEL.fullmatch(filled[0]) else "student"


def _is_furniture(row: Sequence[str], columns: Columns) -> bool:
    """A preview account, one of Canvas's own rows, the headings again, or a ruled line."""
    ids = (cell(row, column) for column in (columns.id, *columns.other_ids))
    words = [word for word in map(bare, row) if word]
    if any(text.endswith("_previewuser") for text in ids) or (columns.is_canvas and is_test_student(row)):
        return True
    return tuple(row) == columns.headings or not words or words[0] in _CANVAS_ROWS


def _is_plausible(name: str) -> bool:
    """Counts and dates, as in "25 students" and "12 May", start with a digit."""
    return any(map(str.isalpha, name)) and not name[0].isdigit() and not re.search(r"\b\d{4}\b", name)


def _is_sentence(text: str) -> bool:
    """An id may hold a space, as "S 002" does, but not several words in small letters."""
    return sum(word.isalpha() and not word.isupper() for word in text.replace(":", " ").split()) > 1
