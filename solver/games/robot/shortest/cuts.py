"""The joins among which any shorter walk must choose.

Take any set of open cells. The first swap on one of them is made either empty-handed or with a
piece from outside the set, so some way from outside passes through it: that is a *cut*.
"""

from solver.games.robot.shortest.assignment import FAR, Assignment, clear_paths, length, span
from solver.native.kernels import Ints, Longs, fill, helper, kernel
from solver.native.primitives import int32, row_of

MADE = -1  # In a table of join costs: this way passes that cell already.
_CERTAIN = 1 << 50


@helper
def _cost_to_take(state: Assignment, job: int, slack: int) -> None:
    """Set `reach[sink]` to what the other jobs lose if this one takes that sink, up to `slack`."""
    low, high = span(state, job)
    clear_paths(state, low, high)
    freed = state.sink_of[job]
    state.reach[freed] = 0
    while state.reach[freed] <= slack and not state.settled[freed]:
        state.settled[freed] = FAR
        nearest = freed
        for sink in range(low, high):
            if not state.settled[sink]:
                owner = state.job_of[sink]
                loss = length(state, owner, freed) - state.price[freed]
                loss -= length(state, owner, sink) - state.price[sink]
                state.reach[sink] = min(state.reach[sink], state.reach[freed] + loss)
                if nearest == freed or state.reach[sink] < state.reach[nearest]:
                    nearest = sink
        freed = nearest


@kernel
def cost_last_joins(
    state: Assignment, job_cells: Ints, jobs: Ints, slack: int, costs: Ints, budget: int
) -> tuple[int, int]:
    """`costs[k, x]`: the rise of the cheapest matching if `jobs[k]` goes by job x's cell next.

    Returns the rows filled before the budget was spent, and the pairs examined.
    """
    examined = 0
    for k in range(len(jobs)):
        if examined >= budget:
            return k, examined
        job, row_costs = jobs[k], row_of(costs, k)
        _cost_to_take(state, job, slack)
        own = state.sink_of[job]
        now = length(state, job, own) - state.price[own]
        fill(row_costs, FAR)
        low, high = span(state, job)
        for sink in range(low, high):
            base = state.reach[sink] - state.price[sink] - now
            examined += high - low if state.settled[sink] else 0
            if base + length(state, job, sink) > slack:
                continue
            sink_row, sink_column = state.sink_row[sink], state.sink_column[sink]
            job_row, job_column = state.job_row[job], state.job_column[job]
            for x in range(len(row_costs)):
                row, column = job_cells[0, x], job_cells[1, x]
                way = abs(row - job_row) + abs(column - job_column)
                way += abs(row - sink_row) + abs(column - sink_column)
                row_costs[x] = min(row_costs[x], int32(base + way))
            examined += len(row_costs)
    return len(jobs), examined


@helper
def _weight(cost: int, slack: int) -> int:
    """Roughly the size of the search below a join: the cheaper, the more slack it leaves."""
    if cost == MADE:
        return _CERTAIN
    return 0 if cost > slack else 1 << max(0, 24 - 2 * cost)


@kernel
def tightest_cut(costs: Ints, seeds: Ints, slack: int, pull: Longs, rank: Ints, cut: Ints) -> None:
    """Mark in `cut` a set with few and dear ways in, grown backwards from one of the seeds.

    `costs` has a row for each job, and a last one for the empty-handed way.
    """
    count, least = costs.shape[1], _CERTAIN
    for seed in seeds:
        fill(pull, 0)
        fill(rank, FAR)
        member = int(seed)
        for size in range(count):
            rank[member] = size
            total, strongest = 0, count
            pull[count] += _weight(costs[count, member], slack)
            for job in range(count):
                if rank[job] == FAR:
                    pull[job] += _weight(costs[job, member], slack)
                    total = min(total + pull[job], _CERTAIN)
                    if strongest == count or pull[job] > pull[strongest]:
                        strongest = job
            if total + pull[count] < least:
                least = int(total + pull[count])
                for job in range(count):
                    cut[job] = rank[job] != FAR
            if pull[count] >= least or total == 0:
                break
            member = strongest
