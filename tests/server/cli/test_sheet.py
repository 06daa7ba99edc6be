"""`trieur sheet`. Keys are compared with answers worked out here, by the sheets' own rules."""

import json
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from server.computing.answers import answer as compute
from solver.formats.limits import COMMAND_LINE
from solver.games.registry import GAMES
from tests.support import cases

SVG = "{http://www.w3.org/2000/svg}"
ASKING = [
    (game.name, each.name) for game in GAMES.values() for each in game.algorithms if each.asks
]


def variants_of(path):
    body = re.search("<body>.*</body>", Path(path).read_text(encoding="utf-8"), re.DOTALL)
    return list(ElementTree.fromstring(body[0]))


def text_of(element):
    return "".join(element.itertext())


def rows_of(variant):
    return [[text_of(cell) for cell in row] for row in variant.findall(".//tbody/tr")]


def answers_of(variant):
    return [answer.text for answer in variant.findall("./div[@class='blanks']/p/b")]


def seed_of(variant):
    return int(re.search(r"seed (\d+)", text_of(variant.find("header")))[1])


@pytest.fixture(autouse=True)
def _in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def sheets(trieur):
    """The variants of the worksheet, and those of the key."""

    def make(*arguments):
        status, _, errors = trieur("sheet", *arguments, "--output", "made.html", "--force")
        assert (status, errors) == (0, "")
        return variants_of("made.html"), variants_of("made-key.html")

    return make


def generated(game, **settings):
    game = GAMES[game]
    return game.to_json(game.generate(game.settings_from(settings), COMMAND_LINE))


def robot_grid(rows, columns, colours, seed):
    data = generated("robot", rows=rows, columns=columns, colours=colours, seed=seed)
    places = [(row, column) for row in range(rows) for column in range(columns)]
    return [{(i, j): data[part][i][j] for i, j in places} for part in ("cells", "pieces")]


def named(cell):
    return f"({cell[0]},{cell[1]})"


def naive_rows(cells, pieces):
    at, held = (0, 0), None
    while open_cells := [cell for cell in cells if cells[cell] != pieces[cell]]:
        best = []
        for cell in open_cells:
            distance = abs(cell[0] - at[0]) + abs(cell[1] - at[1])
            if held in (None, cells[cell]) and (not best or distance < best[-1][1]):
                best.append((cell, distance))
        stop, steps = best[-1]
        seen = " → ".join(f"{named(cell)} {distance}" for cell, distance in best)
        yield [named(at), "–" if held is None else str(held), seen, named(stop), str(steps)]
        at, held, pieces[stop] = stop, pieces[stop], held


@pytest.mark.parametrize("size", [(3, 4, 4), (5, 6, 4)], ids=["whole", "cut"])
def test_the_naive_key(sheets, size):
    for key in sheets("robot", *size, 1, "--variants", 8)[1]:
        expected = list(naive_rows(*robot_grid(*size, seed_of(key))))[:16]
        assert [row[1:] for row in rows_of(key)] == expected
        steps, examined = sum(int(row[-1]) for row in expected), len(expected) * size[0] * size[1]
        assert answers_of(key) == [str(steps), str(examined)]


def test_the_key_of_h_and_its_circuits(sheets):
    for key in sheets("robot", "--algorithm", "circuits", "--variants", 12)[1]:
        cells, pieces = robot_grid(3, 3, 5, seed_of(key))
        left = [cell for cell in cells if cells[cell] != pieces[cell]]
        arcs = {cell: [to for to in left if cells[to] == pieces[cell]] for cell in left}
        assert rows_of(key) == [[named(u), " ".join(map(named, arcs[u]))] for u in left]
        circuits = []
        while left:
            path = [left.pop(0)]
            while path[0] not in arcs[path[-1]]:
                path.append(next(cell for cell in arcs[path[-1]] if cell in left))
                left.remove(path[-1])
            circuits.append(" → ".join(map(named, [*path, path[0]])))
        assert [text_of(each) for each in key.findall("./div/div[@class='blanks']/p/b")] == circuits
        assert len(circuits) >= 2


