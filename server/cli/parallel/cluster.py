"""Work on an existing Dask cluster, which runs again what a lost worker had in hand."""

import logging
import warnings
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from typing import Any

from server.cli import console
from server.cli.parallel.mapping import ParallelMap, in_spoken_language
from server.cli.parallel.portable_paths import send_paths_as_text
from server.common.errors import BusyError
from solver.messages.errors import InputError, excerpt
from solver.messages.strings import t

_CONNECT_SECONDS = 10
_AHEAD = 4  # tasks sent for each thread, which bounds the files held in memory


@contextmanager
def on_cluster(address: str) -> Iterator[ParallelMap]:
    try:
        import distributed
    except ImportError:
        raise InputError("error.no_dask") from None
    send_paths_as_text()
    logging.getLogger("distributed").setLevel(logging.CRITICAL)
    try:
        with warnings.catch_warnings(action="ignore"):
            client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError):
        raise InputError("error.scheduler", address=excerpt(address)) from None

    def outcome(future: Any) -> Any:
        try:
            return future.result()
        except distributed.KilledWorker:
            return BusyError("error.worker_died")

    def parallel_map(function: Callable[[Any], Any], items: Iterable[Any]) -> Iterator[Any]:
        sent: deque[Any] = deque()
        try:
            if not (threads := sum(client.nthreads().values())):
                console.complain(t("cli.no_worker", address=address))
            for item in items:
                with warnings.catch_warnings(action="ignore"):  # A file is a "large graph".
                    sent.append(client.submit(in_spoken_language(function), item, pure=False))
                if len(sent) >= _AHEAD * max(threads, 2):
                    yield outcome(sent.popleft())
            while sent:
                yield outcome(sent.popleft())
        except Exception as error:
            if isinstance(error, CancelledError | OSError) or client.status != "running":
                raise BusyError("error.cluster_closed", address=excerpt(address)) from None
            reason = f"{type(error).__name__}: {excerpt(error)}"
            raise BusyError("error.cluster", reason=reason) from None

    logging.disable(logging.CRITICAL)  # Dask logs tracebacks; failures are told above, in a line.
    try:
        yield parallel_map
    finally:
        with suppress(OSError):
            client.close()
        logging.disable(logging.NOTSET)
