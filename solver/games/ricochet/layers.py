"""The inner loop of `shortest`: A* without a heap.

With h the bound of bounds.py, a move raises f = g + h by 0 to 4. So the states of one f, a *layer*,
come from the four layers before and from itself. Making each only when its layer is due means that
a state is first met at its true depth, and needs one bit.

A state is five slots of 12 bits, in rising order but for the chosen robot, which comes first.
"""

from typing import NamedTuple

from solver.games.ricochet.board import ACROSS, ALONG, LONGEST_SIDE, MOST_ROBOTS
from solver.games.ricochet.bounds import AXIS, Bytes, Layout, room
from solver.native.kernels import UNSIGNED, Ints, Longs, helper, kernel
from solver.native.primitives import int64, prefetch, trailing_zeros, uint64

SLOT = 12
MASK = (1 << SLOT) - 1
ABSENT = MASK  # It fills the places that have no robot.
MOST_RISE = 4
BATCH = 256  # States are looked up together, so that their cache misses overlap.
SPARE = BATCH + 4 * MOST_ROBOTS + 1  # what one batch can add
_MAY_RISE = 60  # From this bit on: whether a move raises f by 2, by 3 and by 4.
_STATE = (1 << _MAY_RISE) - 1
_SCRAMBLE = 0x2545F4914F6CDD1D


class Rules(NamedTuple):
    """h is the chosen robot's free moves, if there is one, plus the least *share* of the others."""

    robots: int
    chosen: int  # how many: 1 or 0
    shares: Bytes  # at: the chosen robot's slot × `stride` + another's slot
    stride: int


class Found(NamedTuple):
    states: Longs
    parents: Ints
    spots: Longs  # scratch, for one batch: where each state is looked up


class Seen(NamedTuple):
    words: Longs  # a bit for each possible state, or a hash table
    rank: Longs  # by place, then slot: its part of a state's bit. Empty while states are hashed.


@helper
def _in_order(state: int, chosen: int) -> int:
    a, b = (state & MASK) - (chosen << SLOT), state >> SLOT & MASK
    c, d, e = state >> 2 * SLOT & MASK, state >> 3 * SLOT & MASK, state >> 4 * SLOT & MASK
    # The others were in order before one robot moved, so a pass each way puts it in its place.
    a, b = min(a, b), max(a, b)
    b, c = min(b, c), max(b, c)
    c, d = min(c, d), max(c, d)
    d, e = min(d, e), max(d, e)
    c, d = min(c, d), max(c, d)
    b, c = min(b, c), max(b, c)
    a, b = min(a, b), max(a, b)
    return state & ~_STATE | a & MASK | b << SLOT | c << 2 * SLOT | d << 3 * SLOT | e << 4 * SLOT


@helper
def _keep_new(
    seen: Seen, found: Found, chosen: int, first: int, last: int, tail: int, marks: int
) -> int:
    """Move the states from `first` to `last` that were not seen to `tail`, and return its end."""
    states, parents, spots = found
    words, rank = seen
    for node in range(first, last):
        state = states[uint64(node)] = _in_order(states[uint64(node)], chosen)
        spot = (state & _STATE) * _SCRAMBLE >> 27 & (64 * len(words) - 1)
        if len(rank):
            spot = 0
            for place in range(MOST_ROBOTS):
                spot += rank[uint64(place << SLOT | state >> SLOT * place & MASK)]
        spots[uint64(node - first)] = spot
        prefetch(words, spot >> 6)
    for node in range(first, last):
        state = states[uint64(tail)] = states[uint64(node)]
        parents[uint64(tail)] = parents[uint64(node)]
        spot = spots[uint64(node - first)]
        at = spot >> 6 & UNSIGNED
        word = words[at]
        marked = word | int64(1 << (spot & 63))
        if not len(rank):
            marked = state & _STATE
            while word != 0 and word != marked:
                at = (at + 1) & (len(words) - 1) & UNSIGNED
                word = words[at]
        if marks:
            words[at] = marked
        tail += word != marked
    return tail


@helper
def _least_share(rules: Rules, first: int, state: int) -> tuple[int, int, int]:
    """The least share, the least but for one robot that has it, and a bit for each that does."""
    row, least, second, holders = first * rules.stride, 255, 255, 0
    for place in range(MOST_ROBOTS):
        if rules.chosen <= place < rules.robots:
            share = int64(rules.shares[uint64(row + (state >> SLOT * place & MASK))])
            holders = holders * (share >= least) | (share <= least) << place
            least, second = min(least, share), min(second, max(least, share))
    return least, second, holders


