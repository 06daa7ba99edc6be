"""A*: take the least f = g + h, then the least h, then the most recently inserted."""

from collections.abc import Callable
from heapq import heappop, heappush

from solver.core.run import Run
from solver.core.trace import ask, event_kind
from solver.search.tree import Problem, State, Tree

LEAST_F = event_kind("search.event.least_f", "node g h f", work=1)
LEAST_H = event_kind("search.event.least_h", "node g h f", work=1)
NEWEST = event_kind("search.event.newest", "node g h f", work=1)
SHORTER = event_kind("search.event.shorter", "node g was")
MISSED = event_kind("search.event.missed", "node g was")
ask("search.question.open", LEAST_F, LEAST_H, NEWEST, field="node")


def astar(
    problem: Problem, estimate: Callable[[State], int], run: Run, *, keeps_better: bool
) -> tuple[list[int], int]:
    """Moves to a goal that can be reached, and the states expanded.

    They are the fewest only with `keeps_better`; the course drops every state that it has met.
    """

    def open_list() -> list[int]:
        nodes = (-newness for *_, newness in sorted(waiting))
        return [node for node in nodes if tree.node_of[tree.states[node]] == node]

    h = estimate(problem.start)
    waiting = [(h, h, 0)]
    tree: Tree = Tree(problem, run, open_list, h)
    while True:
        f, h, newness = heappop(waiting)
        node, g = -newness, f - h
        if tree.node_of[tree.states[node]] != node:
            continue  # A shorter path has taken its place.
        tree.expand(node)
        if tree.trace:
            rival = waiting[0] if waiting else (None, None)
            tree.trace.emit(
                LEAST_F if rival[0] != f else LEAST_H if rival[1] != h else NEWEST, node, g, h, f
            )
        if tree.states[node] == problem.goal:
            return tree.path_to(node), tree.expanded
        for move, state in problem.successors(tree.states[node]):
            if (known := tree.node_of.get(state)) is not None:
                if tree.depths[known] <= g + 1:
                    tree.drop(known, move)
                    continue
                if tree.trace:
                    tree.trace.emit(
                        SHORTER if keeps_better else MISSED, known, g + 1, tree.depths[known]
                    )
                if not keeps_better:
                    continue
            h = estimate(state)
            child = tree.add(state, node, move, h)
            heappush(waiting, (g + 1 + h, h, -child))
            if tree.trace:
                tree.tell_added(child)
