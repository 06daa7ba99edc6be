"""The inner loop of `shortest`: A* without a heap.

With h the moves needed if the robot could stop anywhere, a move raises f = g + h by 0, 1 or 2. So
the states of one f, a *layer*, come from the two layers before and from itself. Making each only
when its layer is due means that a state is first met at its true depth, and needs one bit.

A state is five *slots* of 12 bits, each 4 × cell + axes, in rising order but for the chosen robot,
which comes first. Here a row is a power of two wide.
"""

from typing import NamedTuple

from solver.bits import leading_zeros, trailing_zeros
from solver.compiled import UNSIGNED, Ints, Longs, helper, kernel
from solver.ricochet.board import ACROSS, ALONG

SLOT = 12
MASK = (1 << SLOT) - 1
HELPER = 1 << SLOT  # Added to a slot while sorting, so that the chosen robot stays first.
ABSENT = MASK  # No robot has this slot in any but the last place.
MAY_RISE = 60  # From this bit on: whether a move raises f by 1, and by 2.
_SCRAMBLE = 0x2545F4914F6CDD1D


class Rules(NamedTuple):
    robots: int
    shift: int  # of a row, in a cell's number
    helpers: int  # HELPER if a robot is chosen, else 0
    axes: int  # TURNED under the must-turn rule, else 0
    walls: Longs  # by row, then from 32 on by column: a bit for each line
    occupied: Longs  # the same for robots, and empty between states
    left: Ints  # h, by slot; far for a helper
    rank: Longs  # by place and slot: its share of a state's bit. Empty while states are hashed.


@helper
def is_new(rules: Rules, seen: Longs, a: int, b: int, c: int, d: int, e: int) -> int:
    """Mark the state with these slots, and return it if it was unmarked; else -1."""
    a, b, c, d, e = a & MASK, b & MASK, c & MASK, d & MASK, e & MASK
    state = a | b << SLOT | c << 2 * SLOT | d << 3 * SLOT | e << 4 * SLOT
    if len(rules.rank):
        rank = rules.rank
        bit = rank[0, a] + rank[1, b] + rank[2, c] + rank[3, d] + rank[4, e]
        word = seen[bit >> 6 & UNSIGNED]
        seen[bit >> 6 & UNSIGNED] = word | 1 << (bit & 63)
        return int(state | -(word >> (bit & 63) & 1))
    place = state * _SCRAMBLE >> 33 & (len(seen) - 1) & UNSIGNED
    while seen[place] != 0:
        if seen[place] == state:
            return -1
        place = (place + 1) & (len(seen) - 1) & UNSIGNED
    seen[place] = state
    return state


@helper
def _slots(rules: Rules, state: int) -> tuple[int, int, int, int, int]:
    tag = rules.helpers
    return (
        state & MASK,
        state >> SLOT & MASK | tag,
        state >> 2 * SLOT & MASK | tag,
        state >> 3 * SLOT & MASK | tag,
        state >> 4 * SLOT & MASK | tag,
    )


@kernel
def mark_all(rules: Rules, states: Longs, seen: Longs) -> None:
    for state in states:
        is_new(rules, seen, *_slots(rules, state))


@helper
def _toggle(rules: Rules, state: int) -> None:
    for place in range(rules.robots):
        cell = (state >> SLOT * place & MASK) >> 2
        row, column = cell >> rules.shift & 31, cell & ((1 << rules.shift) - 1) & 31
        rules.occupied[row] ^= 1 << column
        rules.occupied[32 + column] ^= 1 << row


@helper
def _room(rules: Rules, line: int, at: int) -> tuple[int, int]:
    """How far a robot can go backwards and forwards along a row or a column."""
    walls, robots = rules.walls[line], rules.occupied[line]
    return leading_zeros((walls | robots << 1) << (63 - at)), trailing_zeros(
        (walls | robots) >> at >> 1
    )


@kernel
def grow(
    rules: Rules,
    states: Longs,
    parents: Ints,
    seen: Longs,
    head: int,
    last: int,
    tail: int,
    rise: int,
    room: int,
) -> tuple[int, int, bool]:
    """Add the new states that `states[head:last]` lead to with f raised by `rise`.

    Stops early at a goal, which is then the last state, or once `tail` reaches `room`.
    """
    left = rules.left
    while head < min(last, tail) and tail < room:
        state = states[head & UNSIGNED]
        head += 1
        if rise and not state >> (MAY_RISE + rise - 1) & 1:
            continue
        _toggle(rules, state)
        own, a, b, c, d = _slots(rules, state)
        h = min(left[own], left[a], left[b], left[c], left[d])
        rises = 2 if rules.helpers else 0
        for _ in range(rules.robots if rise == 1 or not rules.helpers else 1):
            others = min(left[a], left[b], left[c], left[d])
            cell, axes = (own & MASK) >> 2, 0 if own >= HELPER else rules.axes
            row, column = cell >> rules.shift & 31, cell & ((1 << rules.shift) - 1) & 31
            west, east = _room(rules, row, column)
            north, south = _room(rules, 32 + column, row)
            along, across, down = own | axes & ALONG, own | axes & ACROSS, rules.shift + 2
            for slot in (
                along - (north << down),
                across - 4 * west,
                along + (south << down),
                across + 4 * east,
            ):
                if slot >> 2 == own >> 2:
                    continue
                after = min(others, left[slot & UNSIGNED])
                rises |= 1 << (after + 1 - h & 3)
                if after + 1 - h == rise:
                    first, second = min(slot, a), min(max(slot, a), b)
                    third, fourth = min(max(slot, b), c), min(max(slot, c), d)
                    new = is_new(rules, seen, first, second, third, fourth, max(slot, d))
                    states[tail & UNSIGNED], parents[tail & UNSIGNED] = new, head - 1
                    tail += new >= 0
                    if after == 0:
                        _toggle(rules, state)
                        return head, tail, True
            # The next robot's turn: the one that just moved takes its place among the others.
            if a > own:
                own, a = a, own
            elif b > own:
                own, b = b, own
            elif c > own:
                own, c = c, own
            else:
                own, d = d, own
        _toggle(rules, state)
        states[(head - 1) & UNSIGNED] = state | rises >> 1 << MAY_RISE
    return head, tail, False
