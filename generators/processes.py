"""What every worker process needs if it is to be stopped at any moment, and leave nothing behind."""

import multiprocessing
import os
import signal
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from .writing import temporary_failure


def scratch_folder() -> tempfile.TemporaryDirectory[str]:
    """For the parent to remove: a killed worker cannot remove the copies of fonts that WeasyPrint makes."""
    try:
        return tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
    except OSError as error:
        raise temporary_failure(error) from None


@contextmanager
def deaf_to_interrupts() -> Iterator[None]:
    """Workers inherit this, so Ctrl-C cannot make one print a traceback even while it starts."""
    is_main = threading.current_thread() is threading.main_thread()
    before = signal.signal(signal.SIGINT, signal.SIG_IGN) if is_main else None
    try:
        yield
    finally:
        if before is not None:
            signal.signal(signal.SIGINT, before)


def become_worker(scratch: str) -> None:
    tempfile.tempdir = scratch
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_die_with_parent, daemon=True).start()


def _die_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
