"""The processor's bit scans, for kernels. The word must not be zero."""

from collections.abc import Callable
from typing import Any, cast

from numba import types
from numba.extending import intrinsic


def _zero_counter(instruction: str) -> Callable[[int], int]:
    def typed(_context: Any, _word: Any) -> Any:
        def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            never_zero = context.get_constant(types.boolean, True)
            return getattr(builder, instruction)(arguments[0], never_zero)

        return types.int64(types.int64), generate

    return cast(Callable[[int], int], intrinsic(typed))


trailing_zeros = _zero_counter("cttz")
leading_zeros = _zero_counter("ctlz")
