"""The kinds of file that the commands take, so that one given to the wrong command can be sent on."""

from dataclasses import dataclass


@dataclass(frozen=True)
class FileKind:
    name: str
    key: str  # the top-level key that marks it
    when_listed: str = ""  # what to call it when a tutorial lists it as a problem
    when_solved: tuple[str, str] = ("", "")  # the cause and the remedy when it is given as a problem


PROBLEM = FileKind("problem", "members")
TUTORIAL = FileKind(
    "tutorial",
    "problems",
    when_listed="another tutorial",
    when_solved=(
        "This is a tutorial file, which lists problems, and one problem is needed here.",
        "Give it to 'hcross-doc sheet', or name one of its problems.",
    ),
)
EXAM = FileKind(
    "exam",
    "questions",
    when_listed="an exam",
    when_solved=("This is an exam file, not a problem.", "Give it to 'hcross-doc exam'."),
)

KINDS = (PROBLEM, EXAM, TUTORIAL)  # a file with the keys of several is of the first
