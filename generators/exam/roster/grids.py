"""From a roster's file to rows of text."""

import csv
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import Any

from ....solver.errors import InputError
from ....solver.reading import limits
from ....solver.reading.characters import visible
from ....solver.reading.decoding import decode, read_bytes
from ....solver.reading.faults import Faults

_SEPARATORS = ",\t;|:"
_MOST_COLUMNS = 1_000
_MOST_SHEETS = 20
_UNPACKED_BYTES = 5 * limits.ROSTER_BYTES
_SAVE_AS = "Save it as .xlsx, or as CSV in UTF-8."


@dataclass(frozen=True)
class Grid:
    """One way to see the file: a sheet of a workbook, or text split at one separator."""

    rows: tuple[tuple[int, tuple[str, ...]], ...]  # each with its line; blank ones are left out
    broken_at: int | None = None  # the line whose quotation marks stopped the reading
    is_guessed: bool = False  # the file is not in Unicode, and so does not say what its letters are


def grids_in(path: Path, faults: Faults) -> Iterator[Grid]:
    data = read_bytes(path, limits.ROSTER_BYTES)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        faults.stop(None, "This is an old Excel file, or one with a password.", _SAVE_AS)
    if data.startswith(b"PK\x03\x04"):
        yield from _sheets(data, faults)
        return
    if max(data.count(b"\n"), data.count(b"\r")) > limits.ROSTER_ROWS:
        _refuse_length(faults)
    text = decode(data, faults.file)
    is_guessed = b"\0" not in data and data.decode(errors="ignore").encode() != data
    declared = re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE)
    for separator in declared[1] if declared else _SEPARATORS:
        if separator in text or separator == ",":
            grid = _split(text[declared.end() - 1 :] if declared else text, separator)
            yield replace(grid, is_guessed=is_guessed)


def _refuse_length(faults: Faults) -> None:
    faults.stop(None, f"The roster passes the limit of {limits.ROSTER_ROWS} rows.", "List only this class.")


def _split(text: str, separator: str) -> Grid:
    # Spaces after a closing quotation mark are harmless, but a strict reader would refuse them.
    text = re.sub(f'(?<=[^"{re.escape(separator)}\n])" ++(?={re.escape(separator)}|$)', '"', text, flags=re.M)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    rows, line = [], 1
    try:
        for row in reader:
            if any(cells := tuple(map(_tidied, row[:_MOST_COLUMNS]))):
                rows.append((line, cells))
            line = reader.line_num + 1
    except csv.Error:
        return Grid(tuple(rows), line)
    return Grid(tuple(rows))


def _tidied(text: str) -> str:
    printable = re.sub("[\0-\x1f\x7f-\x9f\ufffe\uffff]", " ", visible(text))
    return unicodedata.normalize("NFC", " ".join(printable.split()))


def _sheets(data: bytes, faults: Faults) -> list[Grid]:
    import openpyxl  # slow to import, and most rosters are text

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(part.file_size for part in archive.infolist()) > _UNPACKED_BYTES:
                faults.stop(None, "The workbook is too large to be a roster.", "Save the class list alone.")
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are not used
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            shown = (sheet for sheet in book.worksheets if sheet.sheet_state == "visible")
            return [_sheet(sheet, faults) for sheet in islice(shown, _MOST_SHEETS)]
    except InputError:
        raise
    except Exception:  # openpyxl has no one error for a damaged file
        faults.stop(None, "This is not an Excel workbook that can be read.", _SAVE_AS)


def _sheet(sheet: Any, faults: Faults) -> Grid:
    sheet.reset_dimensions()  # some programs record the wrong size
    rows = []
    for line, row in enumerate(sheet.iter_rows(), start=1):
        if any(cells := tuple(_tidied(_shown(cell)) for cell in row[:_MOST_COLUMNS])):
            if line > limits.ROSTER_ROWS:
                _refuse_length(faults)
            rows.append((line, cells))
    return Grid(tuple(rows))


def _shown(cell: Any) -> str:
    """A cell as the spreadsheet shows it, with the leading zeros that only its format holds."""
    value = cell.value
    if isinstance(value, int | float) and not isinstance(value, bool) and float(value).is_integer():
        zeros = re.fullmatch("0+", cell.number_format or "")
        return str(int(value)).zfill(len(zeros[0]) if zeros else 0)
    return "" if value is None else str(value)
