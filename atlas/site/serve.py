"""A preview server on the loopback address, which answers 404 the way static hosts do."""

import sys
from contextlib import suppress
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from atlas.site import addresses
from atlas.support.windows import unlimited

_HOST, _USUAL_PORT = "127.0.0.1", 8000
# Python would ask the system, and Windows' registry may call a script or a stylesheet plain text.
_TYPES = {
    ".css": "text/css; charset=utf-8",
    ".csv": "text/csv; charset=utf-8",
    ".html": "text/html; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".json": "application/json",
    ".pdf": "application/pdf",
    ".png": "image/png",
    ".svg": "image/svg+xml",
    ".woff2": "font/woff2",
    ".xml": "application/xml",
} | dict.fromkeys((".bib", ".jsonl", ".tex", ".txt"), "text/plain; charset=utf-8")


class Handler(SimpleHTTPRequestHandler):
    extensions_map = _TYPES

    def send_error(self, code: int, message: str | None = None, explain: str | None = None) -> None:
        page = Path(self.directory, addresses.NOT_FOUND)
        if code != HTTPStatus.NOT_FOUND or not page.is_file():
            super().send_error(code, message, explain)
            return
        body = page.read_bytes()
        self.send_response(code)
        self.send_header("Content-Type", _TYPES[".html"])
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        if self.command != "HEAD":
            self.wfile.write(body)

    def handle(self) -> None:
        with suppress(ConnectionError):  # A reader who moves on drops the requests under way.
            super().handle()

    def log_message(self, format: str, *args: Any) -> None:
        """A gallery makes sixty requests, and none is news."""


class Server(ThreadingHTTPServer):
    request_queue_size = 128
    allow_reuse_address = sys.platform != "win32"  # There it would share a port that is in use.


def serve(out: Path) -> None:
    handler = partial(Handler, directory=str(unlimited(out)))
    try:
        server = Server((_HOST, _USUAL_PORT), handler)
    except OSError:
        server = Server((_HOST, 0), handler)
    with server, suppress(KeyboardInterrupt):
        print(f"Serving {out}; Ctrl-C stops. Open http://{_HOST}:{server.server_port}/", flush=True)
        server.serve_forever()
