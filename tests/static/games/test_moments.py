"""A link to a moment opens that very moment, on every clock."""

from tests.solver.games.traced import EVERY, seeded_runs, traced
from tests.static.games.page import page_answers

WHOLE = 0, 10_000  # the first chapter and how many


def test_every_step_of_every_algorithm_has_a_link_that_opens_it():
    runs = [run for game, algorithm in EVERY for run in seeded_runs(game, algorithm, 2)]
    answers = page_answers("moments", [run.for_page(*WHOLE) for run in runs])
    for run, moments in zip(runs, answers, strict=True):
        assert len(moments) > run.result.cost
        for moment in moments:
            assert moment["opened"] == moment["left"], (run.algorithm, moment)
            assert "fault" not in moment, (run.algorithm, moment)
            assert all(field.isdigit() for field in moment["fields"].values())


def test_a_typed_moment_opens_there_or_says_why_not():
    run = traced("robot", "graf", {"rows": 1, "columns": 10, "colours": 10, "seed": 0}).for_page()
    links = [
        *((clock, {"at": "14"}) for clock in ("move", "event", "search")),
        ("move", {"at": "30"}),
        ("move", {"at": "31"}),
        ("event", {"at": "0", "chapter": "99"}),
        ("event", {"at": "999", "chapter": "0"}),
        ("event", {"at": "nothing,gaps,no_gaps"}),
        ("event", {"at": "nothing"}),
        *(("move", {"at": at}) for at in ("-1", "1.5", "", "<b>", "1e3")),
    ]
    found = page_answers("opened", [[run, *link] for link in links])
    assert [(moves, fault) for moves, _, fault in found[:4]] == [(14, "")] * 3 + [(30, "")]
    assert (found[4][0], found[5][0], found[6][0]) == (30, 30, 0)
    assert "which is at 30" in found[4][2]
    assert "a chapter that the run does not have" in found[5][2]
    assert "past the end of its chapter" in found[6][2]
    assert found[7][1:] == ["no_gaps", ""]
    assert "not found in the run: nothing" in found[8][2]
    assert found[9:] == [None] * 5
