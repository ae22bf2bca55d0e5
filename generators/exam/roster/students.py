"""From a roster's rows to its students."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from ....solver.reading import limits
from ....solver.reading.faults import Faults, quoted, refusal
from ....solver.words import listed
from ..model import Student
from .columns import Columns, bare, cell, find_columns, is_test_student
from .grids import Grid, grids_in

_SUMMARY = re.compile(r"(total|average|overallaverage|mean|count|numberofstudents)(students)?\d*|\d+students")
_CANVAS_ROWS = ("pointspossible", "manualposting")


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    notes: tuple[str, ...] = ()  # how the file was understood
    warnings: tuple[str, ...] = ()


def numbered_roster(count: int) -> Roster:
    if not 1 <= count <= limits.STUDENTS:
        raise refusal(f"There cannot be {count} papers.", f"Ask for 1 to {limits.STUDENTS}.")
    return Roster(tuple(Student(f"{number:03}") for number in range(1, count + 1)))


def read_roster(path: Path, id_column: str | None = None, name_columns: Sequence[str] = ()) -> Roster:
    """The students in the order listed. Raises InputError with every row that is at fault."""
    faults = Faults(str(path))
    grid, columns = _best(list(grids_in(path, faults)), id_column, name_columns, faults)
    if grid.broken_at:
        remedy = 'Close it, or write "" for a quotation mark inside a value.'
        faults.add(grid.broken_at, "A quotation mark in this row is not closed properly.", remedy)
    rows = grid.rows[columns.first_row :]
    skipped = [str(line) for line, row in rows if not _is_student(row, columns)]
    students = tuple(_students([pair for pair in rows if _is_student(pair[1], columns)], columns, faults))
    if not students and not len(faults):
        faults.add(None, "The roster has no students.", "List one to a row, under the headings.")
    if len(students) > limits.STUDENTS:
        faults.add(None, f"The roster passes the limit of {limits.STUDENTS} students.", "Split the class.")
    faults.raise_any()
    names = listed(map(columns.label, columns.names)) if columns.names else "no column (see --name-column)"
    notes = [f"{path}: ids from {columns.label(columns.id)}, names from {names}."]
    if skipped:
        notes.append(f"{path}: not students, and left out: row{'s' * (len(skipped) > 1)} {listed(skipped)}.")
    return Roster(
        students, tuple(notes), tuple(f"{path}: {doubt}" for doubt in _doubts(students, grid, columns))
    )


def _doubts(students: Sequence[Student], grid: Grid, columns: Columns) -> Iterator[str]:
    if columns.names and (nameless := [student.id for student in students if not student.name]):
        yield f"These have no name: {', '.join(nameless)}."
    accented = next((student.name for student in students if not student.name.isascii()), None)
    if grid.is_guessed and accented:
        yield f"It was read as Windows-1252. If {quoted(accented)} is misspelt, save it as CSV in UTF-8."


def _best(
    grids: Sequence[Grid], id_column: str | None, name_columns: Sequence[str], faults: Faults
) -> tuple[Grid, Columns]:
    found = [(grid, columns) for grid in grids if (columns := find_columns(grid, id_column, name_columns))]
    if found:
        return max(
            found, key=lambda pair: (bool(pair[1].names), len(pair[0].rows[pair[1].first_row - 1][1]) > 1)
        )
    tops = [pair for grid in grids for pair in grid.rows[:10]]
    if not tops:
        faults.stop(None, "The roster is empty.", "Give it the headings 'id,name', and a student to a row.")
    line, row = max(tops, key=lambda pair: sum(map(bool, pair[1])))
    wanted = [quoted(column) for column in (id_column, *name_columns) if column]
    cause = f"No row of headings has {listed(wanted)}." if wanted else "No heading names a column of ids."
    if wanted and not id_column:
        cause = f"No row of headings has both {listed(wanted)} and a known heading for ids."
    remedy = "Name the columns with --id-column and --name-column, by heading or by number."
    return faults.stop(line, f"{cause} This row has: {', '.join(map(quoted, row[:12]))}.", remedy)


def _is_student(row: Sequence[str], columns: Columns) -> bool:
    key, names = cell(row, columns.id), [cell(row, column) for column in columns.names]
    ids = [key, *(cell(row, column) for column in columns.other_ids)]
    filled = [bare(text) for text in row if text]
    if any(text.endswith("_previewuser") for text in ids) or (columns.is_canvas and is_test_student(row)):
        return False
    if tuple(row) == columns.headings or filled[0] in _CANVAS_ROWS:
        return False
    is_summary = _SUMMARY.fullmatch(filled[0]) and (not key or len(filled) <= 2)
    # A remark under the list, such as the date of printing, has a row to itself and is not like an id.
    is_remark = names and len(filled) == 1 and (" " in key or not filled[0])
    return any((*ids, *names)) and not is_summary and not is_remark


def _students(
    rows: Sequence[tuple[int, Sequence[str]]], columns: Columns, faults: Faults
) -> Iterator[Student]:
    lines: dict[str, int] = {}
    for line, row in rows:
        student = Student(_id(cell(row, columns.id)), _name(row, columns))
        if fault := _fault(student, row, columns, lines.get(student.id)):
            faults.add(line, f"Row {line} {fault[0]}.", fault[1])
        else:
            lines[student.id] = line
            yield student


def _id(text: str) -> str:
    """Without the marks by which spreadsheets keep leading zeros, or the # that Brightspace adds."""
    kept = re.fullmatch(r"""="(.*)"|['#](\w+)""", text)
    return kept[1] or kept[2] or "" if kept else text


def _name(row: Sequence[str], columns: Columns) -> str:
    parts = [cell(row, column) for column in columns.names]
    if columns.is_canvas and len(parts) == 1 and parts[0].count(",") == 1:
        parts = [part.strip() for part in reversed(parts[0].split(","))]
    return " ".join(filter(None, parts))


def _fault(
    student: Student, row: Sequence[str], columns: Columns, first: int | None
) -> tuple[str, str] | None:
    if (
        columns.headings
        and any(row[len(columns.headings) :])
        and len(columns.headings) <= 1 + len(columns.names)
    ):
        return "has more values than there are headings", "Put a name that holds a comma in quotes."
    if not student.id:
        whose = f" for {quoted(student.name)}" if student.name else ""
        remedy = "Fill it in, or choose another column with --id-column."
        return f"is missing the id{whose} in {columns.label(columns.id)}", remedy
    if first:
        return f"repeats the id {quoted(student.id)} of row {first}", "Give every student an id of their own."
    if re.fullmatch(r"\d[.,]\d+E\+\d+", student.id, re.IGNORECASE):
        remedy = "Export the roster again, with that column formatted as text."
        return f"has the id {quoted(student.id)}, which a spreadsheet has rounded", remedy
    if len(student.id) > limits.ID_CHARACTERS or len(student.name) > limits.NAME_CHARACTERS:
        most = f"{limits.ID_CHARACTERS} characters for an id or {limits.NAME_CHARACTERS} for a name"
        return f"passes the limit of {most}", "Shorten it."
    return None
