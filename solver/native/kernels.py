"""Kernels: the hot loops, written once and run either compiled or in the interpreter.

A kernel takes whole numbers, NumPy arrays, named tuples of them, and None. It allocates nothing,
and reads arrays one entry at a time, with the help of primitives.py. One that can pause names its
number of steps `budget`, and its caller must allow for a pause that comes sooner.
"""

import hashlib
import os
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from solver.native.browser import IN_BROWSER, stoppable
from solver.native.cache import INSTALLED, cache_folder

Ints = NDArray[np.int32]
Longs = NDArray[np.int64]
Flags = NDArray[np.bool_]
Function = TypeVar("Function", bound=Callable[..., Any])
Arguments = tuple[Any, ...]

UNSIGNED = 0x7FFFFFFF  # Masking an index with it spares Numba's check for a negative one.

# While it is set, it decides how each call of a kernel runs. Otherwise all run compiled.
call_handler: ContextVar[Callable[["Kernel", Arguments], Any] | None] = ContextVar(
    "call_handler", default=None
)

_helpers: set[int] = set()
_unregistered: list[Callable[..., Any]] = []
_compiling = threading.Lock()
_FOUNDATIONS = [
    Path(__file__).with_stem(name)
    for name in ("kernels", "compiler", "quick_helpers", "primitives")
]


@cache
def _fingerprint(module_name: str) -> str:
    """A digest of a module and of those whose helpers it imports.

    Numba watches only a kernel's own file, and would keep stale helpers and imported constants.
    """
    if module_name == __name__:
        return hashlib.sha256(b"".join(file.read_bytes() for file in _FOUNDATIONS)).hexdigest()
    module = sys.modules[module_name]
    digest = hashlib.sha256(Path(str(module.__file__)).read_bytes())
    digest.update(repr([item for item in vars(module).items() if type(item[1]) is int]).encode())
    homes = {value.__module__ for value in vars(module).values() if id(value) in _helpers}
    for home in sorted((homes | {__name__}) - {module_name}):
        digest.update(_fingerprint(home).encode())
    return digest.hexdigest()[:16]


def is_compiler_imported() -> bool:
    return "solver.native.compiler" in sys.modules


class Kernel:
    """It has up to two variants, each compiled apart: with None as its last argument, or not."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self.function = function
        self.parameters = function.__code__.co_varnames[: function.__code__.co_argcount]
        self.dispatcher: Any = None
        self._loaded: set[bool] = set()
        if not IN_BROWSER:
            self._place = Path("kernels", _fingerprint(function.__module__))
            self._folder = cache_folder() / self._place

    def __call__(self, *arguments: Any) -> Any:
        if IN_BROWSER:
            return stoppable(lambda: self.interpret(arguments))
        handler = call_handler.get()
        return handler(self, arguments) if handler else self.run_compiled(arguments)

    def _marker(self, arguments: Arguments) -> str:
        variant = "untraced" if arguments[-1] is None else "whole"
        return f"{self.function.__name__}-{variant}.{sys.implementation.cache_tag}"

    def is_loaded(self, arguments: Arguments) -> bool:
        return (arguments[-1] is None) in self._loaded

    def is_cached(self, arguments: Arguments) -> bool:
        """Whether it would only have to be loaded, as far as can be told without Numba."""
        folders, marker = (self._folder, INSTALLED / self._place), self._marker(arguments)
        return any(os.path.exists(each / marker) for each in folders)  # noqa: PTH110 (never raises)

    def load(self, arguments: Arguments) -> None:
        """Get it ready for arguments of these types, from the cache or by compiling it."""
        if self.is_loaded(arguments):
            return
        with _compiling:
            from solver.native import compiler

            while _unregistered:
                compiler.register_helper(_unregistered.pop())
            self.dispatcher = self.dispatcher or compiler.dispatcher_for(
                self.function, self._folder, INSTALLED / self._place
            )
            compiler.compile_for(self.dispatcher, arguments)
        self._loaded.add(arguments[-1] is None)
        with suppress(OSError):
            (self._folder / self._marker(arguments)).touch()

    def run_compiled(self, arguments: Arguments) -> Any:
        self.load(arguments)
        return self.dispatcher(*arguments)

    def interpret(self, arguments: Arguments) -> Any:
        return self.function(*as_views(arguments))


def as_views(value: Any) -> Any:
    """Arrays as memory views, whose entries are plain integers: quick, and free of overflow."""
    if isinstance(value, np.ndarray):
        return value.data
    if isinstance(value, tuple):
        return tuple.__new__(type(value), [as_views(part) for part in value])
    return value.item() if isinstance(value, np.generic) else value


def kernel(function: Function) -> Function:
    """A way in from Python to a hot loop."""
    return cast(Function, Kernel(function))


def helper(function: Function) -> Function:
    """A function that kernels may call. Called from Python, it stays plain Python."""
    _helpers.add(id(function))
    _unregistered.append(function)
    return function


@helper
def fill(array: Ints | Longs | Flags, value: int) -> None:
    for place in range(len(array)):
        array[place] = value
