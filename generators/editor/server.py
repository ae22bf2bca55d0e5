"""Listen on loopback until interrupted."""

import errno
import signal
import socket
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path

from werkzeug.serving import WSGIRequestHandler, make_server

from ...solver.reading.toolkit import refusal
from .app import editor_app
from .open_file import OpenFile
from .worker import Worker, prepare_workers

_LOOPBACK = "127.0.0.1"
# A browser keeps a draft for each port, so the same few are tried each time. 0 is any that is free.
_USUAL_PORTS = (*range(8930, 8940), 0)
_JOBS = f"{__package__}.warm_jobs"
_PREVIEW_SECONDS = 30
_DOWNLOAD_SECONDS = 120


class _Handler(WSGIRequestHandler):
    timeout = 20  # seconds of silence from a client

    def log(self, type: str, message: str, *args: object) -> None:
        """A line for each keystroke would be noise."""


def serve(path: Path | None, port: int | None, on_ready: Callable[[str], object]) -> None:
    """`on_ready` is given the address."""
    file = OpenFile(path) if path else None
    with _listening(port) as listener, suppress(KeyboardInterrupt):
        port = int(listener.getsockname()[1])
        context = prepare_workers(_JOBS)
        previews = Worker(context, _JOBS, _PREVIEW_SECONDS, newest_only=True)
        errands = Worker(context, _JOBS, _DOWNLOAD_SECONDS)
        app = editor_app(file, port, previews, errands)
        server = make_server(_LOOPBACK, port, app, True, request_handler=_Handler, fd=listener.fileno())
        with closing(previews), closing(errands):
            signal.signal(signal.SIGTERM, signal.default_int_handler)
            on_ready(f"http://{_LOOPBACK}:{port}/")
            server.serve_forever()


def _listening(port: int | None) -> socket.socket:
    reason = ""
    for candidate in _USUAL_PORTS if port is None else (port,):
        try:
            return socket.create_server((_LOOPBACK, candidate))
        except OSError as error:
            reason = "another program has it" if error.errno == errno.EADDRINUSE else "the system forbids it"
    raise refusal(f"Port {port or 0} cannot be used: {reason}.", "Give another with --port, or leave it out.")
