"""Gather problem files and tutorial files into one list of problems under one heading."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, fields, replace
from os import PathLike
from pathlib import Path

from ..errors import Fault, InputError
from ..file_kinds import PROBLEM, TUTORIAL
from ..model.structure import Structure
from ..options import Options
from . import keys, limits
from .heading import Heading, named_file
from .sources import expecting_problems, require_problem
from .text.syntax import parse_documents
from .toolkit import (
    Broken,
    Faults,
    Node,
    Scalar,
    Table,
    kind_of,
    parse_tree,
    quoted,
    read_fields,
    read_heading,
    read_items,
    read_options,
    read_problem,
    read_text,
    refusal,
    spelling,
    without_definitions,
)

AnyPath = str | PathLike[str]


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
            text = read_text(path)
            with expecting_problems(text, faults.file):
                trees = parse_documents(text, faults)
            for tree in trees:
                if kind_of(tree) is TUTORIAL:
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
        if (path := named_file(name, "a problem", source.parent, faults)) is None:
            return
        own = Faults(str(path))
        self.files.append(path)
        with _gathering(faults):
            text = read_text(path)
            with expecting_problems(text, own.file):
                tree = parse_tree(text, own)
            kind = kind_of(tree)
            if kind is not PROBLEM:
                what = "this tutorial itself" if path.samefile(source) else kind.when_listed
                cause = f"{quoted(path.name)} is {what}, not a problem."
                raise InputError(Fault(cause, "List only problem files.", faults.file, name.line))
            problem = read_problem(tree, own, defaults)
            self.problems.append(replace(problem, options=problem.options.changed(**overrides)))
