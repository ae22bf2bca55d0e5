"""A process for work that may be slow, so that it can be stopped when it is late or no longer wanted."""

import multiprocessing
import sys
import threading
import time
from importlib import import_module
from typing import Any

from ...solver.errors import CheckError, Fault, InputError, MissingLibraryError
from ..processes import become_worker, deaf_to_interrupts, scratch_folder

_GLANCE = 0.05  # seconds between looks at the clock
_GRACE = 0.5  # a job that is replaced may run this long, since most end sooner than a new process starts


class ReplacedError(Exception):
    """A newer job has taken this one's place."""


def prepare_workers(module: str) -> Any:
    """A context for workers. Where it can, it imports `module` once, and each worker is a copy of that."""
    if sys.platform == "win32":
        return multiprocessing.get_context("spawn")
    from multiprocessing import forkserver

    forkserver.set_forkserver_preload([module])
    with deaf_to_interrupts():
        forkserver.ensure_running()
    return multiprocessing.get_context("forkserver")


class Worker:
    """Calls the functions of `module`, one at a time, for at most `seconds` each."""

    def __init__(self, context: Any, module: str, seconds: float, *, newest_only: bool = False) -> None:
        self._context, self._module, self._seconds, self._newest_only = context, module, seconds, newest_only
        self._scratch = scratch_folder()
        self._turn = threading.Lock()
        self._newest: object = None
        self._process: Any = None
        self._pipe: Any = None

    def run(self, function: str, *arguments: object) -> Any:
        job = self._newest = object()
        with self._turn:
            try:
                self._start()
                if self._is_replaced(job):
                    raise ReplacedError
                self._pipe.send((function, arguments))
                outcome = self._awaited(job)
            except (EOFError, OSError):
                self._stop()
                raise InputError(
                    Fault("The work stopped, perhaps for want of memory.", "Try again.")
                ) from None
        if isinstance(outcome, Exception):
            raise outcome
        return outcome

    def close(self) -> None:
        self._stop()
        self._scratch.cleanup()

    def _stop(self) -> None:
        process, self._process = self._process, None
        if process:
            process.kill()
            process.join()

    def _start(self) -> None:
        if self._process and self._process.is_alive():
            return
        self._pipe, far = self._context.Pipe()
        process = self._context.Process(
            target=_serve, args=(far, self._module, self._scratch.name), daemon=True
        )
        process.start()
        self._process = process
        far.close()
        self._pipe.recv()  # its imports are not counted against the job

    def _is_replaced(self, job: object) -> bool:
        return self._newest_only and job is not self._newest

    def _awaited(self, job: object) -> object:
        started = time.monotonic()
        while not self._pipe.poll(_GLANCE):
            elapsed = time.monotonic() - started
            if elapsed > _GRACE and self._is_replaced(job):
                self._stop()
                raise ReplacedError
            if elapsed > self._seconds:
                self._stop()
                cause = f"This takes longer than the editor's limit of {self._seconds:g} seconds."
                remedy = (
                    "Make it smaller, or give the file to 'hcross-doc sheet' or 'exam', which have no limit."
                )
                raise InputError(Fault(cause, remedy))
        return self._pipe.recv()


def _serve(pipe: Any, module: str, scratch: str) -> None:
    become_worker(scratch)
    functions = import_module(module)
    try:
        pipe.send("ready")
        while True:
            name, arguments = pipe.recv()
            pipe.send(_outcome(getattr(functions, name), arguments))
    except (EOFError, ConnectionError):
        return


def _outcome(function: Any, arguments: tuple[object, ...]) -> object:
    try:
        return function(*arguments)
    except InputError as error:
        return error
    except (CheckError, MissingLibraryError) as error:
        return InputError(Fault(str(error)))
    except Exception as error:
        cause = f"hcross-doc failed: {type(error).__name__}: {error}."
        return InputError(Fault(cause, "Please report it, with the problem file."))
