"""Pattern databases, the search over them, and the large ones, for which small ones stand in."""

from collections import deque
from dataclasses import replace
from random import Random

import pytest

import solver
from solver.core.run import Run
from solver.games.sliding import deepening, groups, large_tables, patterns, quick, shortest
from solver.games.sliding.beam import beam_search
from solver.games.sliding.goals import NAMES
from solver.games.sliding.origin import Origin
from solver.games.sliding.patterns import MANHATTAN, Plan, load_patterns
from solver.games.sliding.rules import is_solvable
from solver.games.tiles.board import Board
from solver.native import tables

# Board 40 of Richard Korf and Ariel Felner's fifty (2002), turned so that the blank ends last.
FORTY = [2, 24, 19, 14, 3, 16, 11, 6, 10, 5, 7, 20, 17, 1, 4, 9, 0, 22, 15, 13, 18, 12, 21, 8, 23]


def seeded(rows, columns, seed=1, **settings):
    return solver.generate("sliding", rows=rows, columns=columns, seed=seed, **settings)._position


def origin_of(board, chosen=None):
    return Origin(board, chosen or load_patterns(board), quick.solve(board, Run()).solution)


def with_blank_home(board, home):
    numbers = list(range(1, board.size))
    return replace(board, goal=(*numbers[:home], 0, *numbers[home:]))


def group_distances(board, group):
    """By the cells of the blank and of the group: the fewest moves of its own tiles."""
    found, waiting = {}, deque([((board.blank, *group), 0)])
    neighbours = board.neighbours.tolist()
    while waiting:
        state, distance = waiting.popleft()
        if state not in found:
            found[state], (blank, *cells) = distance, state
            for cell in (cell for cell in neighbours[blank] if cell >= 0):
                after = (cell, *(blank if at == cell else at for at in cells))
                if cell in cells:
                    waiting.append((after, distance + 1))
                else:
                    waiting.appendleft((after, distance))
    return found


@pytest.mark.parametrize(("shape", "home"), [((3, 3), 4), ((3, 3), 1), ((2, 4), 0), ((4, 2), 5)])
def test_tables_agree_with_a_plain_search(shape, home):
    random, size = Random(home), shape[0] * shape[1]
    boards = (Board(*shape, tuple(random.sample(range(size), size))) for _ in range(40))
    boards = [board for each in boards if is_solvable(board := with_blank_home(each, home))]
    plain = {group: group_distances(boards[0], group) for group in load_patterns(boards[0]).groups}
    for board in boards:
        assert origin_of(board).distances == {
            group: found[tuple(map(board.tiles.index, (home, *group)))]
            for group, found in plain.items()
        }


@pytest.mark.parametrize("is_large", [False, True])
@pytest.mark.parametrize("shape", [(5, 5), (4, 5), (5, 4), (4, 4), (2, 12), (7, 3)])
def test_every_view_counts_each_tile_once_wherever_the_blank_belongs(shape, is_large):
    for home in range(shape[0] * shape[1]):
        board = with_blank_home(seeded(*shape), home)
        for view in groups.views_of(board, is_large):
            assert sorted([home, *(tile for group in view for tile in group)]) == [
                *range(board.size)
            ]


def test_mirrored_goals_and_shapes_share_their_tables():
    for shapes in ([(5, 5)], [(4, 5), (5, 4)]):
        boards = [seeded(*shape, goal=goal) for shape in shapes for goal in NAMES[:2]]
        assert len({Plan(board, True).name for board in boards}) == 1


@pytest.mark.parametrize("goal", NAMES)
def test_no_goal_needs_more_than_a_third_of_a_gigabyte(goal):
    for shape in ((5, 5), (4, 5), (5, 4)):
        assert 50 < large_tables.proof_offer(seeded(*shape, goal=goal)).megabytes < 350


