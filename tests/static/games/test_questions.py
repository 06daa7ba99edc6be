"""Every kind of question has one right choice, which nothing but thinking gives away."""

from collections import Counter, defaultdict
from itertools import chain

import pytest

from solver.core import trace
from solver.games.registry import GAMES
from tests.solver.games.traced import EVERY, seeded_runs, traced
from tests.static.games.page import page_answers
from tests.static.games.right_answers import RIGHT_ANSWERS, WEIGHT, is_solvable

SEEDS = 200
# Fewer for the algorithms that share their questions with others.
SHARED = {
    "naive": 10,
    "by-colour": 10,
    "nearest": 10,
    "bfs": 100,
    "astar": 80,
    "course-astar": 40,
    "best-first": 100,
}
WINDOW = 0, 6  # the first chapter and how many
KINDS = sorted({question.name.rpartition(".")[2] for question in trace._QUESTIONS.values()})


def runs_to_ask_about():
    for game, algorithm in EVERY:
        if GAMES[game].algorithm(algorithm).asks:
            yield from seeded_runs(game, algorithm, SHARED.get(algorithm, SEEDS))
    yield from seeded_runs("sliding", f"astar:manhattan:{WEIGHT}", SEEDS)
    wanted = [["robot", name, seed] for name in ("gaps", "beaten") for seed in range(SEEDS // 2)]
    for row in page_answers("another", wanted):
        yield traced("robot", "graf", **row)


@pytest.fixture(scope="module")
def asked():
    runs = {(run.algorithm, str(run.data)): run for run in runs_to_ask_about()}.values()
    by_kind = defaultdict(list)
    answers = page_answers("questions", [run.for_page(*WINDOW) for run in runs])
    for run, questions in zip(runs, answers, strict=True):
        chapters = run.chapters(*WINDOW)
        for question in questions:
            chapter = chapters[index := question["place"]["index"]]
            told = [at for at, event in enumerate(chapter) if not event["kind"]["silent"]]
            event = chapter[at := told[question["place"]["told"] - 1]]
            asks = event["kind"]["asks"]
            given = {name: event[name] for name in event["kind"]["fields"] if name != asks["field"]}
            earlier = list(chain(*chapters[:index]))
            question["facts"] = run.data, given | {"text": question["text"]}, chapter[:at], earlier
            question["values"] = [choice["value"] for choice in question["choices"]]
            by_kind[asks["name"].rpartition(".")[2]].append(question)
    return by_kind


@pytest.mark.parametrize("kind", KINDS)
def test_exactly_one_choice_is_right_and_it_is_the_one_marked(asked, kind):
    assert len(asked[kind]) >= 30
    for question in asked[kind]:
        truth = RIGHT_ANSWERS[kind](*question["facts"])
        truths = truth if isinstance(truth, set) else {truth}
        right = [rank for rank, value in enumerate(question["values"]) if value in truths]
        assert right == [question["right"]], (question["facts"][0], question["text"])
        assert len({choice["label"] for choice in question["choices"]}) == len(question["values"])
        assert "undefined" not in str([question["text"], question["choices"], question["reason"]])


@pytest.mark.parametrize("kind", KINDS)
def test_the_right_button_is_in_each_place_as_often(asked, kind):
    for place in range(4):
        questions = [each for each in asked[kind] if len(each["values"]) > place]
        shares = [1 / len(each["values"]) for each in questions]
        deviation = sum(share * (1 - share) for share in shares) ** 0.5
        found = sum(each["right"] == place for each in questions)
        assert abs(found - sum(shares)) <= 3.5 * deviation


@pytest.mark.parametrize("kind", KINDS)
def test_no_blind_rule_is_right_three_times_in_four(asked, kind):
    """Always the same label, or always the smallest label, or the second smallest, and so on."""
    wins = Counter()
    for question in asked[kind]:
        labels = [choice["label"] for choice in question["choices"]]
        label, in_order = labels[question["right"]], sorted(labels, key=lambda x: (len(x), x))
        wins.update([label, in_order.index(label), in_order.index(label) - len(labels)])
    print(kind, len(asked[kind]), wins.most_common(2))
    assert wins.most_common(1)[0][1] < 0.75 * len(asked[kind]), wins.most_common(1)


def test_the_cell_that_a_search_will_find_is_not_framed(asked):
    assert {len(question["marks"]) for question in asked["radius"]} == {0}


def test_the_quiz_knows_which_boards_can_be_solved():
    boards = page_answers("quizBoard", list(range(SEEDS)))
    results = [traced("sliding", "quick", data=data).result for data in boards]
    described = [{"unsolvable": result.status == "unsolvable"} for result in results]
    rights = [each["choices"][each["right"]]["value"] for each in page_answers("quiz", described)]
    assert rights == ["yes" if is_solvable(data["board"]) else "no" for data in boards]
    assert 0.4 < rights.count("yes") / SEEDS < 0.6


@pytest.mark.parametrize(("game", "algorithm"), EVERY)
def test_an_algorithm_declares_whether_it_asks_anything(game, algorithm):
    kinds = chain(*(run.window()["kinds"] for run in seeded_runs(game, algorithm, 5)))
    assert GAMES[game].algorithm(algorithm).asks == any("asks" in kind for kind in kinds)
