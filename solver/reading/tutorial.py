"""Gather problem files and tutorial files into one list of problems under one heading."""

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, fields, replace
from os import PathLike
from pathlib import Path

from ..errors import Fault, InputError
from ..model.structure import Structure
from ..options import Options
from . import keys, limits
from .faults import Faults, quoted, refusal
from .logo import check_logo
from .problem import read_problem
from .settings import read_options
from .sources import kind_of, require_problem
from .text.decoding import read_text
from .text.syntax import parse_documents, parse_tree
from .text.tree import Broken, Node, Scalar, Table, is_blank
from .values.matching import read_fields, read_items, read_prose, read_scalar, spelling, without_definitions

AnyPath = str | PathLike[str]

_HEADING_TEXT = ("institution", "course", "title", "date")
_NOT_PROBLEMS = {"tutorial": "another tutorial", "exam": "an exam"}


@dataclass(frozen=True)
class Heading:
    """What stands at the head of a tutorial sheet."""

    institution: str = ""
    course: str = ""
    title: str = ""
    date: str = ""
    logo: Path | None = None


@dataclass(frozen=True)
class Tutorial:
    """Problems in order. `is_single` is true when they came from exactly one plain problem file.

    `files` are the problem and tutorial files that were read.
    """

    heading: Heading
    problems: tuple[Structure, ...]
    is_single: bool = field(default=False, compare=False)
    files: tuple[Path, ...] = field(default=(), compare=False)


def load_tutorial(paths: AnyPath | Iterable[AnyPath]) -> Tutorial:
    """Read problem and tutorial files. Each part of the heading comes from the first file that gives it."""
    paths = [paths] if isinstance(paths, str | PathLike) else list(paths)
    if not paths:
        raise refusal("No file was given.", "Name a problem file or a tutorial file.")
    reader = _Reader()
    for path in paths:
        reader.read(path)
    reader.faults.raise_any()
    parts = {
        part.name: value
        for heading in reversed(reader.headings)
        for part in fields(Heading)
        if (value := getattr(heading, part.name))
    }
    is_single = len(reader.problems) == 1 and not reader.headings
    return Tutorial(Heading(**parts), tuple(reader.problems), is_single, tuple(reader.files))


def read_heading(written: Mapping[str, Node], folder: Path, faults: Faults) -> Heading:
    """The heading among a file's top-level values. The logo's path is taken from `folder`."""
    text = {
        key: read_prose(written.get(key), f"the {key}", limits.TITLE_CHARACTERS, faults)
        for key in _HEADING_TEXT
    }
    logo = None
    if not is_blank(written.get("logo")) and (
        path := _named_file(written["logo"], "the logo", folder, faults)
    ):
        try:
            logo = check_logo(path)
        except InputError as error:
            for fault in error.faults:
                faults.add(written["logo"].line, f"{quoted(path.name)}: {fault.cause}", fault.remedy)
    return Heading(**text, logo=logo)


def _named_file(node: Node, what: str, folder: Path, faults: Faults) -> Path | None:
    if (name := read_scalar(node, what, "a file's name", faults)) is None:
        return None
    for spelt in (name, name.replace("\\", "/")):
        if os.path.exists(folder / spelt):
            return folder / spelt
    remedy = "Check its name, which is taken from the folder of this file."
    return faults.add(node.line, f"There is no file {quoted(name)} for {what}.", remedy)


@contextmanager
def _gathering(faults: Faults) -> Iterator[None]:
    """One problem's faults must not hide the next one's."""
    try:
        yield
    except InputError as error:
        faults.absorb(error)


class _Reader:
    def __init__(self) -> None:
        self.faults = Faults()
        self.headings: list[Heading] = []
        self.problems: list[Structure] = []
        self.files: list[Path] = []
        self._count = 0

    def read(self, path: AnyPath) -> None:
        faults = Faults(str(path))
        self.files.append(Path(path))
        with _gathering(self.faults):
            for tree in parse_documents(read_text(path), faults):
                if kind_of(tree) == "tutorial":
                    self._read_tutorial(tree, Path(path), faults)
                else:
                    require_problem(tree, faults)
                    self._count_problems(1, tree, faults)
                    self._read_inline(tree, Options(), faults)
            faults.raise_any()

    def _count_problems(self, more: int, node: Node, faults: Faults) -> None:
        self._count += more
        if self._count > limits.PROBLEMS:
            cause = f"The problems pass the limit of {limits.PROBLEMS} in one document."
            faults.stop(node.line, cause, "Share them among several sheets.")

    def _read_tutorial(self, tree: Node, path: Path, faults: Faults) -> None:
        tree = without_definitions(tree, keys.TUTORIAL)
        written = read_fields(tree, keys.TUTORIAL, "a tutorial", "'problems: [beam.yaml]'", faults) or {}
        self.headings.append(read_heading(written, path.parent, faults))
        defaults = Options().changed(**read_options(written.get("options"), faults))
        entries = read_items(written.get("problems"))
        if not entries:
            faults.add(
                written.get("problems", tree).line, "The tutorial has no problems.", "List at least one."
            )
        self._count_problems(len(entries), written.get("problems", tree), faults)
        for entry in entries:
            if isinstance(entry, Table) and any(spelling(part.key, ("file",)) for part in entry.entries):
                listed = (
                    read_fields(entry, keys.LISTED_FILE, "a listed file", "{file: beam.yaml}", faults) or {}
                )
                self._read_listed(listed["file"], listed.get("options"), path, defaults, faults)
            elif isinstance(entry, Scalar | Broken):
                self._read_listed(entry, None, path, defaults, faults)
            else:
                self._read_inline(entry, defaults, faults)

    def _read_inline(self, tree: Node, defaults: Options, faults: Faults) -> None:
        with _gathering(faults):
            self.problems.append(read_problem(tree, Faults(faults.file), defaults))

    def _read_listed(
        self, name: Node, options: Node | None, source: Path, defaults: Options, faults: Faults
    ) -> None:
        overrides = read_options(options, faults)
        if (path := _named_file(name, "a problem", source.parent, faults)) is None:
            return
        own = Faults(str(path))
        self.files.append(path)
        with _gathering(faults):
            tree = parse_tree(read_text(path), own)
            if (kind := kind_of(tree)) != "problem":
                what = "this tutorial itself" if path.samefile(source) else _NOT_PROBLEMS[kind]
                cause = f"{quoted(path.name)} is {what}, not a problem."
                raise InputError(Fault(cause, "List only problem files.", faults.file, name.line))
            problem = read_problem(tree, own, defaults)
            self.problems.append(replace(problem, options=problem.options.changed(**overrides)))
