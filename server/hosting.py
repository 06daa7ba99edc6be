"""Putting the app on the network: the port, the browser, and a clean stop."""

import errno
import os
import signal
import threading
import webbrowser
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import gevent
import platformdirs
from gevent import socket
from gevent.event import Event
from gevent.pywsgi import WSGIServer

from server.app import create_app
from server.workers import jobs
from server.workers.pool import Pool
from solver.errors import InputError, TrieurError

_BACKLOG = 512
_ANY_ADDRESS = ("0.0.0.0", "::", "")


def listen(address: str, ports: Sequence[int]) -> socket.socket:
    """A socket on the first free port."""
    for port in ports:
        listener = socket.socket(socket.AF_INET6 if ":" in address else socket.AF_INET)
        if os.name != "nt":  # On Windows this would let us share a port that is taken.
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        # Accepted sockets inherit it; without it, small replies wait 40 ms for an acknowledgement.
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        try:
            listener.bind((address, port))
            listener.listen(_BACKLOG)
        except (OSError, UnicodeError) as error:
            listener.close()
            if (
                getattr(error, "errno", None) not in (errno.EADDRINUSE, errno.EACCES)
                or port == ports[-1]
            ):
                reason = getattr(error, "strerror", None) or str(error)
                raise InputError(
                    "error.listen", host=address, port=str(port), reason=reason
                ) from None
        else:
            break
    return listener


def _data_folder(chosen: Path | None) -> Path:
    folder = chosen or platformdirs.user_data_path("trieur", appauthor=False)
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError("error.data_dir", reason=error.strerror).at(file=str(folder)) from None
    return folder.resolve()


def _warm_up(pool: Pool) -> None:
    with suppress(TrieurError):  # Whatever failed is compiled again when a page asks for it.
        pool.run(jobs.warm_up)


def host(address: str, ports: Sequence[int], data_dir: Path | None, *, open_browser: bool) -> None:
    """Serve until Ctrl-C."""
    pool = Pool()
    app = create_app(_data_folder(data_dir), pool)
    listener = listen(address, ports)
    port = listener.getsockname()[1]
    if ports[0] not in (0, port):
        print(f"Port {ports[0]} is taken, so Trieur uses port {port}.")
    name = "127.0.0.1" if address in _ANY_ADDRESS else f"[{address}]" if ":" in address else address
    url = f"http://{name}:{port}/"

    stop = Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        gevent.signal_handler(number, stop.set)
    server = WSGIServer(listener, app, log=None)
    server.start()
    warming = gevent.spawn(_warm_up, pool)
    print(f"Trieur is at {url} (Ctrl-C stops it)", flush=True)
    if open_browser:
        threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()
    try:
        while not stop.wait(0.5):  # Windows delivers Ctrl-C only when the loop wakes.
            pass
    finally:
        server.close()
        warming.kill()
        pool.close()
