"""Putting the app on the network: the port, the browser, and a clean stop."""

import errno
import gc
import os
import signal
import sys
import threading
import webbrowser
from collections.abc import Sequence
from contextlib import closing, suppress
from pathlib import Path

import gevent
import platformdirs
from gevent import socket
from gevent.event import Event
from gevent.pywsgi import WSGIServer

from server.web.addresses import Addresses, is_loopback
from server.web.app import create_app
from server.web.services import Services
from server.web.sockets.transport import Handler
from server.workers import jobs
from server.workers.pool import Pool
from solver.messages.errors import InputError, TrieurError
from solver.messages.strings import spoken, t

_BACKLOG = 512
_SPARE_WORKERS = 2
WARM_UP_DELAY = 2.5  # seconds, in which the first page has the cores to itself
_OPEN_FILES = 10_000


def _bound(address: str, port: int) -> socket.socket:
    listener = socket.socket(socket.AF_INET6 if ":" in address else socket.AF_INET)
    if os.name != "nt":  # On Windows this would let us share a port that is taken.
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    # Accepted sockets inherit it; without it, small replies wait 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    try:
        listener.bind((address, port))
    except Exception:
        listener.close()
        raise
    return listener


def listen(address: str, ports: Sequence[int]) -> socket.socket:
    """A socket on the first free port."""
    for port in ports:
        try:
            if address == "0.0.0.0":  # macOS and Windows would let another server keep loopback.
                _bound("127.0.0.1", port).close()
            listener = _bound(address, port)
            listener.listen(_BACKLOG)
            break
        except (OSError, UnicodeError) as error:
            is_taken = getattr(error, "errno", None) in (errno.EADDRINUSE, errno.EACCES)
            if not is_taken or port == ports[-1]:
                reason = getattr(error, "strerror", None) or str(error)
                raise InputError(
                    "error.listen", host=address, port=str(port), reason=reason
                ) from None
    return listener


def _data_folder(chosen: Path | None) -> Path:
    folder = chosen or platformdirs.user_data_path("trieur", appauthor=False)
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError("error.data_dir", reason=error.strerror).at(file=str(folder)) from None
    return folder.resolve()


def _allow_many_files() -> None:
    """macOS starts a program with 256 open files at most, and each browser takes up to seven."""
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        wanted = _OPEN_FILES if hard == resource.RLIM_INFINITY else min(hard, _OPEN_FILES)
        if 0 <= soft < wanted:
            with suppress(ValueError, OSError):
                resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))


def _warm_up(pool: Pool) -> None:
    with suppress(TrieurError):  # Whatever failed is compiled again when a page asks for it.
        with closing(Pool(1, niceness=19)) as compiler:
            compiler.run(jobs.compile_all)
        pool.run(jobs.load_all)


def _announce(addresses: Addresses, host_link: str) -> None:
    urls = addresses.for_students()
    if urls:
        print(t("cli.serve.students", urls=f" {t('cli.serve.or')} ".join(urls)))
    elif not is_loopback(addresses.host):
        print(t("cli.serve.no_network"))
    print(t("cli.serve.host_link", link=host_link))
    print(t("cli.serve.ready", url=addresses.own()), flush=True)


def host(
    address: str,
    ports: Sequence[int],
    data_dir: Path | None,
    *,
    public_url: str | None,
    open_browser: bool,
    course: Path | None = None,
) -> None:
    """Serve until Ctrl-C."""
    _allow_many_files()
    # Hides all that is imported from the collector, whose full passes would stall the class.
    gc.freeze()
    with closing(Services(_data_folder(data_dir), course)) as services:
        listener = listen(address, ports)
        for _ in range(_SPARE_WORKERS):
            services.solvers.add_spare()
        addresses = Addresses(address, listener.getsockname()[1], public_url)
        if ports[0] not in (0, addresses.port):
            print(t("cli.serve.taken", asked=str(ports[0]), used=str(addresses.port)))
        stop = Event()
        for number in (signal.SIGINT, signal.SIGTERM):
            gevent.signal_handler(number, stop.set)
        app = create_app(services, addresses)
        server = WSGIServer(listener, app, log=None, handler_class=Handler)
        server.start()
        warming = gevent.spawn_later(WARM_UP_DELAY, _warm_up, services.solvers)
        gevent.spawn(services.courses.ask, lambda library: library.listing(spoken()))
        host_link = f"{public_url or addresses.own()}#host={services.host_key.text}"
        _announce(addresses, host_link)
        if open_browser:
            threading.Thread(target=webbrowser.open, args=(host_link,), daemon=True).start()
        while not stop.wait(0.5):  # Windows delivers Ctrl-C only when the loop wakes.
            pass
        server.close()
        warming.kill()
