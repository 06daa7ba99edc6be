"""The linear programme. HiGHS solves it in floating point, and only suggests prices: the bound
that they prove is worked out here, in whole numbers, and holds whatever they are."""

from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor, wait
from functools import partial
from threading import Event
from typing import Any, NamedTuple

import highspy
import numpy as np

from solver.games.robot.shortest.flows.network import START, Floats, Network
from solver.native.kernels import Flags, Longs

_UNIT = 1 << 28  # Prices are rounded to whole multiples of its inverse,
_DEAREST = 1 << 16  # and held within this, so that an arc's reduced cost fits in 64 bits
_MOST_CUTS = 100_000  # even if the arc is in every cut.
_MOST_ENTRIES = 3_000_000
_NOISE = 1e-6
_LOOK_EVERY = 0.02  # seconds
_Status = highspy.HighsModelStatus


class Outcome(NamedTuple):
    bound: int
    flow: Floats | None  # None if there is none, or if HiGHS did not finish
    most: Longs  # by arc: the most flow that it can have in a walk that beats the best


def _interrupt(stop: Event, _kind: int, _text: str, _told: Any, reply: Any, _data: None) -> None:
    """HiGHS calls it at every iteration."""
    reply.user_interrupt = stop.is_set()


class Programme:
    """Its rows balance the carrying flow at each node, then the empty-handed one.

    Two for the parity follow, and then the cuts.
    """

    def __init__(self, network: Network, is_late: Callable[[], bool]) -> None:
        self._network, self._is_late, self._stop = network, is_late, Event()
        self._highs = highspy.Highs()
        for option, value in (("output_flag", False), ("presolve", "off"), ("threads", 1)):
            self._highs.setOptionValue(option, value)
        self._highs.setCallback(partial(_interrupt, self._stop), None)
        self._highs.startCallback(highspy.cb.HighsCallbackType.kCallbackSimplexInterrupt)
        nodes, count = len(network.supply), len(network.tail)
        self._arcs = arcs = np.arange(count, dtype=np.int32)
        self._highs.addVars(count, np.zeros(count), np.zeros(count))
        self._highs.changeColsCost(count, arcs, network.length.astype(np.float64))
        self._entries = np.empty((3, 0), np.int64)  # row, arc, coefficient
        self._floors = np.empty(0, np.int64)
        self._limits = np.zeros((2, count))
        self.cuts = 0
        self.iterations = 0  # of the last solve

        # The empty-handed way may end anywhere, so a node takes in at least what it sends out.
        floors = np.append(-network.supply, np.zeros(nodes, np.int64))
        floors[nodes + START] = -1
        ends = np.append(network.head, network.tail) + nodes * np.tile(network.is_empty, 2)
        used, ends = np.unique(ends, return_inverse=True)
        self._equalities = np.count_nonzero(used < nodes)
        self._add_rows(floors[used], np.stack((ends, np.tile(arcs, 2), np.repeat([1, -1], count))))

        # Two rows hold how much of that way ends on odd nodes, from below and from above.
        odd = np.flatnonzero(network.is_empty & (network.length % 2 == 1))
        signs = np.where(network.is_odd[network.head[odd]], 1, -1)
        self._parity_rows = len(self._floors) + np.arange(2, dtype=np.int32)
        entries = np.repeat([0, 1], len(odd)), np.tile(odd, 2), np.append(signs, -signs)
        self._add_rows(np.array([0, -1]), np.stack(entries))

    @property
    def is_full(self) -> bool:
        return self.cuts > _MOST_CUTS or self._entries.shape[1] > _MOST_ENTRIES

    def _add_rows(self, floors: Longs, entries: Longs) -> None:
        first = len(self._floors)
        rows, arcs, values = entries[:, np.argsort(entries[0], kind="stable")]
        numbers = np.arange(len(floors))
        ceilings = np.where(first + numbers < self._equalities, floors, np.inf)
        starts = np.searchsorted(rows, numbers)
        self._highs.addRows(len(floors), floors, ceilings, len(arcs), starts, arcs, values)
        self._floors = np.append(self._floors, floors)
        self._entries = np.hstack((self._entries, np.stack((first + rows, arcs, values))))

    def add_cuts(self, cuts: Iterable[Flags]) -> bool:
        """A walk enters each cut. Where two colours share arcs, it may cross twice instead.

        Returns whether there was any cut to add.
        """
        network, entries = self._network, []
        is_one_way = network.is_empty | network.is_layered
        for row, inside in enumerate(cuts):
            enters = inside[network.head]
            arcs = np.flatnonzero((inside[network.tail] != enters) & (enters | ~is_one_way))
            entries.append(np.stack((np.full_like(arcs, row), arcs, 1 + is_one_way[arcs])))
        if entries:
            self._add_rows(np.full(len(entries), 2), np.hstack(entries))
            self.cuts += len(entries)
        return bool(entries)

    def proven_by(
        self, prices: Floats, lengths: Longs, least: Longs, most: Longs
    ) -> tuple[int, Longs]:
        """A bound on any flow within these limits, and each arc's reduced cost, in `_UNIT`s."""
        whole = np.rint(np.nan_to_num(prices).clip(-_DEAREST, _DEAREST) * _UNIT).astype(np.int64)
        whole[self._equalities :] = whole[self._equalities :].clip(0)
        rows, arcs, values = self._entries
        reduced = lengths * _UNIT
        np.subtract.at(reduced, arcs, whole[rows] * values)
        cheapest = np.where(reduced < 0, most, least)
        return _dot(whole, self._floors) + _dot(reduced, cheapest), reduced

    def _run_until_late(self) -> None:
        """HiGHS has a thread of its own, since it would swallow a Ctrl-C met in its callback."""
        self._stop.clear()
        if self._is_late():
            self._stop.set()
        with ThreadPoolExecutor(1) as pool:
            try:
                running = pool.submit(self._highs.run)
                while wait([running], _LOOK_EVERY).not_done and not self._is_late():
                    pass
            finally:
                self._stop.set()
        running.result()

    def _run(self, least: Floats | Longs, most: Floats | Longs) -> highspy.HighsModelStatus:
        limits = np.array((least, most), np.float64)
        changed = self._arcs[(limits != self._limits).any(axis=0)]
        self._highs.changeColsBounds(len(changed), changed, *limits[:, changed])
        self._limits = limits
        self._run_until_late()
        self.iterations = max(0, self._highs.getInfoValue("simplex_iteration_count")[1])
        return self._highs.getModelStatus()

    def set_parity(self, parity: int | None) -> None:
        """Make the empty-handed steps even (0), odd (1), or either."""
        floors = self._floors[self._parity_rows] = (0, -1) if parity is None else (parity, -parity)
        for row, floor in zip(self._parity_rows, floors, strict=True):
            self._highs.changeRowBounds(row, floor, np.inf)

    def solve(self, least: Longs, most: Longs, best: int) -> Outcome:
        """The cheapest flow within these limits. `best` is the length of the best walk known."""
        highs, lengths = self._highs, self._network.length
        if (least > most).any():
            return Outcome(best, None, most)
        status = self._run(least, most)
        if status == _Status.kInfeasible:
            # No flow exists if even steps that cost nothing would have to cost something.
            _, has_ray, ray = highs.getDualRay()
            is_proven = has_ray and self.proven_by(ray, 0 * lengths, least, most)[0] > 0
            return Outcome(best if is_proven else 0, None, most)
        if status != _Status.kOptimal:
            return Outcome(0, None, most)
        solution = highs.getSolution()
        bound, reduced = self.proven_by(np.array(solution.row_dual), lengths, least, most)
        if 0 <= bound <= (best - 1) * _UNIT:
            # Each unit of flow above an arc's least adds its reduced cost to the bound.
            affordable = least + ((best - 1) * _UNIT - bound) // reduced.clip(1)
            most = np.where(reduced > 0, np.minimum(most, affordable), most)
        return Outcome(-(-bound // _UNIT), np.array(solution.col_value), most)

    def nearest_to(self, flow: Floats) -> Floats | None:
        """A flow that rounds each arc up or down. Without cuts, the cheapest is always whole."""
        least, most = np.floor(flow + _NOISE), np.ceil(flow - _NOISE)
        costs = self._network.length * (1 - 2 * (flow - least))
        self._highs.changeColsCost(len(costs), self._arcs, costs)
        is_solved = self._run(least, most) == _Status.kOptimal
        return np.array(self._highs.getSolution().col_value) if is_solved else None


def _dot(one: Longs, other: Longs) -> int:
    """In Python's integers, which cannot overflow."""
    used = (one != 0) & (other != 0)
    return int(one[used].astype(object) @ other[used].astype(object)) if used.any() else 0
