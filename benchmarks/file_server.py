"""A plain file server on loopback, for the tests and the benchmark of a published site."""

import gzip
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import lru_cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import unquote, urlsplit

# As little as an old host knows: nothing of .mjs, .wasm or .json.
_TYPES = {
    ".html": "text/html",
    ".js": "text/javascript",
    ".css": "text/css",
    ".svg": "image/svg+xml",
}
_compressed = lru_cache(None)(gzip.compress)


@dataclass
class Host:
    url: str = ""
    sent: list[tuple[str, int]] = field(default_factory=list)  # each request's path, and its bytes
    is_down: bool = False

    @property
    def paths(self) -> list[str]:
        return [path for path, _ in self.sent]


class _Server(ThreadingHTTPServer):
    request_queue_size = 128

    def handle_error(self, *_: object) -> None:
        """A browser drops connections whenever it likes."""


@contextmanager
def hosting(root: Path, *, compresses: bool = False) -> Iterator[Host]:
    """Like many hosts, it lets a browser keep every file for a while without asking again."""
    host = Host()

    class Handler(BaseHTTPRequestHandler):
        protocol_version, disable_nagle_algorithm = "HTTP/1.1", True

        def do_GET(self) -> None:
            if host.is_down:
                self.close_connection = True
                return
            path = unquote(urlsplit(self.path).path)
            file = root / (path + "index.html" * path.endswith("/")).lstrip("/")
            body = None
            with suppress(OSError):
                body = file.read_bytes()
            is_zipped = compresses and file.suffix in (*_TYPES, ".json", ".txt")
            content = _compressed(body or b"") if is_zipped else body or b""
            host.sent.append((path, len(content)))
            self.send_response(404 if body is None else 200)
            self.send_header("Content-Type", _TYPES.get(file.suffix, "text/plain"))
            self.send_header("Content-Length", str(len(content)))
            self.send_header("Cache-Control", "no-store" if body is None else "max-age=600")
            if is_zipped:
                self.send_header("Content-Encoding", "gzip")
            self.end_headers()
            self.wfile.write(content)

        def log_message(self, *_: object, **__: object) -> None:
            pass

    with _Server(("127.0.0.1", 0), Handler) as server:
        host.url = f"http://127.0.0.1:{server.server_port}/"
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield host
        finally:
            server.shutdown()