@helper
def _expand(
    layout: Layout, rules: Rules, found: Found, state: int, node: int, end: int, rise: int
) -> tuple[int, int]:
    """Write from `end` on where a state leads with f raised by `rise`, stopping at a goal.

    Returns the new end, and a bit for each rise that was met, or -1 at a goal.
    """
    least, second, holders = _least_share(rules, state & MASK, state)
    free, first_share = layout.free[state & MASK] * rules.chosen, (state & MASK) * rules.stride
    # Another robot than the chosen one changes h only if its share is the least, and only by 1.
    movers = (1 << rules.robots) - 1
    if rise != 1:
        can_change = (rise == 0) & (least > 0) | (rise == 2) & (second > least)
        movers = rules.chosen | holders * can_change
    shift, rises = layout.shift, 0
    columns = (1 << shift) - 1
    while movers:
        place, movers = trailing_zeros(movers), movers & (movers - 1)
        own = state >> SLOT * place & MASK
        row, column = (own & (AXIS - 1)) >> shift, own & columns
        in_row = in_column = 0
        for other in range(MOST_ROBOTS):
            if other < rules.robots:
                cell = state >> SLOT * other & (AXIS - 1)
                in_row |= (cell >> shift == row) << (cell & columns)
                in_column |= (cell & columns == column) << (cell >> shift)
        west, east = room(layout.walls[uint64(row)], in_row, column)
        north, south = room(layout.walls[uint64(LONGEST_SIDE + column)], in_column, row)
        axes = layout.axes if place == 0 or not rules.chosen else 0
        along, across = own | axes & ALONG * AXIS, own | axes & ACROSS * AXIS
        others, rest = second if holders >> place & 1 else least, state ^ own << SLOT * place
        for direction in range(4):  # A loop over a tuple would compile to slow jumps.
            slot = along + ((south if direction else -north) << shift)
            if direction & 1:
                slot = across + (east if direction & 2 else -west)
            after = rest | slot << SLOT * place
            if place < rules.chosen:
                h = layout.free[uint64(slot)] + _least_share(rules, slot, state)[0]
            else:
                share = int64(rules.shares[uint64(first_share + slot)])
                h = free + min(others, share)
            its_rise = ((slot ^ own) & (AXIS - 1) != 0) << (h + 1 - free - least & 7)
            found.states[uint64(end)], found.parents[uint64(end)] = after, node
            rises |= its_rise
            end += its_rise >> rise & 1  # No branch: it would be unpredictable.
            if h == 0 and its_rise >> rise & 1:
                return end, -1
    return end, rises


@kernel
def grow(
    layout: Layout,
    rules: Rules,
    seen: Seen,
    states: Longs,
    starts: tuple[int, int, int],
    head: int,
    last: int,
    found: Found,
    followed: int,
    tail: int,
    end: int,
    most: int,
) -> tuple[int, int, int, bool]:
    """Add to `found` the new states of this layer, in the order of these three sources.

    1. Those that wait in `found`, from `tail` to `end`.
    2. Those that `states[head:last]` lead to. The three layers before this one begin at `starts`.
    3. Those that its own states lead to, from `followed` on.

    If `followed` is negative, it leaves out the third and marks nothing as seen, so that it can
    run beside another call. It stops at a goal, which is then the last state, or once `tail`
    reaches `most`. Returns `head`, `followed`, `tail` and whether it met a goal.
    """
    waiting, rises = tail, 0
    while True:
        while waiting < end:
            first, waiting = waiting, min(end, waiting + SPARE)
            tail = _keep_new(seen, found, rules.chosen, first, waiting, tail, followed >= 0)
        if rises < 0 or tail >= most or not (head < last or 0 <= followed < tail):
            return head, followed, tail, rises < 0
        waiting = end = tail
        while end < tail + BATCH and rises >= 0 and (head < last or 0 <= followed < tail):
            if head < last:
                node, head = head, head + 1
                rise = 1 + (node < starts[0]) + (node < starts[1]) + (node < starts[2])
            else:
                node, rise, followed = followed, 0, followed + 1
            state = states[uint64(node)]
            if rise < 2 or state >> (_MAY_RISE + rise - 2) & 1:
                end, rises = _expand(layout, rules, found, state & _STATE, node, end, rise)
                if rise == 1:
                    states[uint64(node)] = state | (rises >> 2 & 7) << _MAY_RISE
