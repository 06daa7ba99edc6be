"""The inner loop of `shortest`: A* without a heap.

With h the moves needed if the robot could stop anywhere, a move raises f = g + h by 0, 1 or 2. So
the states of one f, a *layer*, come from the two layers before and from itself. Making each only
when its layer is due means that a state is first met at its true depth, and needs one bit.

A state is five *slots* of 12 bits, each 4 × cell + axes, in rising order but for the chosen robot,
which comes first. Here a row is a power of two wide.
"""

from typing import NamedTuple

from solver.games.ricochet.board import ACROSS, ALONG, MOST_ROBOTS
from solver.native.kernels import UNSIGNED, Ints, Longs, helper, kernel
from solver.native.primitives import int64, leading_zeros, trailing_zeros

SLOT = 12
MASK = (1 << SLOT) - 1
HELPER = 1 << SLOT  # Added to a slot while sorting, so that the chosen robot stays first.
ABSENT = MASK  # No robot has this slot in any but the last place.
MAY_RISE = 60  # From this bit on: whether a move raises f by 1, and by 2.
BATCH = 256  # States are looked up together, so that their cache misses overlap.
_SCRAMBLE = 0x2545F4914F6CDD1D


class Rules(NamedTuple):
    robots: int
    shift: int  # of a row, in a cell's number
    helpers: int  # HELPER if a robot is chosen, else 0
    axes: int  # TURNED under the must-turn rule, else 0
    walls: Longs  # by row, then from 32 on by column: a bit for each line
    left: Ints  # h, by slot; far for a helper
    rank: Longs  # by place and slot: its share of a state's bit. Empty while states are hashed.


@helper
def _is_new(rules: Rules, seen: Longs, state: int) -> bool:
    """Mark a state, and say whether it was unmarked."""
    if len(rules.rank):
        bit = 0
        for place in range(MOST_ROBOTS):
            bit += rules.rank[place, state >> SLOT * place & MASK]
        word = seen[bit >> 6 & UNSIGNED]
        seen[bit >> 6 & UNSIGNED] = word | int64(1 << (bit & 63))
        return bool(~word >> (bit & 63) & 1)
    place = state * _SCRAMBLE >> 33 & (len(seen) - 1) & UNSIGNED
    while seen[place] != 0:
        if seen[place] == state:
            return False
        place = (place + 1) & (len(seen) - 1) & UNSIGNED
    seen[place] = state
    return True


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
        _is_new(rules, seen, state & (1 << MAY_RISE) - 1)


@helper
def _occupied(rules: Rules, row: int, column: int, slot: int) -> tuple[int, int]:
    """Another robot's bit in this row, and in this column."""
    cell = (slot & MASK) >> 2
    its_row, its_column = cell >> rules.shift, cell & ((1 << rules.shift) - 1)
    return (its_row == row) << (its_column & 31), (its_column == column) << (its_row & 31)


@helper
def _room(walls: int, robots: int, at: int) -> tuple[int, int]:
    """How far a robot can go backwards and forwards along a row or a column."""
    behind, ahead = (walls | robots << 1) << (63 - at), (walls | robots) >> at >> 1
    return leading_zeros(behind), trailing_zeros(ahead)


@helper
def _pack(a: int, b: int, c: int, d: int, e: int) -> int:
    low = a & MASK | (b & MASK) << SLOT | (c & MASK) << 2 * SLOT
    return low | (d & MASK) << 3 * SLOT | (e & MASK) << 4 * SLOT


@helper
def _expand(
    rules: Rules, states: Longs, parents: Ints, node: int, end: int, rise: int
) -> tuple[int, bool]:
    """Write from `end` on where `node` leads with f raised by `rise`, stopping at a goal."""
    left, state = rules.left, states[node & UNSIGNED]
    own, a, b, c, d = _slots(rules, state)
    h = min(left[own], left[a], left[b], left[c], left[d])
    rises = 2 if rules.helpers else 0
    for _ in range(rules.robots if rise == 1 or not rules.helpers else 1):
        others = min(left[a], left[b], left[c], left[d])
        cell, axes = (own & MASK) >> 2, 0 if own >= HELPER else rules.axes
        row, column = cell >> rules.shift & 31, cell & ((1 << rules.shift) - 1) & 31
        in_row = in_column = 0
        for place, slot in enumerate((a, b, c, d)):
            if place + 1 < rules.robots:
                bits = _occupied(rules, row, column, slot)
                in_row, in_column = in_row | bits[0], in_column | bits[1]
        west, east = _room(rules.walls[row], in_row, column)
        north, south = _room(rules.walls[32 + column], in_column, row)
        along, across, down = own | axes & ALONG, own | axes & ACROSS, rules.shift + 2
        for slot in (
            along - (north << down),
            across - 4 * west,
            along + (south << down),
            across + 4 * east,
        ):
            after = min(others, left[slot & UNSIGNED])
            moves = slot >> 2 != own >> 2
            rises |= moves << (after + 1 - h & 3)
            first, second = min(slot, a), min(max(slot, a), b)
            third, fourth = min(max(slot, b), c), min(max(slot, c), d)
            states[end & UNSIGNED] = _pack(first, second, third, fourth, max(slot, d))
            parents[end & UNSIGNED] = node
            is_due = moves & (after + 1 - h == rise)  # No branch: it would be unpredictable.
            end += is_due
            if after == 0 and is_due:
                return end, True
        # The next robot's turn: the one that just moved takes its place among the others.
        if a > own:
            own, a = a, own
        elif b > own:
            own, b = b, own
        elif c > own:
            own, c = c, own
        else:
            own, d = d, own
    states[node & UNSIGNED] = state | rises >> 1 << MAY_RISE
    return end, False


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
    is_found = False
    while head < min(last, tail) and tail < room and not is_found:
        end = tail
        while head < min(last, tail) and end < tail + BATCH and not is_found:
            if not rise or states[head & UNSIGNED] >> (MAY_RISE + rise - 1) & 1:
                end, is_found = _expand(rules, states, parents, head, end, rise)
            head += 1
        for node in range(tail, end):
            state = states[tail & UNSIGNED] = states[node & UNSIGNED]
            parents[tail & UNSIGNED] = parents[node & UNSIGNED]
            tail += _is_new(rules, seen, state)
    return head, tail, is_found
