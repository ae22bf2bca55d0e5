"""Write files whole or not at all."""

import os
import secrets
from collections.abc import Mapping
from pathlib import Path

from ..solver.errors import Fault, InputError


def write_atomically(files: Mapping[Path, bytes]) -> None:
    """Write every file beside its place, and only then move them all in."""
    staged: dict[Path, Path] = {}
    path = None
    try:
        for path, content in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            staged[path] = path.with_name(f".{secrets.token_hex(6)}.part")
            staged[path].write_bytes(content)
        for path, temporary in staged.items():
            os.replace(temporary, path)
    except OSError as error:
        cause = f"The file cannot be written: {(error.strerror or str(error)).lower()}."
        remedy = "Close it if another program has it open, or choose another place."
        raise InputError(Fault(cause, remedy, str(path))) from None
    finally:
        for temporary in staged.values():
            temporary.unlink(missing_ok=True)
