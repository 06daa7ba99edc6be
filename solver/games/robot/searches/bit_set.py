"""A set of small numbers that finds its next or previous member 64 numbers at a time.

A second level of bits marks the words that are not empty, so long gaps pass 4096 at a time.
"""

from typing import NamedTuple

import numpy as np

from solver.native.kernels import Flags, Longs, helper
from solver.native.primitives import int64, leading_zeros, trailing_zeros


class BitSet(NamedTuple):
    words: Longs
    summary: Longs


def _pack(flags: Flags) -> Longs:
    packed = np.zeros((len(flags) // 64 + 1) * 8, np.uint8)
    packed[: (len(flags) + 7) // 8] = np.packbits(flags, bitorder="little")
    return packed.view("<i8")


def bit_set(members: Flags) -> BitSet:
    words = _pack(members)
    return BitSet(words, _pack(words != 0))


@helper
def discard(bits: BitSet, number: int) -> None:
    word = number >> 6
    bits.words[word] &= ~int64(1 << (number & 63))
    if bits.words[word] == 0:
        bits.summary[word >> 6] &= ~int64(1 << (word & 63))


@helper
def next_member(bits: BitSet, number: int) -> int:
    """The least member not below `number`. The caller knows that there is one."""
    rest = bits.words[number >> 6] >> (number & 63)
    if rest:
        return number + trailing_zeros(rest)
    word = (number >> 6) + 1
    while bits.summary[word >> 6] >> (word & 63) == 0:
        word = (word | 63) + 1
    word += trailing_zeros(bits.summary[word >> 6] >> (word & 63))
    return word * 64 + trailing_zeros(bits.words[word])


@helper
def previous_member(bits: BitSet, number: int) -> int:
    """The greatest member not above `number`. The caller knows that there is one."""
    rest = int64(bits.words[number >> 6] << (~number & 63))
    if rest:
        return number - leading_zeros(rest)
    word = (number >> 6) - 1
    while int64(bits.summary[word >> 6] << (~word & 63)) == 0:
        word = (word & ~63) - 1
    word -= leading_zeros(bits.summary[word >> 6] << (~word & 63))
    return word * 64 + 63 - leading_zeros(bits.words[word])
