"""A proxy on loopback that, like some schools', lets no websocket through."""

import http.client
import threading
from contextlib import closing, contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

DROPPED = ("upgrade", "connection", "transfer-encoding")


@contextmanager
def proxy_to(url, *, hangs=False):
    """With `hangs`, a request for a websocket gets no answer at all."""
    closed = threading.Event()

    class Handler(BaseHTTPRequestHandler):
        def forward(self):
            if hangs and "Upgrade" in self.headers:
                closed.wait()
                return
            body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
            headers = {k: v for k, v in self.headers.items() if k.lower() not in DROPPED}
            server = http.client.HTTPConnection(urlsplit(url).netloc)
            with suppress(OSError), closing(server):
                server.request(self.command, self.path, body, headers)
                response = server.getresponse()
                self.send_response_only(response.status)
                for name, value in response.getheaders():
                    if name.lower() not in DROPPED:
                        self.send_header(name, value)
                self.end_headers()
                self.wfile.write(response.read())

        do_GET = do_POST = do_PUT = forward  # noqa: N815

    class Proxy(ThreadingHTTPServer):
        request_queue_size = 64

    with Proxy(("127.0.0.1", 0), Handler) as proxy:
        threading.Thread(target=proxy.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{proxy.server_port}/"
        finally:
            closed.set()
            proxy.shutdown()
