"""A panel that is exported without the answer gives none away."""

import re

from server.common.puzzles import describe
from solver.games.registry import GAMES
from tests.solver.games.traced import EVERY, seeded_runs, traced
from tests.static.games.page import page_answers

GRID = {"rows": 5, "columns": 6, "colours": 4, "seed": 1}


def exported(run, **options):
    return run.for_page(0, 10_000) | {"described": describe(GAMES[run.game], run.puzzle), **options}


def words_of(svg):
    return re.findall(r">([^<]+)</text>", svg)


def test_it_is_the_same_at_the_start_and_at_the_end_of_any_run():
    runs = [run for game, algorithm in EVERY for run in seeded_runs(game, algorithm, 1)]
    pictures = page_answers("exported", [exported(run) for run in runs])
    for run, picture in zip(runs, pictures, strict=True):
        assert picture["start"] == picture["end"], run.algorithm
        assert not re.search(r"NaN|undefined|var\(", "".join(picture.values())), run.algorithm


def test_it_has_no_total_and_none_of_the_arcs_of_h():
    row = {"rows": 1, "columns": 10, "colours": 10, "seed": 0}
    graf, shortest, circuits, layer = page_answers(
        "exported",
        [
            exported(traced("robot", "graf", row)),
            exported(traced("robot", "shortest", GRID)),
            exported(traced("robot", "circuits", GRID)),
            exported(traced("robot", "naive", GRID), hasLayer=True),
        ],
    )
    told = "30 carrying, and no gap = 30 steps"
    assert told in words_of(graf["answer"])
    assert not {told, "S", "C1 [0, 6]"} & set(words_of(graf["end"]))
    assert {"67", "62"} <= set(words_of(shortest["answer"]))
    assert not {"67", "62"} & set(words_of(shortest["end"]))
    for graph in (circuits["end"], layer["end"]):
        assert "(4,5)" in words_of(graph)
        assert not [words for words in words_of(graph) if re.search(r"\d arcs", words)]
        assert not re.search(r'd="[^"]*C', graph)  # Only an arc is a Bézier curve.
