"""Operations that a kernel cannot write in one way for both the interpreter and the compiler.

These are the interpreter's versions, on Python's unbounded integers and on memory views.
compiler.py maps each to the processor's own instruction.
"""

from typing import Any

_WORD = (1 << 64) - 1
_SIGN = 1 << 63


def trailing_zeros(word: int) -> int:
    """The word must not be zero."""
    return (word & -word).bit_length() - 1


def leading_zeros(word: int) -> int:
    """The word must not be zero."""
    return 64 - (word & _WORD).bit_length()


def count_ones(word: int) -> int:
    return (word & _WORD).bit_count()


def int64(number: int) -> int:
    """Wrapped round to 64 bits, for the few places where a kernel counts on overflow."""
    return (number + _SIGN & _WORD) - _SIGN


def int32(number: int) -> int:
    """A promise that it fits in 32 bits, which lets the compiler work on more at once."""
    return number


def uint64(number: int) -> int:
    """A promise that an index is not negative, which spares the compiler's check."""
    return number


def row_of(table: Any, index: int) -> Any:
    """`table[index]`, for an array of several dimensions."""
    return memoryview(table.obj[index])


def prefetch(array: Any, index: int) -> None:
    """Start to fetch an entry of a flat array from memory, without waiting for it."""
