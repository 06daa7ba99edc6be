import json
from contextlib import suppress
from contextvars import copy_context
from itertools import pairwise
from random import Random

import pytest

import solver
from solver import InputError
from solver.core.run import Run
from solver.games.ricochet import shortest
from solver.games.ricochet.board import Board
from solver.games.ricochet.bounds import extra_moves, lay_out
from solver.games.ricochet.stops import free_moves
from solver.games.ricochet.walls import classic_walls
from solver.messages.errors import UnsolvableError
from solver.native.kernels import Kernel, call_handler
from tests.support import as_people_save, cases, public

BOARD = {
    "rows": 3,
    "columns": 4,
    "row_walls": [[0, 4], [0, 2, 4], [0, 4]],
    "column_walls": [[0, 3], [0, 3], [0, 1, 3], [0, 3]],
    "robots": [[0, 0], [2, 3]],
    "target": [1, 2],
    "robot": 0,
}


def brute_force(board):
    """Breadth-first search that tells robots apart, and keeps the set of axes of each."""
    start = tuple((*place, frozenset()) for place in board["robots"])
    found, queue = {start: 0}, [start]
    for state in queue:
        for robot, (row, column, axes) in enumerate(state):
            may_win = board["robot"] in (None, robot)
            if (
                may_win
                and [row, column] == board["target"]
                and (len(axes) == 2 or not board["must_turn"])
            ):
                return found[state]
        for robot, (row, column, axes) in enumerate(state):
            for down, across in ((0, 1), (0, -1), (1, 0), (-1, 0)):
                r, c = row, column
                while not (
                    (
                        r + (down > 0) in board["column_walls"][c]
                        if down
                        else c + (across > 0) in board["row_walls"][r]
                    )
                    or any(other[:2] == (r + down, c + across) for other in state)
                ):
                    r, c = r + down, c + across
                is_counted = board["must_turn"] and board["robot"] in (None, robot)
                after = (
                    *state[:robot],
                    (r, c, axes | {abs(down)} if is_counted else axes),
                    *state[robot + 1 :],
                )
                if (r, c) != (row, column) and after not in found:
                    found[after] = found[state] + 1
                    queue.append(after)
    return None


def random_board(random, side=5, most_robots=3):
    rows, columns = random.randint(1, side), random.randint(2, side)
    cells = [[row, column] for row in range(rows) for column in range(columns)]
    robots = random.sample(cells, min(len(cells), random.randint(1, most_robots)))

    def walls(count, length):
        return [
            [0, *(line for line in range(1, length) if random.random() < 0.2), length]
            for _ in range(count)
        ]

    shape = {
        "rows": rows,
        "columns": columns,
        "row_walls": walls(rows, columns),
        "column_walls": walls(columns, rows),
    }
    goal = {"target": random.choice(cells), "robot": random.choice([None, *range(len(robots))])}
    return {**shape, "robots": robots, **goal, "must_turn": random.random() < 0.6}


@pytest.mark.parametrize("algorithm", ["shortest", "bfs"])
def test_known_optima(algorithm):
    for case in cases("ricochet"):
        result = solver.solve(solver.load("ricochet", case["board"]), algorithm)
        assert result.cost == case["optimum"]
        assert result.optimal or result.status == "unsolvable"


@pytest.mark.slow
def test_the_classic_positions():
    for line in public("ricochet-classic.jsonl").read_text().splitlines():
        case = json.loads(line)
        assert solver.solve(solver.load("ricochet", case["board"])).cost == case["optimum"]


def test_both_rules_agree_with_brute_force(monkeypatch):
    monkeypatch.setattr(shortest, "_FIRST_ROOM", 4)  # so that even these outgrow their first table
    random, outcomes = Random(13), set()
    for _ in range(400):
        board = random_board(random)
        outcomes.add(optimum := brute_force(board))
        for algorithm in ("shortest", "bfs"):
            result = solver.solve(solver.load("ricochet", board), algorithm)
            assert (result.cost, result.rule) == (
                optimum,
                "must-turn" if board["must_turn"] else "free",
            )
    assert {None, 0, 1, 2, 6} <= outcomes


