"""The file that the editor was started with, which another program may be changing too."""

import hashlib
import os
import stat
import threading
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ...solver.errors import Fault, InputError
from ...solver.reading.toolkit import decode, limits, read_bytes
from ..writing import write_atomically


class ChangedError(Exception):
    """The file is no longer the one that the page last read."""


@dataclass(frozen=True)
class Saved:
    """`version` is a digest of the bytes, since a clock may miss a change. With no file it is empty."""

    text: str
    version: str


class OpenFile:
    def __init__(self, path: Path) -> None:
        if not os.path.isdir(path.parent):
            raise InputError(Fault("There is no such folder.", "Check its name.", str(path.parent)))
        self.path = path.parent.resolve() / path.name
        self._turn = threading.Lock()
        self.read()

    def read(self) -> Saved:
        content = self._content()
        return Saved(decode(content or b"", str(self.path)), _version(content))

    def save(self, text: str, version: str) -> Saved:
        """Write over that version and no other, keeping the file's line ends, permissions and links."""
        with self._turn:
            old, target = self._content(), Path(os.path.realpath(self.path))
            if old is not None and _version(old) != version:
                raise ChangedError
            if old is not None and not os.access(target, os.W_OK):
                raise self._refusal(
                    "The file is read-only.", "Make it writable, or download the problem file."
                )
            line_end = "\r\n" if old and b"\r\n" in old else "\n"
            new = text.replace("\n", line_end).encode(errors="replace")
            if len(new) > limits.FILE_BYTES:
                cause = f"The text is larger than the limit of {limits.FILE_BYTES // 1000} kB."
                raise self._refusal(cause, "Shorten it.")
            saved = Saved(decode(new, str(self.path)), _version(new))  # nothing is saved that cannot be read
            mode = None if old is None else stat.S_IMODE(target.stat().st_mode)
            write_atomically({target: new})
            if mode is not None:
                with suppress(OSError):  # some disks have no permissions
                    target.chmod(mode)
            return saved

    def _content(self) -> bytes | None:
        return read_bytes(self.path) if os.path.exists(self.path) else None

    def _refusal(self, cause: str, remedy: str) -> InputError:
        return InputError(Fault(cause, remedy, str(self.path)))


def _version(content: bytes | None) -> str:
    return "" if content is None else hashlib.sha256(content).hexdigest()
