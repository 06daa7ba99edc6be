"""Numba, and its cache on disk. This module is imported only once compiled code is wanted."""

import gc
import hashlib
import operator
import shutil
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

import numba
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import lower_builtin, register_jitable, type_callable

from solver.native import primitives
from solver.native.cache import exclusively

# Compiled code allocates nothing: its caller hands it every array. That lets Numba drop reference
# counting (`_nrt`), which otherwise dominates small functions.
_OPTIONS = {"error_model": "numpy", "_nrt": False, "no_cfunc_wrapper": True}


def _on_integers(function: Callable[[int], int], result: Any, instruction: str = "") -> None:
    """Compile a primitive to a cast and, if one is named, an instruction."""
    type_callable(function)(lambda _context: lambda number: result)

    @lower_builtin(function, types.Integer)  # type: ignore[untyped-decorator]
    def lower(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        value = context.cast(builder, arguments[0], signature.args[0], result)
        never_zero = [context.get_constant(types.boolean, True)] * (instruction != "ctpop")
        return getattr(builder, instruction)(value, *never_zero) if instruction else value


def _lower_row(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    return context.get_function(operator.getitem, signature)(builder, arguments)


def _lower_prefetch(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    array = context.make_array(signature.args[0])(context, builder, arguments[0])
    address = builder.bitcast(builder.gep(array.data, [arguments[1]]), cgutils.voidptr_t)
    options = [cgutils.int32_t(value) for value in (0, 3, 1)]  # to read, to keep close, as data
    kind = ir.FunctionType(ir.VoidType(), [address.type, *(option.type for option in options)])
    instruction = cgutils.get_or_insert_function(builder.module, kind, "llvm.prefetch.p0")
    builder.call(instruction, [address, *options])
    return context.get_dummy_value()


_on_integers(primitives.trailing_zeros, types.int64, "cttz")
_on_integers(primitives.leading_zeros, types.int64, "ctlz")
_on_integers(primitives.count_ones, types.int64, "ctpop")
_on_integers(primitives.int64, types.int64)
_on_integers(primitives.int32, types.int32)
_on_integers(primitives.uint64, types.uint64)
type_callable(primitives.row_of)(lambda _: lambda table, index: table.copy(ndim=table.ndim - 1))
lower_builtin(primitives.row_of, types.Array, types.Integer)(_lower_row)
type_callable(primitives.prefetch)(lambda _: lambda array, index: types.none)
lower_builtin(primitives.prefetch, types.Array, types.Integer)(_lower_prefetch)


def register_helper(function: Callable[..., Any]) -> None:
    try:
        from solver.native import quick_helpers
    except ImportError:
        register_jitable(forceinline=True, **_OPTIONS)(function)
    else:
        quick_helpers.register_helper(function)


def _copy_kernel(name: str, source: Path, folder: Path) -> None:
    for path in (*source.rglob(f"*.{name}-*.nb[ic]"), *source.glob(f"{name}-*.checksum")):
        (copy := folder / path.relative_to(source)).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, copy)


def _compile(
    load_or_build: Callable[[Any], Any], folder: Path, installed: Path, name: str, signature: Any
) -> Any:
    """Numba would run damaged machine code as it is, so a kernel's files carry a checksum."""

    def files() -> list[Path]:
        return sorted(folder.rglob(f"*.{name}-*.nb[ic]"))

    def checksum() -> Path:
        digest = hashlib.sha256(b"".join(path.read_bytes() for path in files()))
        return folder / f"{name}-{digest.hexdigest()[:16]}.checksum"

    # Processes that compile one kernel at once would double the wait, and can cross Numba's index.
    with exclusively(folder / f"{name}.lock"):
        with suppress(OSError):
            if not files():
                _copy_kernel(name, installed, folder)
            for path in [] if checksum().exists() else files():
                path.unlink()
        try:
            compiled = load_or_build(signature)
        except OSError:  # It could not be saved, as on a full disk, but is in memory now.
            return load_or_build(signature)
        with suppress(OSError):
            checksum().touch()
        return compiled


def dispatcher_for(function: Callable[..., Any], folder: Path, installed: Path) -> Any:
    """The compiled function, which frees the GIL. Its cache is `folder`, seeded by `installed`."""
    dispatcher = numba.njit(nogil=True, **_OPTIONS)(function)
    shared_setting, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(folder)
    with suppress(RuntimeError):  # With nowhere to write, each process compiles for itself.
        dispatcher.enable_caching()
    numba.config.CACHE_DIR = shared_setting
    dispatcher.compile = partial(_compile, dispatcher.compile, folder, installed, function.__name__)
    return dispatcher


def compile_for(dispatcher: Any, arguments: tuple[Any, ...]) -> None:
    # Numba makes millions of objects, and going over them again and again costs a third more.
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        dispatcher.compile(tuple(map(numba.typeof, arguments)))
    finally:
        if was_collecting:
            gc.enable()