def search(origin, length, work=0):
    exact, tried = deepening.Deepening(origin, work, length), 0
    while True:
        solution, is_exhausted, count = exact.advance(300)
        tried += count
        if solution is not None or is_exhausted:
            return solution, tried


@pytest.mark.parametrize("shape", [(5, 5), (4, 5), (5, 4), (3, 4)])
def test_lanes_with_tables_agree_with_one_lane_without(shape, monkeypatch):
    monkeypatch.setattr(deepening, "thread_count", lambda: 3)
    monkeypatch.setattr(deepening, "_MOVES_ALONE", 0)
    for seed, goal in enumerate(NAMES):
        board = seeded(*shape, seed, scramble=44, goal=goal)
        plain = origin_of(board, MANHATTAN)
        optimum = next(n for n in range(plain.bound, 99, 2) if search(plain, n)[0] is not None)
        origin = origin_of(board)
        assert origin.bound <= optimum
        assert search(origin, optimum - 2, work=1)[0] is None
        assert len(search(origin, optimum, work=1)[0]) == optimum


def test_lanes_leave_no_board_out(monkeypatch):
    """With no memory of boards, the moves tried do not depend on who tries them."""
    monkeypatch.setattr(deepening, "_MOVES_ALONE", 0)
    layers = Origin.layers
    monkeypatch.setattr(Origin, "layers", lambda *given: layers(*given[:-1], 1))
    origin, counts = origin_of(seeded(4, 4)), []
    for lanes in (1, 4):
        monkeypatch.setattr(deepening, "thread_count", lambda lanes=lanes: lanes)
        counts.append(search(origin, 49, work=1))
    assert counts[0][0] is counts[1][0] is None
    assert counts[1][1] == pytest.approx(counts[0][1], rel=0.002)


def test_a_beam_comes_within_four_moves_on_five_by_five():
    board = Board(5, 5, tuple((number - 1) % 25 for number in FORTY))
    solution, _ = beam_search(origin_of(board), 3000, 120, lambda: False)
    assert 82 <= len(solution) <= 86


@pytest.fixture
def board(tmp_path, monkeypatch):
    """A 3×4 board, whose shape now has large tables."""
    monkeypatch.setitem(groups._LARGE, (4, 3), ["AAA AAB BBB BC."])
    monkeypatch.setattr(large_tables, "_REGIONS", {(12, 5): 2, (12, 1): 1})
    monkeypatch.setattr(large_tables, "_MOVES_WITHOUT", 0)
    monkeypatch.setattr(shortest, "_FIRST_WIDTH", 1)
    monkeypatch.setattr(patterns, "_loaded", {})
    load_patterns(board := seeded(3, 4, seed=1))
    monkeypatch.setattr(tables, "cache_folder", lambda: tmp_path)
    return board


def test_large_tables_are_built_only_when_asked_for_and_then_always_used(board):
    def solve(seconds):
        heard = []
        patterns._loaded.pop((3, 4, 11, True), None)
        answer = shortest.solve(board, Run(seconds, listener=heard.append))
        assert (answer.lower_bound, answer.proof) == (len(answer.solution), None)
        shares = [
            progress["preparing"]
            for progress in heard
            if "cost" in progress and "stage" in progress
        ]
        return answer.lower_bound, shares[-1:], (3, 4, 11, True) in patterns._loaded

    optimum, *without = solve(59)
    assert (without, tables.list_tables()) == ([[], False], [])
    assert solve(60) == (optimum, [1], True)
    assert solve(59) == (optimum, [], True)


def test_hurrying_during_the_build_gives_the_best_so_far_and_an_offer(board, monkeypatch):
    is_building, parts = [], Plan.parts
    monkeypatch.setattr(Plan, "parts", lambda plan: is_building.append(1) or parts(plan))
    answer = shortest.solve(board, Run(60, hurried=lambda: bool(is_building)))
    assert answer.lower_bound < len(answer.solution)
    assert answer.proof.tables == Plan(board, True).name
