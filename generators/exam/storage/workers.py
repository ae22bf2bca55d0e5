"""Run tasks on several cores. Only the parent writes files, so a worker can be stopped at any moment."""

import gc
import multiprocessing
import os
import sys
import traceback
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from multiprocessing.connection import wait
from typing import Any, TypeVar

from ....solver.errors import CheckError, InputError, MissingLibraryError
from ...processes import become_worker, deaf_to_interrupts, scratch_folder

Result = TypeVar("Result")

_MOST_ON_WINDOWS = 61  # it waits on 63 handles at most, and Python keeps two for itself


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def worker_count(jobs: int, tasks: int) -> int:
    return min(jobs, tasks, _MOST_ON_WINDOWS if sys.platform == "win32" else jobs)


@contextmanager
def running(tasks: Sequence[Callable[[], Result]], jobs: int) -> Iterator[Iterator[tuple[int, Result]]]:
    """Each task's index and result, as they finish. Leaving the block ends the workers."""
    workers = worker_count(jobs, len(tasks))
    if workers <= 1:
        yield ((index, _swept(task)) for index, task in enumerate(tasks))
        return
    processes, pipes = [], []
    scratch = scratch_folder()
    try:
        with deaf_to_interrupts():
            for _ in range(workers):
                near, far = multiprocessing.Pipe()
                process = multiprocessing.Process(target=_serve, args=(far, scratch.name), daemon=True)
                process.start()
                far.close()
                processes.append(process)
                pipes.append(near)
        yield _dispatched(tasks, pipes)
    finally:
        for process, pipe in zip(processes, pipes, strict=False):
            process.kill()
            process.join()
            pipe.close()
        scratch.cleanup()


def _dispatched(tasks: Iterable[Callable[[], Result]], pipes: Sequence[Any]) -> Iterator[tuple[int, Result]]:
    waiting, busy = enumerate(tasks), {}

    def employ(pipe: Any) -> None:
        if following := next(waiting, None):
            busy[pipe] = following[0]
            pipe.send(following[1])

    try:
        for pipe in pipes:
            employ(pipe)
        while busy:
            pipe: Any = wait(list(busy))[0]
            index, result = busy.pop(pipe), pipe.recv()
            if isinstance(result, Exception):
                raise result
            employ(pipe)
            yield index, result
    except (EOFError, ConnectionError):
        raise RuntimeError("A worker stopped, perhaps for want of memory. Try again with --jobs 1.") from None


def _serve(pipe: Any, scratch: str) -> None:
    become_worker(scratch)
    # Layout makes millions of objects that all die together, so they are collected between tasks.
    gc.disable()
    gc.freeze()  # what the parent had loaded
    try:
        while True:
            pipe.send(_outcome(pipe.recv()))
    except (EOFError, ConnectionError):
        return


def _outcome(task: Callable[[], object]) -> object:
    try:
        return _swept(task)
    except (InputError, CheckError, MissingLibraryError, OSError) as error:
        return error
    except Exception as error:  # it may not survive pickling
        failure = RuntimeError(f"{type(error).__name__}: {error}")
        failure.add_note(traceback.format_exc())
        return failure


def _swept(task: Callable[[], Result]) -> Result:
    result = task()
    gc.collect(1)  # the young, which are the task's own
    return result
