"""Lessons keep their links, define a term before they use it, and end with questions."""

import re

import pytest

from solver.games.registry import GAMES
from solver.messages.strings import read_strings
from tests.solver.games.traced import traced
from tests.static.games.page import page_answers
from tests.support import ROOT, cases


@pytest.fixture(scope="module")
def lessons():
    return dict(zip(GAMES, page_answers("lessons", list(GAMES)), strict=True))


def test_a_numbered_page_s_link_keeps_its_puzzle(lessons):
    for case in cases("lesson-links"):
        pages = lessons[case["game"]][case["lesson"]]
        by_id = {page["id"]: page["puzzle"] for page in pages}
        assert [by_id[str(rank + 1)] for rank in range(len(case["puzzles"]))] == case["puzzles"]
        assert pages[0]["puzzle"] == case["puzzles"][0]


def test_every_lesson_ends_with_questions(lessons):
    assert {pages[-1]["id"] for game in GAMES for pages in lessons[game].values()} == {"questions"}


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("game", GAMES)
def test_a_term_is_defined_on_the_page_that_first_uses_it(lessons, game, language):
    strings = read_strings(ROOT / "static", language)
    texts = [
        strings[f"{game}.lesson.{lesson}.page.{page['id']}"]
        for lesson, pages in lessons[game].items()
        for page in pages
    ]
    terms = {
        key.rpartition(".")[2]: text.split("\n")[0]
        for prefix in ("term.", f"{game}.term.")
        for key, text in strings.items()
        if key.startswith(prefix)
    }
    undefined = []
    for name, words in terms.items():
        forms = (f"(?i:{word})" if len(word) > 1 else word for word in words.split("|"))
        use = re.compile(rf"\b({'|'.join(forms)})\b(?!’)")
        first = next(filter(use.search, texts), None)
        if first and not re.search(rf"\*({words})\*", first, re.IGNORECASE):
            undefined.append((name, first))
    assert not undefined


@pytest.fixture(scope="module")
def filled(lessons):
    """The English and French of each page that quotes a figure."""
    strings, wanted = read_strings(ROOT / "static", "en"), {}
    for game in GAMES:
        for lesson, pages in lessons[game].items():
            for page in pages:
                key, first = (
                    f"{game}.lesson.{lesson}.page.{page['id']}",
                    int(page.get("chapter", 0)),
                )
                quoted = re.findall(r"\{\w+(?:@|:([^|}]+))", strings[key])
                runs = {
                    name: {"result": run.result.to_json(), "windows": {first: run.window(first)}}
                    for name in {name or page["algorithm"] for name in quoted}
                    for run in [traced(game, name, **page["puzzle"])]
                }
                if runs:
                    wanted[key] = {"game": game, "page": page, "key": key, "runs": runs}
    return dict(zip(wanted, page_answers("lessonTexts", list(wanted.values())), strict=True))


def test_every_figure_that_a_lesson_quotes_is_found_in_a_run(filled):
    for key, texts in filled.items():
        assert not re.search(r"[{}…]|[ (]\?|undefined", "\n".join(texts)), key


@pytest.mark.parametrize(
    ("page", "words"),
    [
        ("robot.lesson.greed.page.3", "takes 8 steps instead of 10."),
        ("robot.lesson.trees.page.rotation", "node 1 went above node 0."),
        ("robot.lesson.graf.page.ends", "Those 6 steps"),
        ("robot.lesson.graf.page.reach", "the reach is 2."),
        ("robot.lesson.graf.page.insert", "which was letter 5."),
        ("robot.lesson.graf.page.flag", "left end, 3, is beyond the reach, 1."),
        ("robot.lesson.beaten.page.2", "That took 8 steps."),
        ("robot.lesson.proof.page.matching", "for 4 steps in all"),
        ("sliding.lesson.missed.page.1", "one takes 15 moves, and the other 13."),
        ("swap.lesson.states.page.1", "in 4 swaps."),
    ],
)
def test_a_lesson_s_figures_are_those_of_its_runs(filled, page, words):
    assert words in filled[page][0]
