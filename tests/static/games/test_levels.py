"""Each level's stated optimum is proven, and each group of levels needs the idea that it brings."""

import hashlib
import heapq
import json
from collections import Counter
from itertools import chain, combinations

import pytest

import solver
from solver.games.levels import levels_of
from solver.games.registry import GAMES
from solver.games.ricochet.walls import classic_walls, corners
from tests.static.games.page import page_answers


@pytest.fixture(scope="module")
def levels():
    return {name: levels_of(game) for name, game in GAMES.items()}


def cost(game, data, algorithm="shortest"):
    return solver.solve(solver.load(game, data), algorithm).cost


@pytest.mark.parametrize("game", GAMES)
def test_every_stated_best_is_the_proven_optimum(levels, game):
    flat = [level for group in levels[game].values() for level in group]
    results = [solver.solve(solver.load(game, level["data"])) for level in flat]
    assert [(each.cost, each.optimal) for each in results] == [
        (each["best"], True) for each in flat
    ]
    assert len(flat) == 24


def test_a_level_s_link_always_gives_the_same_puzzle(levels):
    boards = [[each["data"] for group in levels[game].values() for each in group] for game in GAMES]
    digest = hashlib.sha256(json.dumps(boards, sort_keys=True).encode()).hexdigest()
    assert digest[:16] == "9f09d06a3f3cdc87"


def test_a_day_s_link_always_gives_the_same_puzzle():
    assert [game.daily for game in GAMES.values()] == [
        {"rows": 4, "columns": 4, "colours": 6},
        {"rows": 3, "columns": 3, "scramble": 24},
        {"rows": 3, "columns": 4, "level": 0, "barriers": 2},
        {"moves": 6, "robots": 4, "size": 12, "classic": 0, "must_turn": 0},
    ]


@pytest.mark.parametrize(
    ("game", "group", "algorithm"), [("robot", "greed", "nearest"), ("swap", "both", "greedy")]
)
def test_greed_loses(levels, game, group, algorithm):
    assert all(cost(game, each["data"], algorithm) > each["best"] for each in levels[game][group])


def best_without_putting_down(data):
    cells, pieces = ([*chain(*data[name])] for name in ("cells", "pieces"))
    columns, waiting, seen = len(data["cells"][0]), [(0, 0, -1, tuple(pieces))], set()
    while (state := heapq.heappop(waiting))[3] != tuple(cells):
        steps, at, held, pieces = state
        for cell, colour in enumerate(cells):
            if state[1:] not in seen and pieces[cell] != colour and held in (-1, colour):
                way = abs(at // columns - cell // columns) + abs(at % columns - cell % columns)
                after = (*pieces[:cell], held, *pieces[cell + 1 :])
                heapq.heappush(waiting, (steps + way, cell, pieces[cell], after))
        seen.add(state[1:])
    return state[0]


def test_a_piece_must_be_put_down_on_the_way(levels):
    group = levels["robot"]["put_down"]
    assert all(best_without_putting_down(each["data"]) > each["best"] for each in group)


def test_barriers_make_the_way_longer(levels):
    group = levels["swap"]["barriers"]
    assert all(cost("swap", {"board": each["data"]["board"]}) < each["best"] for each in group)


def is_won_within(game, data, count, moves, may_stand=lambda _: True):
    """By a search that tries only some moves."""
    positions = [solver.load(game, data)._position]
    for _ in range(count):
        tried = [GAMES[game].apply(position, move) for position in positions for move in moves]
        legal = [(after, verdict) for after, verdict in tried if verdict.valid and may_stand(after)]
        if any(verdict.solved for _, verdict in legal):
            return True
        positions = {GAMES[game].key(after): after for after, _ in legal}.values()
    return False


def test_a_tile_must_leave_its_place(levels):
    for each in levels["sliding"]["leave"]:
        homes = [at for at, tile in enumerate(chain(*each["data"]["board"])) if tile == at + 1]

        def keeps_homes(board, homes=homes):
            return all(board.tiles[at] == at for at in homes)

        assert not is_won_within("sliding", each["data"], each["best"], "NWSE", keeps_homes)


@pytest.mark.parametrize(("group", "needed"), [("blocker", 1), ("team", 2), ("classic", 1)])
def test_other_robots_are_needed(levels, group, needed):
    for each in levels["ricochet"][group]:
        for others in combinations(range(1, len(each["data"]["robots"])), needed - 1):
            moves = [[[robot, letter]] for robot in (0, *others) for letter in "NWSE"]
            assert not is_won_within("ricochet", each["data"], each["best"], moves)


def test_the_full_game_draws_each_of_the_board_s_targets_once():
    board = solver.generate("ricochet", classic=1).to_json()
    first, second = page_answers("targets", [[board, 4], [board, 5]])
    cells = [16 * row + column for row, column in (each["target"] for each in first)]
    assert sorted(cells) == corners(*classic_walls())
    assert Counter(each["robot"] for each in first) == {0: 4, 1: 4, 2: 4, 3: 4, None: 1}
    assert (first[0], first != second) == ({"target": [6, 1], "robot": 2}, True)