def graf_rows(circuits):
    def steps(start, end):
        way = 1 if end > start else -1
        return [("R" if way > 0 else "L", j) for j in range(start + way, end + way, way)]

    walk, reach = [], 0
    for circuit in circuits:
        first, stops = circuit[0], [*circuit, circuit[0]]
        at = cut = min(first, reach)
        arrivals = [rank for rank, (letter, j) in enumerate(walk, 1) if letter != "S" and j == cut]
        place, letters = max(arrivals, default=0), []
        for stop in stops:
            letters, at = [*letters, *steps(at, stop), ("S", stop)], stop
        walk[place:place] = [*letters, *steps(at, cut)]
        flag = "Yes, up" if first > reach else "No, down"
        row = [" → ".join(map(str, stops)), first, max(circuit), reach, flag, cut, place]
        yield list(map(str, row))
        reach = max(reach, *circuit)


def test_grafs_key(sheets):
    known = [case for case in cases("robot-graf") if len(case["circuits"]) > 1]
    known = [case for case in known if case["instance"][1] <= 16][:8]
    flags = set()
    for case in known:
        [key] = sheets("robot", *case["instance"], "--algorithm", "graf")[1]
        assert [row[1:] for row in rows_of(key)] == list(graf_rows(case["circuits"]))
        walk, order, steps = answers_of(key)
        assert (walk.replace(" ", ""), int(steps)) == (case["graf_moves"], case["graf"])
        before = [walk[:at] for at, letter in enumerate(walk) if letter == "S"]
        assert order == ", ".join(str(part.count("R") - part.count("L")) for part in before)
        flags |= {row[5] for row in rows_of(key)}
    assert len(flags) == 2


def successors(game, board, columns):
    """The cells exchanged, in the order that the sheet states."""
    if game == "swap":
        pairs = [(cell, cell + step) for cell in range(len(board)) for step in (1, columns)]
    else:
        pairs = [(board.index(0), board.index(0) + step) for step in (-columns, -1, columns, 1)]
    for one, other in pairs:
        is_neighbour = one % columns == other % columns or one // columns == other // columns
        if 0 <= other < len(board) and is_neighbour:
            after = list(board)
            after[one], after[other] = after[other], after[one]
            yield tuple(after)