def moves_and_work(board):
    result = solver.solve(solver.load("ricochet", board))
    return result.cost, result.work, result.cost and result.to_json(moves=True)["moves"]


def test_any_number_of_robots_agrees_with_bfs_on_one_core_or_two(monkeypatch):
    for name, value in {"_FIRST_ROOM": 64, "_SHARED_FROM": 8}.items():
        monkeypatch.setattr(shortest, name, value)
    random = Random(14)
    for _ in range(120):
        board, outcomes = random_board(random, 6, 5), []
        for cores in (1, 2):
            monkeypatch.setattr(shortest, "thread_count", lambda cores=cores: cores)
            outcomes.append(moves_and_work(board))
        assert outcomes[0] == outcomes[1]
        if len(board["robots"]) < 5 or outcomes[0][0]:  # BFS would try every state.
            assert outcomes[0][0] == solver.solve(solver.load("ricochet", board), "bfs").cost


def test_the_interpreter_finds_the_same_moves():
    random = Random(15)
    for _ in range(40):
        board = solver.load("ricochet", random_board(random, 6))._position
        answers = []
        for handler in (None, Kernel.interpret):
            context = copy_context()
            context.run(call_handler.set, handler)
            with suppress(UnsolvableError):
                answer = context.run(shortest.solve, board, Run())
                answers.append((answer.solution.tolist(), answer.work))
        assert answers[:1] == answers[1:]


def test_extra_moves_count_how_far_a_helper_is_from_stopping_the_robot():
    board = Board(3, 5, ((0, 5),) * 3, ((0, 3),) * 5, (0, 14), 2, 0)
    layout = lay_out(board, free_moves(board))
    from_the_corner = extra_moves(layout).reshape(-1, 3, 8)[0, :, :5]
    assert from_the_corner.tolist() == [[1, 1, 1, 0, 1], [2, 2, 2, 1, 2], [2, 2, 2, 1, 2]]


@pytest.mark.parametrize("must_turn", [False, True])
def test_the_last_cell_of_the_largest_board_is_a_target_like_any_other(must_turn):
    board = {"rows": 32, "columns": 32, "row_walls": [[]] * 32, "column_walls": [[]] * 32}
    goal = {"robots": [[0, 0], [5, 5]], "target": [31, 31], "robot": None, "must_turn": must_turn}
    assert solver.solve(solver.load("ricochet", board | goal)).cost == 2


def test_a_bound_too_large_for_a_byte_is_still_right():
    """The walls leave one long corridor, which turns at almost every cell."""
    side = 24
    path = [
        (row + down, column)
        for row in range(0, side, 2)
        for turn, column in enumerate(range(side - 1)[:: -1 if row % 4 else 1])
        for down in ((0, 1) if turn % 2 == 0 else (1, 0))
    ]
    ways = {frozenset(pair) for pair in pairwise(path)}
    lines = range(side + 1)
    board = {
        "rows": side,
        "columns": side,
        "row_walls": [[c for c in lines if {(r, c - 1), (r, c)} not in ways] for r in range(side)],
        "column_walls": [
            [r for r in lines if {(r - 1, c), (r, c)} not in ways] for c in range(side)
        ],
        "robots": [list(path[0]), [0, side - 1]],
        "target": list(path[-1]),
        "robot": 0,
        "must_turn": False,
    }
    assert solver.solve(solver.load("ricochet", board)).cost == brute_force(board) > 255


def test_a_search_that_stops_early_gives_the_depth_ruled_out(monkeypatch):
    monkeypatch.setattr(shortest, "MOST_STATES", 1000)
    hardest = max(cases("ricochet"), key=lambda case: case["optimum"] or 0)
    result = solver.solve(solver.load("ricochet", hardest["board"]))
    assert result.status == "limit"
    assert f"no solution in {result.lower_bound - 1} moves" in result.message


