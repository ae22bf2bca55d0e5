"""From YAML or JSON text to trees, with syntax errors put into plain words."""

import re

from yaml import MarkedYAMLError

from ...errors import InputError
from .. import limits
from ..faults import Faults, quoted
from .characters import SPACES
from .composer import Composer
from .decoding import clean
from .dialect import PROBLEM_FILES, Dialect
from .scanner import TOO_DEEP, ForgivingParser
from .tree import Node

_MARGIN = re.compile(f"^[ {SPACES}]*+(?:-[ {SPACES}]+)?", re.MULTILINE)
_FENCE = re.compile(r"^```\w* *$", re.MULTILINE)
_JSON_COMMENT = re.compile(r"^[ \t]*+//.*", re.MULTILINE)
_TAB_WIDTHS = (4, 8, 2)

_ALIGN = "Keys that belong together must start in the same column."
_BRACKETS = "Check that the brackets pair up, and that a comma stands between the values."

# Words in PyYAML's message; the cause; the remedy; whether to give the line where the construct began.
_EXPLANATIONS = (
    (TOO_DEEP, f"The nesting passes the limit of {limits.NESTING} levels.", "Check the brackets.", False),
    ("flow mapping", "A '{' on this line is not closed, or a comma is missing after it.", _BRACKETS, True),
    ("flow sequence", "A '[' on this line is not closed, or a comma is missing after it.", _BRACKETS, True),
    ("flow node", "A value is missing between brackets, or they are not closed.", _BRACKETS, False),
    ("quoted scalar", "A quotation mark on this line is not closed.", "Close it, or remove it.", True),
    (
        "simple key",
        "This line has no colon.",
        "Write 'key: value', or indent it to continue the line above.",
        True,
    ),
    (
        "mapping values",
        "A key stands where a value should be.",
        f"{_ALIGN} Several on one line need braces, like {{point: 40, at: 3}}.",
        False,
    ),
    (
        "sequence entries",
        "A dash cannot start a list here.",
        "Put each '- ' at the start of its own line.",
        False,
    ),
    ("found '}'", "This '}' closes nothing.", _BRACKETS, False),
    ("found ']'", "This ']' closes nothing.", _BRACKETS, False),
    ("found ','", "A comma stands outside any brackets.", "Remove it, or put the list in [ ].", False),
    ("<block end>", "This line does not fit with those above it.", f"Check its brackets. {_ALIGN}", False),
    (
        "<document start>",
        "This line does not fit with those above it.",
        f"Check its brackets. {_ALIGN}",
        False,
    ),
)


def parse_documents(text: str, faults: Faults, dialect: Dialect = PROBLEM_FILES) -> tuple[Node, ...]:
    """The tree of each document in a text; there is at least one.

    A fault that spoils one value goes into `faults` and leaves a `Broken` node. Others are raised.
    """
    if len(text) > limits.FILE_BYTES:
        faults.stop(
            None, f"The text is larger than the limit of {limits.FILE_BYTES // 1000} kB.", "Shorten it."
        )
    text = _FENCE.sub("", clean(text, faults.file))
    if text.lstrip().startswith(("{", "//")):
        text = _JSON_COMMENT.sub("", text)
    errors = []
    # Where tabs and spaces are mixed, the editor's tab width is the one at which the lines fit together.
    for width in _TAB_WIDTHS if _mixes_tabs(text) else _TAB_WIDTHS[:1]:
        found = Faults(faults.file)
        try:
            documents = _compose(_with_spaces(text, width), found, dialect)
        except MarkedYAMLError as error:
            errors.append(error)
            continue
        faults.extend(found)
        if not documents:
            faults.stop(1, "The file is empty.", dialect.if_empty)
        return documents
    furthest = max(errors, key=lambda error: _line(error.problem_mark))
    return faults.stop(*_explained(furthest, text, dialect))


def parse_tree(text: str, faults: Faults, dialect: Dialect = PROBLEM_FILES) -> Node:
    """The tree of a text that holds one document."""
    first, *others = parse_documents(text, faults, dialect)
    if others:
        remedy = (
            "Remove the '---' above it, or give the file to 'hcross-doc sheet' if each part is a problem."
        )
        faults.stop(others[0].line, "A second document starts here, and only one is expected.", remedy)
    return first


def _mixes_tabs(text: str) -> bool:
    margins = "".join(_MARGIN.findall(text))
    return "\t" in margins and (" " in margins or "-" in margins)


def _with_spaces(text: str, tab_width: int) -> str:
    return _MARGIN.sub(lambda margin: re.sub("[^-]", " ", margin[0].expandtabs(tab_width)), text)


def _compose(text: str, faults: Faults, dialect: Dialect) -> tuple[Node, ...]:
    parser = ForgivingParser(text, dialect)
    try:
        return Composer(parser.events(), parser.buffer, faults).documents()
    except InputError:
        raise
    except (ValueError, OverflowError) as error:  # PyYAML converts directives and escapes unchecked
        raise MarkedYAMLError(problem=str(error), problem_mark=parser.get_mark()) from error


def _line(mark: object) -> int:
    return getattr(mark, "line", 0) + 1


def _explained(error: MarkedYAMLError, text: str, dialect: Dialect) -> tuple[int, str, str]:
    lines = text.rstrip().split("\n")
    message, line = f"{error.context} {error.problem}", min(_line(error.problem_mark), len(lines))
    if re.search(r"but got '[\[{]'", message) and _line(error.context_mark) == line:
        return line, *_bracket_in_value(lines[line - 1], dialect)
    for words, cause, remedy, from_start in _EXPLANATIONS:
        if words in message:
            began = min(_line(error.context_mark), line) if from_start else line
            stopped = f" Reading stopped on line {line}." if began < line and "flow" in words else ""
            return began, cause + stopped, remedy
    cause = f"{quoted(lines[line - 1].strip())} cannot be read as YAML or JSON."
    return line, cause, "Write 'key: value', and put text that starts with a symbol in quotes."


def _bracket_in_value(line: str, dialect: Dialect) -> tuple[str, str]:
    for pattern, cause, remedy in dialect.stray_brackets:
        if re.search(pattern, line):
            return cause, remedy
    cause = "A bracket opens in the middle of a value, or a comma or a colon is missing before it."
    return cause, _BRACKETS
