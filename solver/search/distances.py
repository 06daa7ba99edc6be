"""True distances to the goal, and what heuristics make of them. Every move must be reversible."""

from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import count

from solver.core.rules import Json
from solver.core.run import Run
from solver.core.seeded_random import SeededRandom
from solver.search.astar import astar
from solver.search.tree import Estimate, Problem, State

_WALKS = 8  # of each length


class _SpentError(Exception):
    """The sample has met as many states as it may."""


def _layers(problem: Problem, most_states: int) -> tuple[list[list[State]], bool]:
    """The states by distance, as many whole layers as fit; and whether that is all of them."""
    layers, seen = [[problem.goal]], {problem.goal}
    while True:
        following = []
        for state in layers[-1]:
            for _, other in problem.successors(state):
                if other not in seen:
                    seen.add(other)
                    following.append(other)
            if len(seen) > most_states:
                return layers, False
        if not following:
            return layers, True
        layers.append(following)


def _sample(problem: Problem, estimate: Estimate, shortest: int, most: int) -> dict[State, int]:
    """The states on shortest ways back from ever longer random walks, with their distances."""
    random, met, distances = SeededRandom(1), count(), dict[State, int]()

    def counted(state: State) -> int:
        if next(met) > most:
            raise _SpentError
        return estimate(state)

    with suppress(_SpentError):
        for walk in count():
            before = state = problem.goal
            for _ in range(shortest + walk // _WALKS):
                others = [other for _, other in problem.successors(state)]
                onward = [other for other in others if other != before] or others
                before, state = state, random.choice(onward)
            moves = astar(replace(problem, start=state), counted, Run(), keeps_better=True).moves
            for played, move in enumerate(moves):
                distances[state] = len(moves) - played
                state = dict(problem.successors(state))[move]
    return distances


def survey(problem: Problem, estimates: Mapping[str, Estimate], most_states: int) -> Json:
    """The last of `estimates` must be admissible. docs/reference/protocol.md has the fields."""
    layers, is_whole = _layers(problem, most_states)
    near = len(layers)
    known = {} if is_whole else _sample(problem, [*estimates.values()][-1], near, most_states)
    for distance in range(near, max(known.values(), default=0) + 1):
        layers.append([state for state in known if known[state] == distance])
    points = {
        name: [
            [distance, h, states]
            for distance, layer in enumerate(layers)
            for h, states in sorted(Counter(map(estimate, layer)).items())
        ]
        for name, estimate in estimates.items()
    }
    return {
        "is_whole": is_whole,
        "states": sum(map(len, layers[:near])),
        "within": near - 1,
        "sampled": sum(map(len, layers[near:])),
        "points": points,
    }