@pytest.mark.parametrize(
    "settings",
    [
        {"moves": 1},
        {"moves": 9},
        {"moves": 6, "robots": 2, "size": 9},
        {"moves": 5, "must_turn": 1, "size": 32},
    ],
)
def test_a_puzzle_needs_the_moves_asked_for(settings):
    assert solver.solve(solver.generate("ricochet", **settings)).cost == settings["moves"]


def test_boards_look_like_the_real_one():
    classic = cases("ricochet")[0]["board"]
    assert [[list(lines) for lines in walls] for walls in classic_walls()] == [
        classic["row_walls"],
        classic["column_walls"],
    ]
    for seed in range(20):
        board = solver.generate("ricochet", seed=seed).to_json()
        row, column = board["target"]
        for walls in (board["row_walls"], board["column_walls"]):
            assert len(walls[0]) == len(walls[15]) == 4
            assert {7, 9} <= set(walls[7]) & set(walls[8])
            assert sum(len(lines) - 2 for lines in walls) == 4 + 4 + 16
        assert {column, column + 1} & set(board["row_walls"][row])
        assert {row, row + 1} & set(board["column_walls"][column])


def test_a_solution_file_reads_back_however_saved(tmp_path):
    result = solver.solve(solver.load("ricochet", cases("ricochet")[0]["board"]))
    result.save(path := tmp_path / "solution.json")
    for form, content in as_people_save(path.read_text()).items():
        path.write_bytes(content)
        assert solver.check(path).to_json() | {"file": form} == {
            "file": form,
            "game": "ricochet",
            "valid": True,
            "solved": True,
            "cost": 3,
            "lower_bound": 3,
            "rule": "free",
            "verdict": "solved",
        }


def test_missing_borders_are_added():
    bare = BOARD | {"row_walls": [[], [2], [4]], "column_walls": [[], [0], [1], []]}
    assert solver.load("ricochet", bare).to_json() == BOARD


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"row_walls": [[0, 4], [0, 4, 2], [0, 4]]}, "List 2 of “row_walls”.*rising order"),
        ({"column_walls": [[0, 3]]}, "“column_walls” must hold 4 lists"),
        ({"row_walls": [[0, 4], [0, 9], [0, 4]]}, "List 2 of “row_walls”.*from 0 to 4"),
        ({"robots": [[0, 0], [3, 0]]}, r"robots\[1\].*off the 3×4 board"),
        ({"robots": [[0, 0], [0, 0]]}, r"robots\[1\].*same cell as robots\[0\]"),
        ({"robots": [[0, 0]] * 6}, "1 to 5 robots"),
        ({"target": [1]}, r"target is \[1\]"),
        ({"robot": 2}, "robot must be between 0 and 1"),
        ({"rows": 33}, "rows must be between 1 and 32"),
    ],
)
def test_bad_boards_name_the_field(change, message):
    with pytest.raises(InputError, match=message):
        solver.load("ricochet", BOARD | change)


@pytest.mark.parametrize("robots", [1, 2])
def test_a_seeded_puzzle_with_few_robots_has_a_solution(robots):
    for seed in range(20):
        puzzle = solver.generate("ricochet", seed=seed, robots=robots, size=8 + seed)
        assert solver.solve(puzzle).cost > 0


@pytest.mark.parametrize("must_turn", [0, 1])
def test_brute_force_finds_the_optimum_with_more_work(must_turn):
    for seed in range(8):
        puzzle = solver.generate(
            "ricochet", seed=seed, size=8, robots=3, moves=4, must_turn=must_turn
        )
        result = solver.solve(puzzle, "brute-force")
        assert (result.cost, result.optimal) == (4, True)
        assert (
            solver.solve(puzzle, "bfs").work
            < result.work
            <= sum(12**k * (5 - k) for k in (1, 2, 3, 4))
        )


def test_brute_force_stops_at_its_limit_with_a_bound():
    result = solver.solve(
        solver.generate("ricochet", seed=5, moves=12, classic=1), "brute-force", time_limit=0.05
    )
    assert (result.status, 0 < result.lower_bound < 12) == ("limit", True)
