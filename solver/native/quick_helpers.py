"""Compiling each helper only as part of its kernels, which nearly halves the wait.

This is the one use of Numba's private methods, and the reason why pyproject.toml bounds its
version. Importing it fails if they have gone, and compiler.py then does without.
"""

from collections.abc import Callable
from functools import cache
from typing import Any

from numba import types
from numba.core.codegen import CPUCodeLibrary
from numba.core.compiler import Flags, compile_extra
from numba.core.registry import cpu_target
from numba.core.typing.templates import AbstractTemplate, infer_global
from numba.extending import lower_builtin

for _name in ("_optimize_final_module", "_finalize_final_module", "_finalized"):
    if not hasattr(CPUCodeLibrary, _name):
        raise ImportError(f"this Numba has no {_name}")


@cache
def _lower_helper(function: Callable[..., Any], argument_types: tuple[Any, ...]) -> Any:
    """A helper as LLVM code, which is optimised only as part of each kernel that calls it."""
    typing, target = cpu_target.typing_context, cpu_target.target_context
    flags = Flags()
    flags.no_compile = flags.no_cpython_wrapper = flags.no_cfunc_wrapper = flags.forceinline = True
    flags.nrt, flags.error_model = False, "numpy"
    library = target.codegen().create_library(function.__name__)
    # Left to itself, Numba would optimise every helper and make machine code that nobody calls.
    library._optimize_final_module = lambda: None
    library._finalize_final_module = lambda: setattr(library, "_finalized", True)
    return compile_extra(typing, target, function, argument_types, None, flags, {}, library=library)


def register_helper(function: Callable[..., Any]) -> None:
    def type_call(_template: Any, arguments: Any, _keywords: Any) -> Any:
        # A constant is typed as any number, or the helper would be compiled again for each value.
        return _lower_helper(function, tuple(map(types.unliteral, arguments))).signature

    def lower_call(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        helper = _lower_helper(function, signature.args)
        context.add_linking_libs([helper.library])
        return context.call_internal(builder, helper.fndesc, signature, arguments)

    infer_global(function)(type(function.__name__, (AbstractTemplate,), {"generic": type_call}))
    lower_builtin(function, types.VarArg(types.Any))(lower_call)
