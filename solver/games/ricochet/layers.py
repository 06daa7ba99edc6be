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

# The layer being made, and the part of the earlier ones that is being expanded, from `head` to
# `last`. Then how far its own states have been `followed` up, and the `tail` where they end.
Cursor = tuple[int, int, int, int, int]

SLOT = 12
MASK = (1 << SLOT) - 1
ABSENT = MASK  # It fills the places that have no robot.
MOST_RISE = 4
BATCH = 256  # States are looked up together, so that their cache misses overlap.
SPARE = BATCH + 4 * MOST_ROBOTS + 1  # what one batch can add
ONE_PART = -1
_SMALLEST_PART, _LARGEST_PART = 64, 131_072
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
            while min(word, word ^ marked):  # Neither empty nor this state, in one branch.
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


@helper
def part_size(earlier_states: int) -> int:
    """Each part of the earlier layers is followed up at once, to find a goal early."""
    return min(max(_SMALLEST_PART, earlier_states >> 4), _LARGEST_PART)


@kernel
def grow(
    layout: Layout,
    rules: Rules,
    seen: Seen,
    states: Longs,
    starts: Longs,
    found: Found,
    cursor: Cursor,
    end: int,
    most: int,
    last_layer: int,
) -> tuple[Cursor, bool]:
    """Add new states to `found`, and say whether the last is a goal.

    First come those that wait from `tail` to `end`. Then, for each part, come those that it leads
    to, and those that they lead to. It stops at a goal, when `tail` reaches `most`, or when it has
    finished `last_layer`; if that is ONE_PART, it stops after this part. If `followed` is negative,
    it follows nothing up and marks nothing as seen, so that it can run beside another call.
    """
    layer, head, last, followed, tail = cursor
    waiting, rises = tail, 0
    while True:
        while waiting < end:
            first, waiting = waiting, min(end, waiting + SPARE)
            tail = _keep_new(seen, found, rules.chosen, first, waiting, tail, followed >= 0)
        is_part_done = (head == last) & ((followed < 0) | (followed == tail))
        if (rises < 0) | (tail >= most) | is_part_done & (layer > last_layer):
            return (layer, head, last, followed, tail), rises < 0
        start = starts[uint64(layer)]
        if is_part_done & (last == start):
            layer, head = layer + 1, starts[uint64(layer + 1 - MOST_RISE)]
            starts[uint64(layer)], last = tail, head
        elif is_part_done:
            last = min(start, last + part_size(start - starts[uint64(layer - MOST_RISE)]))
        waiting = end = tail
        while (end < tail + BATCH) & (rises >= 0):
            node, rise = head, 1
            if head < last:
                head += 1
                while node < starts[uint64(layer - rise)]:
                    rise += 1
            elif (followed >= 0) & (followed < tail):
                node, rise, followed = followed, 0, followed + 1
            else:
                break
            state = states[uint64(node)]
            if rise < 2 or state >> (_MAY_RISE + rise - 2) & 1:
                end, rises = _expand(layout, rules, found, state & _STATE, node, end, rise)
                if rise == 1:
                    states[uint64(node)] = state | (rises >> 2 & 7) << _MAY_RISE
