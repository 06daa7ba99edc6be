"""The user's cache folder, which holds compiled kernels and tables."""

import os
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

_WAIT_SECONDS = 0.1
# A second cache, which is filled once by server/workers/installing.py, and then only copied from.
INSTALLED = Path(__file__).parent / "__pycache__" / "installed"


def cache_folder() -> Path:
    import platformdirs  # A browser has neither the library nor the folder.

    chosen = os.environ.get("TRIEUR_CACHE_DIR")
    return Path(chosen) if chosen else platformdirs.user_cache_path("trieur", appauthor=False)


@contextmanager
def exclusively(lock: Path, while_waiting: Callable[[], None] = lambda: None) -> Iterator[None]:
    """Keep other processes out meanwhile, unless the cache folder cannot be written."""
    from filelock import FileLock, Timeout  # It is slow to import, and most starts take no lock.

    with ExitStack() as stack:
        with suppress(OSError):
            while True:
                with suppress(Timeout):
                    stack.enter_context(FileLock(lock, timeout=_WAIT_SECONDS))
                    break
                while_waiting()
        yield
