"""Any site that the user has open can send requests to loopback. Only the editor's own page is answered."""

from flask import Flask, Response, abort, request

from ...solver.reading.toolkit import limits

_REQUEST_BYTES = 4 * limits.FILE_BYTES  # room for the largest file, escaped as JSON
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; "
        "frame-ancestors 'self'; base-uri 'none'; form-action 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def guard(app: Flask, port: int) -> None:
    names = ("127.0.0.1", "localhost")
    hosts = {f"{name}:{port}" for name in names} | set(names if port == 80 else ())
    app.config["MAX_CONTENT_LENGTH"] = _REQUEST_BYTES

    @app.before_request
    def refuse_strangers() -> None:
        host = request.headers.get("Host", "").lower()
        if host not in hosts or request.headers.get("Origin") not in (None, f"http://{host}"):
            abort(403, f"The editor answers only its own page, at http://127.0.0.1:{port}/.")

    @app.after_request
    def restrict(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response