def estimate(game, heuristic, board, columns):
    apart = [
        abs(cell // columns - (tile - 1) // columns) + abs(cell % columns - (tile - 1) % columns)
        for cell, tile in enumerate(board)
        if tile
    ]
    total = sum(apart) if heuristic == "manhattan" else sum(map(bool, apart))
    return (total + 1) // 2 if game == "swap" else total


def search_rows(game, algorithm, heuristic, start, columns):
    def h(node):
        return estimate(game, heuristic, boards[node], columns)

    def label(node):
        g = len(paths[node]) - 1
        figures = {"bfs": g, "best-first": h(node)}.get(algorithm, f"{g}+{h(node)}={g + h(node)}")
        return f"#{node} · {figures}"

    def priority(node):
        usual = (len(paths[node]) + h(node), h(node), -node)
        return {"bfs": node, "best-first": (h(node), node)}.get(algorithm, usual)

    boards, paths, waiting = [start], [[0]], [0]
    while h(node := waiting.pop(0)):
        added = ""
        for board in successors(game, boards[node], columns):
            known = [other for other, met in enumerate(boards) if met == board]
            is_shorter = all(len(paths[other]) > len(paths[node]) + 1 for other in known)
            if not known or (algorithm.startswith("astar") and is_shorter):
                waiting = [*(other for other in waiting if other not in known), len(boards)]
                paths.append([*paths[node], len(boards)])
                boards.append(board)
                added += "".join(str(tile) for tile in board if tile) + label(waiting[-1])
        waiting.sort(key=priority)
        yield [label(node), added, " ".join(f"#{each}" for each in waiting)], paths[node]
    yield [label(node), "It is the goal.", ""], paths[node]


@pytest.mark.parametrize(
    ("game", "algorithm", "heuristic", "settings", "count"),
    [
        ("sliding", "course-astar", "misplaced", {"rows": 3, "columns": 3, "scramble": 7}, 8),
        ("sliding", "astar:manhattan", "manhattan", {"rows": 3, "columns": 3, "scramble": 18}, 8),
        ("sliding", "bfs", "misplaced", {"rows": 2, "columns": 3, "scramble": 5}, 8),
        ("swap", "astar:misplaced", "misplaced", {"rows": 2, "columns": 3, "level": 3}, 5),
        ("swap", "best-first", "manhattan", {"rows": 2, "columns": 3, "level": 4}, 5),
    ],
)
def test_the_key_of_a_search(sheets, game, algorithm, heuristic, settings, count):
    options = [f"--{name}={value}" for name, value in settings.items()]
    for key in sheets(game, *options, "--algorithm", algorithm, "--variants", 4)[1]:
        board = generated(game, **settings, seed=seed_of(key))["board"]
        start = tuple(tile for row in board for tile in row)
        found = search_rows(game, algorithm, heuristic, start, settings["columns"])
        rows, paths = zip(*(row for _, row in zip(range(count), found, strict=False)), strict=True)
        assert [row[1:] for row in rows_of(key)] == list(rows)
        assert answers_of(key) == [" → ".join(f"#{node}" for node in paths[-1])]


@pytest.mark.parametrize("task", ["robot naive", "robot graf", "sliding astar", "swap bfs"])
def test_only_their_puzzles_tell_worksheets_apart(sheets, task):
    """So neither a hidden element nor the number of rows can hold an answer."""
    game, algorithm = task.split()
    worksheets, keys = sheets(game, "--algorithm", algorithm, "--variants", 5)
    assert [seed_of(each) for each in worksheets] == [seed_of(each) for each in keys]
    assert len({text_of(each.find(f".//{SVG}svg")) for each in worksheets}) > 1
    forms = set()
    for worksheet in worksheets:
        assert "Name:" in text_of(worksheet.find("header"))
        parts = [part for part in worksheet[2:] if part.tag != f"{SVG}svg"]
        forms.add(b"".join(map(ElementTree.tostring, parts)))
    assert len(forms) == 1
    assert not re.search("<script|<image|<link|url\\((?!#)", Path("made.html").read_text("utf-8"))


@pytest.mark.parametrize(("game", "algorithm"), ASKING)
def test_every_algorithm_that_asks_has_a_sheet_of_questions(sheets, game, algorithm):
    [worksheet], [key] = sheets(game, "--algorithm", algorithm, "--questions", "--lang", "fr")
    questions, answers = (each.findall(".//article") for each in (worksheet, key))
    assert len({text_of(question.find("p/small")) for question in questions}) == 4  # their seeds
    for question, answer in zip(questions, answers, strict=True):
        assert text_of(question[0]) == text_of(answer[0])
        assert text_of(answer[1]) in [text_of(choice) for choice in question.findall("ul/li")]
        assert text_of(answer[2]) not in text_of(worksheet)
    assert "Nom" in text_of(worksheet.find("header"))
    for file in ("made.html", "made-key.html"):
        assert not re.search(r"undefined|NaN|paper\.\w|[✓✗]", Path(file).read_text("utf-8"))


def test_the_keys_choice_is_the_state_that_a_star_takes(sheets):
    for worksheet, key in zip(*sheets("sliding", "--questions", "--variants", 4), strict=True):
        for question, answer in zip(worksheet.iter("article"), key.iter("article"), strict=True):

            def priority(choice):
                node, g, h = map(int, re.findall(r"\d+", choice))
                return g + h, h, -node

            assert text_of(answer[1]) == min(map(text_of, question.iter("li")), key=priority)


def test_without_arguments_it_writes_two_files_and_never_over_others(trieur):
    status, said, _ = trieur("sheet")
    assert (status, "Key: robot-naive-key.html" in said) == (0, True)
    first = Path("robot-naive.html").read_bytes()
    Path("robot-naive.html").unlink()
    status, _, errors = trieur("sheet", "--seed", 5)
    assert (status, "robot-naive-key.html: This file exists" in errors) == (2, True)
    assert not Path("robot-naive.html").exists()
    assert trieur("sheet", "--force")[0] == 0
    assert Path("robot-naive.html").read_bytes() == first


def test_a_trivial_seed_is_skipped_and_a_variant_can_be_made_again_from_its_seed(trieur, sheets):
    said = trieur("sheet", "robot", 1, 10, 10, 2, "--algorithm", "graf", "--variants", 2)[1]
    assert "were skipped" in said  # Seed 2 has one circuit.
    first, second = variants_of("robot-graf-key.html")
    assert 2 < seed_of(first) < seed_of(second)
    [again] = sheets("robot", "--algorithm", "graf", "--seed", seed_of(second))[1]
    assert (rows_of(again), answers_of(again)) == (rows_of(second), answers_of(second))


def test_a_seed_whose_search_does_not_end_is_skipped(trieur, sheets, monkeypatch):
    monkeypatch.setattr("solver.search.tree.MOST_STATES", 100)
    keys = sheets("sliding", "--scramble", 12, "--variants", 3)[1]
    assert [seed_of(key) for key in keys] == [1, 3, 4]  # Seed 2 meets more states than that.


@pytest.mark.parametrize(
    ("arguments", "runs"),
    [
        ("sliding 4 4 1", 0),
        ("sliding 4 4 1 --algorithm bfs --questions", 0),
        ("sliding 4 4 1 --algorithm astar", 1),
    ],
)
def test_an_endless_search_is_refused_after_one_run_at_most(trieur, monkeypatch, arguments, runs):
    monkeypatch.setattr("solver.search.tree.MOST_STATES", 100)
    kinds = []
    monkeypatch.setattr(
        "server.cli.sheets.answer", lambda kind, asked: kinds.append(kind) or compute(kind, asked)
    )
    status, _, errors = trieur("sheet", *arguments.split())
    assert (status, "choose an easier puzzle" in errors, kinds.count("run")) == (2, True, runs)
    assert "shortest" not in errors  # which has no sheet


def test_a_puzzle_of_ones_own(trieur, sheets):
    grid = {"cells": [[0, 1, 1, 2], [6, 3, 4, 5]], "pieces": [[1, 0, 2, 5], [6, 1, 3, 4]]}
    Path("ma grille.json").write_text(json.dumps(grid))
    assert answers_of(sheets("robot", "ma grille.json")[1][0])[0] == "10"
    assert "only one variant" in trieur("sheet", "robot", "ma grille.json", "--variants", 2)[2]
    Path("odd.txt").write_text("2 2\n2 1\n3 0\n")
    assert trieur("sheet", "sliding", "odd.txt")[0] == 2


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("robot 40 40 4 1", "40×40 is too large"),
        ("robot 2 5 10 1 --algorithm graf", "needs a single row"),
        ("robot 1 2 2 1", "60 seeds in a row"),
        ("swap 2 2 1 --variants 30", "gave only"),
        ("sliding --algorithm quick", "“quick” has no task and no questions"),
        ("robot --variants 0", "from 1 to 200"),
        ("robot --variants 0 --lang fr", "de 1 à 200"),
        ("robot --scramble 3", "scramble"),
        ("robot --output sheet.pdf", "must end in .html"),
        ("robot --output missing/sheet.html", "sheet.html"),
    ],
)
def test_what_cannot_be_set_is_explained(trieur, arguments, message):
    status, _, errors = trieur("sheet", *arguments.split())
    assert (status, list(Path().iterdir())) == (2, [])
    assert message in errors
