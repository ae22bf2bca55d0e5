"""An exam's folder. Only files that its manifest accounts for are ever replaced or removed."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path

from ...solver.errors import Fault, InputError
from ..files import write_atomically
from .manifest import NAME, Manifest

_PARTS = ("papers", "keys", "problems")
_LEFTOVER = f".{'[0-9a-f]' * 12}.part"  # from a run that was killed while it wrote


class Folder:
    """Nothing changes until the first `write`, so whatever fails before then leaves no trace."""

    def __init__(self, path: Path, old: Manifest | None, new: Manifest, replace: bool) -> None:
        self.path, self._new = path, new
        ours = set(old.files if old else ())
        self._require_free(name for name in new.files if name not in ours)
        if old and not replace:
            self._stale = set(old.class_files if old.papers != new.papers else ())
        else:
            self._stale = ours
        self._is_open = old == new and not self._stale

    def lacks(self, name: str) -> bool:
        return name in self._stale or not (self.path / name).is_file()

    def write(self, files: Mapping[str, bytes]) -> None:
        """Write those of the files that are missing. One that was issued is never written again."""
        if not self._is_open:
            self._open()
        write_atomically({self.path / name: content for name, content in files.items() if self.lacks(name)})

    def sweep(self) -> None:
        for part in (".", *_PARTS):
            self._remove((self.path / part).glob(_LEFTOVER))

    def _open(self) -> None:
        # In this order, a run that dies at any point leaves a manifest that is true of every file there.
        self._remove(self.path / name for name in sorted(self._stale))
        write_atomically({self.path / NAME: self._new.to_bytes()})
        self._stale, self._is_open = set(), True

    def _remove(self, paths: Iterable[Path]) -> None:
        for path in paths:
            try:
                path.unlink(missing_ok=True)
            except OSError as error:
                cause = f"The old file cannot be removed: {(error.strerror or str(error)).lower()}."
                raise InputError(
                    Fault(cause, "Close it if another program has it open.", str(path))
                ) from None

    def _require_free(self, names: Iterable[str]) -> None:
        blocked = [self.path / part for part in _PARTS if (self.path / part).is_file()]
        for path in (*blocked, *(self.path / name for name in names)):
            if os.path.lexists(path):
                cause = "This file is in the way, and no exam that was made here accounts for it."
                raise InputError(Fault(cause, "Move it, or choose another folder with -o.", str(path)))
