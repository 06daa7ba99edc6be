"""Fewer circuits for the same cost.

When two jobs of one colour can trade sinks at no loss and lie in different circuits, the trade
makes one circuit of the two. With few colours, a cheapest matching can have thousands of short
circuits that no leg covers, and this leaves a handful.
"""

import numpy as np

from solver.games.robot.shortest.assignment import Assignment, length, span
from solver.native.kernels import Ints, helper, kernel

_PARTNERS_TRIED = (8, 64, 512, 4096)
_TRIES_PER_JOB = 64
_TRADES_TRIED = 16
_SCATTER = 1_000_003  # A prime stride, so that a job's partners come from all over its colour.


@helper
def _circuit_of(leader: Ints, job: int) -> int:
    while leader[job] != job:
        leader[job] = leader[leader[job]]
        job = leader[job]
    return job


@helper
def _unite(leader: Ints, size: Ints, one: int, other: int) -> None:
    one, other = _circuit_of(leader, one), _circuit_of(leader, other)
    if one != other:
        small, large = (one, other) if size[one] < size[other] else (other, one)
        leader[small] = large
        size[large] += size[small]


@helper
def _partner(state: Assignment, job: int, turn: int) -> int:
    low, high = span(state, job)
    return low + (job + turn * _SCATTER) % (high - low)


@helper
def _can_trade(state: Assignment, job: int, other: int) -> bool:
    mine, theirs = state.sink_of[job], state.sink_of[other]
    before = length(state, job, mine) + length(state, other, theirs)
    return length(state, job, theirs) + length(state, other, mine) <= before


@helper
def _trade(state: Assignment, job: int, other: int) -> None:
    mine, theirs = state.sink_of[job], state.sink_of[other]
    state.sink_of[job], state.sink_of[other] = theirs, mine
    state.job_of[theirs], state.job_of[mine] = job, other


@kernel
def vary_matching(state: Assignment, salt: int) -> int:
    """Move to another matching that costs no more. Returns the trades made."""
    trades = 0
    for job in range(len(state.sink_of)):
        for turn in range(salt * _TRADES_TRIED, (salt + 1) * _TRADES_TRIED):
            other = _partner(state, job, turn)
            if other != job and _can_trade(state, job, other):
                _trade(state, job, other)
                trades += 1
    return trades


@kernel
def _merge(state: Assignment, job_at_sink: Ints, leader: Ints, size: Ints) -> int:
    total, tried = len(leader), 0
    for job in range(total):
        _unite(leader, size, job, job_at_sink[state.sink_of[job]])
    for partners in _PARTNERS_TRIED:
        for job in range(total):
            low, high = span(state, job)
            circuit = _circuit_of(leader, job)
            if 2 * size[circuit] > total or tried > _TRIES_PER_JOB * total:
                continue
            for turn in range(partners, partners + min(partners, high - low)):
                other = _partner(state, job, turn)
                tried += 1
                if _can_trade(state, job, other) and _circuit_of(leader, other) != circuit:
                    _trade(state, job, other)
                    _unite(leader, size, job, other)
                    break
    return tried


def merge_circuits(state: Assignment, job_at_sink: Ints) -> int:
    """Trade sinks in place, and return the trades considered."""
    leader = np.arange(len(job_at_sink), dtype=np.int32)
    return _merge(state, job_at_sink, leader, np.ones_like(leader))
