"""Whatever Trieur prints it reads back as the same, and no damage to it ends in a traceback."""

import json
from contextlib import suppress
from dataclasses import replace
from random import Random

import pytest

import solver
from solver import InputError
from solver.core.files import Reading
from solver.core.solving import run_algorithm
from solver.formats.limits import COMMAND_LINE
from solver.formats.text import open_text
from solver.games.registry import GAMES, read_as_any
from solver.messages.strings import in_language
from tests.support import cases

TRIALS = 300
SCRAPS = [
    *"-\n09[]{}(),;#x.|:=\"' \t²٣",
    "",
    "null",
    "1e9",
    "9" * 5000,
    "goal ",
    "Moves:",
    "+--+\n",
]


def draw_settings(game, random):
    size = {"rows": random.randint(2, 4), "columns": random.randint(2, 4)}
    return {"seed": random.randrange(999)} | {
        "robot": size | {"rows": random.randint(1, 4), "colours": random.randint(1, 2)},
        "sliding": size
        | {
            "scramble": random.choice([1, 9, 12]),
            "goal": random.choice(["blank-last", "blank-first", "snail"]),
        },
        "swap": random.choice(
            [
                size | {"level": 2, "barriers": random.randint(0, 1)},
                size | {"rows": 1},
                size | {"columns": 1},
                {"rows": 1, "columns": 1},
            ]
        ),
        "ricochet": {
            "size": 8,
            "robots": random.randint(2, 5),
            "moves": 0,
            "must_turn": random.randint(0, 1),
        },
    }.get(game, {})


def printed(trieur, game, settings, language="en"):
    """The board as `generate` prints it, the result, and the solution in every mode."""
    options = [game, "--lang", language]
    arrow_words = in_language(language, "cli.arrows", {}).split()
    for name, value in settings.items():
        option = f"--{name.replace('_', '-')}"
        options += [option] * value if name in GAMES[game].flags else [option, value]
    plain, [result] = trieur("solve", *options)[1], trieur("solve", *options, "--json")[1]
    assert result["status"] == "solved", result["message"]
    solutions = {
        "plain": plain,
        "without arrows": plain.translate(dict(zip(map(ord, "↑←↓→"), arrow_words, strict=True))),
        "last line": plain.splitlines()[-1],
        "json": json.dumps(result),
        "json moves": json.dumps(result["moves"] or []),
        "file": trieur("solve", *options, "--output", "-")[1],
    }
    return trieur("generate", *options)[1], result, solutions


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("game", GAMES)
def test_boards_and_solutions_read_back(game, language, trieur, tmp_path):
    random, path = Random(13), tmp_path / "text"
    for _ in range(15):
        puzzle = solver.generate(game, **(settings := draw_settings(game, random)))
        board, result, solutions = printed(trieur, game, settings, language)
        for text in (board, solutions["plain"]):
            path.write_text(text, encoding="utf-8")
            assert solver.load(game, path).to_json() == puzzle.to_json(), text
        for mode, text in solutions.items():
            path.write_text(text, encoding="utf-8")
            holds_board = mode == "plain" or (mode == "file" and game != "swap")
            for given in (puzzle, None) if holds_board else (puzzle,):
                report = solver.check(path, given)
                assert (report.game, report.solved, report.cost) == (game, True, result["cost"]), (
                    text
                )


@pytest.mark.parametrize("game", GAMES)
@pytest.mark.slow
def test_damaged_files_are_read_or_refused_but_never_crash(game, trieur, tmp_path):
    random, path = Random(9), tmp_path / "damaged"
    puzzle = solver.generate(game, **(settings := draw_settings(game, random)))
    board, _, solutions = printed(trieur, game, settings)
    typed = [case["text"] for case in cases("typed-boards") if case["game"] == game]
    reading, read = Reading(COMMAND_LINE, puzzle._position, keeps_moves=True), 0
    for _ in range(TRIALS):
        content = bytearray(random.choice([board, *solutions.values(), *typed]).encode())
        for _ in range(random.randint(1, 3)):
            at, scrap = random.randrange(len(content) + 1), random.choice(SCRAPS).encode()
            content[at : at + random.randrange(4)] = random.choice(
                [scrap, scrap, random.randbytes(2)]
            )
        path.write_bytes(content)
        with suppress(InputError), open_text(path) as file:
            read_as_any(
                file,
                GAMES[game],
                lambda each: each.files.read_solution(
                    file, reading if each.name == game else Reading(COMMAND_LINE)
                ),
            )
            read += 1
    assert 0 < read < TRIALS


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize(
    "puzzle",
    [
        "robot 2 3 2 1",
        "sliding 3 3 1 6",
        "sliding --seed 2 --scramble 6 --rows 3 --columns 3 --goal blank-first",
        "swap 2 3 1 2 1",
        "swap --rows 2 --columns 2 --seed 3",
        "ricochet 1 3 5 8",
    ],
)
def test_the_figures_of_a_long_run_are_no_part_of_the_board(
    puzzle, language, trieur, tmp_path, monkeypatch
):
    def as_if_long(*arguments, **options):
        result = run_algorithm(*arguments, **options)
        return replace(result, work=1_234_567, seconds=12.5, interpreted=False, lower_bound=1)

    monkeypatch.setattr("server.cli.commands.solve.run_algorithm", as_if_long)
    (path := tmp_path / "said").write_text(
        trieur("solve", *puzzle.split(), "--lang", language)[1], encoding="utf-8"
    )
    report = solver.check(path)
    assert (report.game, report.solved) == (puzzle.split()[0], True)
