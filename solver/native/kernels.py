"""Numba kernels, cached in the user's cache folder so that the package may be read-only."""

import hashlib
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import cache, partial
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
import platformdirs
from filelock import FileLock
from numba.extending import register_jitable
from numpy.typing import NDArray

Ints = NDArray[np.int32]
Longs = NDArray[np.int64]
Flags = NDArray[np.bool_]
Function = TypeVar("Function", bound=Callable[..., Any])

UNSIGNED = 0x7FFFFFFF  # Masking an index with it spares Numba's check for a negative one.

_WORTH_COMPILING = 5_000
# Compiled code allocates nothing: its caller hands it every array. That lets Numba drop reference
# counting (`_nrt`), which otherwise dominates small functions.
_OPTIONS = {"error_model": "numpy", "_nrt": False}
_HELPERS: set[int] = set()


def cache_folder() -> Path:
    chosen = os.environ.get("TRIEUR_CACHE_DIR")
    return Path(chosen) if chosen else platformdirs.user_cache_path("trieur", appauthor=False)


@contextmanager
def exclusively(lock: Path) -> Iterator[None]:
    """Keep other processes out meanwhile, unless the cache folder cannot be written."""
    with ExitStack() as stack:
        with suppress(OSError):
            stack.enter_context(FileLock(lock))
        yield


@cache
def _fingerprint(module_name: str) -> str:
    """A digest of a module and of those whose helpers it imports.

    Numba watches only a kernel's own file, and would keep stale helpers and imported constants.
    """
    module = sys.modules[module_name]
    digest = hashlib.sha256(Path(str(module.__file__)).read_bytes())
    digest.update(repr([item for item in vars(module).items() if type(item[1]) is int]).encode())
    homes = {value.__module__ for value in vars(module).values() if id(value) in _HELPERS}
    for home in sorted((homes | {__name__}) - {module_name}):
        digest.update(_fingerprint(home).encode())
    return digest.hexdigest()[:16]


def helper(function: Function) -> Function:
    """A function that kernels may call. Called from Python, it stays plain Python."""
    _HELPERS.add(id(function))
    return cast(Function, register_jitable(forceinline=True, **_OPTIONS)(function))


def _compile(load_or_build: Callable[[Any], Any], folder: Path, name: str, signature: Any) -> Any:
    """Numba would run damaged machine code as it is, so a kernel's files carry a seal."""

    def files() -> list[Path]:
        return sorted(folder.rglob(f"*.{name}-*.nb[ic]"))

    def seal() -> Path:
        digest = hashlib.sha256(b"".join(path.read_bytes() for path in files()))
        return folder / f"{name}-{digest.hexdigest()[:16]}.seal"

    # Processes that compile one kernel at once would double the wait, and can cross Numba's index.
    with exclusively(folder / f"{name}.lock"):
        with suppress(OSError):
            for path in [] if seal().exists() else files():
                path.unlink()
        try:
            compiled = load_or_build(signature)
        except OSError:  # It could not be saved, as on a full disk, but is in memory now.
            return load_or_build(signature)
        with suppress(OSError):
            seal().touch()
        return compiled


def kernel(function: Function) -> Function:
    """A way in from Python to compiled code. It compiles on first call, and frees the GIL."""
    folder = cache_folder() / "kernels" / _fingerprint(function.__module__)
    dispatcher = numba.njit(nogil=True, no_cfunc_wrapper=True, **_OPTIONS)(function)
    shared_setting, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(folder)
    with suppress(RuntimeError):  # With nowhere to write, each process compiles for itself.
        dispatcher.enable_caching()
    numba.config.CACHE_DIR = shared_setting
    dispatcher.compile = partial(_compile, dispatcher.compile, folder, function.__name__)
    return cast(Function, dispatcher)


def sized(function: Function, size: int) -> Function:
    """A kernel, left to the interpreter on a small input so that nobody waits for the compiler."""
    return function if size > _WORTH_COMPILING else cast(Function, cast(Any, function).py_func)
