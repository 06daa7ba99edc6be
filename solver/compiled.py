"""Numba kernels, cached in the user's cache folder so that the package may be read-only."""

import hashlib
import os
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
import platformdirs
from numpy.typing import NDArray

Ints = NDArray[np.int32]
Longs = NDArray[np.int64]
Flags = NDArray[np.bool_]
Function = TypeVar("Function", bound=Callable[..., Any])

_WORTH_COMPILING = 5_000


def cache_folder() -> Path:
    chosen = os.environ.get("TRIEUR_CACHE_DIR")
    return Path(chosen) if chosen else platformdirs.user_cache_path("trieur", appauthor=False)


@cache
def _fingerprint(module_name: str) -> str:
    """A digest of a module and of those whose kernels it imports.

    Numba watches only a kernel's own file, and would keep stale copies of the kernels it calls.
    """
    module = sys.modules[module_name]
    digest = hashlib.sha256(Path(str(module.__file__)).read_bytes())
    homes = {value.__module__ for value in vars(module).values() if hasattr(value, "py_func")}
    for home in sorted((homes | {__name__}) - {module_name}):
        digest.update(_fingerprint(home).encode())
    return digest.hexdigest()[:16]


def kernel(function: Function) -> Function:
    """Compile on first call. A kernel allocates nothing: its caller hands it every array.

    That lets Numba drop reference counting, which otherwise dominates small functions.
    """
    shared_setting = numba.config.CACHE_DIR
    numba.config.CACHE_DIR = str(cache_folder() / "kernels" / _fingerprint(function.__module__))
    try:
        compiler = numba.njit(cache=True, nogil=True, forceinline=True, error_model="numpy", _nrt=False)
        return cast(Function, compiler(function))
    finally:
        numba.config.CACHE_DIR = shared_setting


def sized(function: Function, size: int) -> Function:
    """A kernel, left to the interpreter on a small input so that nobody waits for the compiler."""
    return function if size > _WORTH_COMPILING else cast(Function, cast(Any, function).py_func)
