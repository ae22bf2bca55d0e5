"""Keep the package's own templates compiled between runs, beside its Python bytecode."""

from contextlib import suppress
from importlib.util import cache_from_source
from pathlib import Path

import jinja2
from jinja2.bccache import Bucket

from ... import templates

_FOLDER = Path(cache_from_source(templates.__file__)).parent


class CompiledTemplates(jinja2.FileSystemBytecodeCache):
    """Compiling them takes a sixth of a sheet's time. Where nothing can be stored, that is all it costs."""

    def __init__(self, settings: str) -> None:
        """`settings` is a file that decides how they compile, so a change to it outdates them all."""
        super().__init__(str(_FOLDER), "%s.jinja")
        self._edition = f"{jinja2.__version__} {Path(settings).stat().st_mtime_ns}"

    def get_source_checksum(self, source: str) -> str:
        return super().get_source_checksum(self._edition + source)

    def load_bytecode(self, bucket: Bucket) -> None:
        try:
            super().load_bytecode(bucket)
        except Exception:  # a file that was cut short may fail in any way
            bucket.reset()

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            _FOLDER.mkdir(parents=True, exist_ok=True)
            super().dump_bytecode(bucket)
