"""Read text that is not saved yet as if it were, and keep the files that it names within bounds."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path

OUT_OF_BOUNDS = (
    "The editor reads only from the folder of the file that it was started with.",
    "Keep the files in one folder, and run 'hcross-doc serve FILE' on the one that names the others.",
)


@dataclass(frozen=True)
class Draft:
    """`content` stands in for the file at `path`. Other files may be read only from the `folders`."""

    path: Path
    content: bytes
    folders: tuple[Path, ...]


_DRAFT: ContextVar[Draft | None] = ContextVar("draft", default=None)


@contextmanager
def drafting(draft: Draft) -> Iterator[None]:
    token = _DRAFT.set(draft)
    try:
        yield
    finally:
        _DRAFT.reset(token)


def drafted_content(path: Path) -> bytes | None:
    draft = _DRAFT.get()
    return draft.content if draft and path == draft.path else None


def is_in_bounds(path: Path) -> bool:
    """Links are followed, so one that leads out of the folder is out of bounds too."""
    if (draft := _DRAFT.get()) is None:
        return True
    try:
        # By its spelling first: on Windows, even to resolve a network path is to contact its host.
        return _is_within(os.path.abspath(path), draft) and _is_within(os.path.realpath(path), draft)
    except (OSError, ValueError):
        return False


def _is_within(path: str, draft: Draft) -> bool:
    return any(
        Path(path).is_relative_to(spelling(folder))
        for folder in draft.folders
        for spelling in (os.path.abspath, os.path.realpath)
    )
