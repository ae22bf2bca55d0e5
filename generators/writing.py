"""Write files whole or not at all, never over an input, and say why if it cannot be done."""

import errno
import os
import secrets
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from ..solver.errors import Fault, InputError

_MAKE_ROOM = "Make room there, and run the command again."
_NOT_ALLOWED = (
    "permission is denied, so it is read-only or in use",
    "Close it if another program has it open, make its folder writable, or choose another place.",
)
_CAUSES = {
    errno.ENOSPC: ("the disk is full (no space left on device)", _MAKE_ROOM),
    errno.EDQUOT: ("your disk quota is used up", _MAKE_ROOM),
    errno.EFBIG: (
        "it would be too large for the file size limit",
        "Raise the limit (ulimit -f), or choose a disk that takes larger files.",
    ),
    errno.EROFS: ("the disk is read-only", "Choose another place."),
    errno.EACCES: _NOT_ALLOWED,
    errno.EPERM: _NOT_ALLOWED,
}


def write_failure(error: OSError, what: str, place: object = "") -> InputError:
    reason = (error.strerror or str(error)).rstrip(".")
    unlisted = (reason[:1].lower() + reason[1:], "Check that the place is writable and has room.")
    cause, remedy = _CAUSES.get(error.errno or 0, unlisted)
    return InputError(Fault(f"{what} cannot be written: {cause}.", remedy, str(place)))


@contextmanager
def writing(path: Path, what: str = "The file") -> Iterator[None]:
    """Whatever the system refuses in this block is reported with its cause, at `path`."""
    try:
        yield
    except OSError as error:
        raise write_failure(error, what, path) from None


def temporary_failure(error: OSError) -> InputError:
    """Libraries write files of their own, which may be on another disk than the output."""
    if tempfile.tempdir is None:  # no folder would take one, and `tempfile` does not tell why
        error = _trial_failure() or error
    (fault,) = write_failure(error, "A temporary file", tempfile.tempdir or "").faults
    remedy = f"{fault.remedy} TMPDIR chooses the folder for temporary files."
    return InputError(Fault(fault.cause, remedy, fault.file))


def _trial_failure() -> OSError | None:
    try:
        with tempfile.TemporaryFile(dir=os.environ.get("TMPDIR") or os.curdir, buffering=0) as file:
            file.write(b"trial")
    except OSError as error:
        return error
    return None


def inputs_among(paths: Iterable[Path], inputs: Iterable[str | Path]) -> list[Path]:
    """Those of the paths that lead to an input, by whatever link or spelling."""
    sources = {_identity(Path(path)) for path in inputs} - {None}
    return [path for path in paths if _identity(path) in sources]


def _identity(path: Path) -> object:
    try:
        found = path.stat()
    except (OSError, ValueError):
        return None
    # Some network disks give every file the number 0.
    return (found.st_dev, found.st_ino or path.resolve())


def overwrite_refusal(path: Path) -> InputError:
    cause = "This file is an input, and the output would be written over it."
    return InputError(Fault(cause, "Choose another output with -o, or move the file.", str(path)))


def write_atomically(files: Mapping[Path, bytes], inputs: Iterable[str | Path] = ()) -> None:
    """Write every file beside its place, and only then move them all in."""
    spared = inputs_among(files, inputs)
    for path in spared:
        if path.read_bytes() != files[path]:  # a logo may already be where a .tex file wants its copy
            raise overwrite_refusal(path)
    staged = {path: path.parent / f".{secrets.token_hex(6)}.part" for path in files if path not in spared}
    try:
        for path, temporary in staged.items():
            with writing(path):
                write_through(temporary, files[path])
        for path, temporary in staged.items():
            with writing(path):
                os.replace(temporary, path)
    finally:
        for temporary in staged.values():
            with suppress(OSError):
                temporary.unlink()


def write_through(path: Path, content: bytes) -> None:
    """Right to the disk, so that a power cut after it is renamed cannot leave it empty."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
