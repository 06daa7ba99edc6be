"""Our lessons keep their links, define a term before they use it, and end with questions."""

import re
from functools import cache
from html import unescape

import pytest

import solver
from solver.courses.checking import all_mistakes
from solver.courses.library import Library
from solver.courses.runs import SceneRuns
from solver.courses.writing import copy_ours
from solver.formats.limits import BROWSER
from solver.games.registry import GAMES
from solver.markdown.files import our_course
from solver.messages.strings import solver_strings
from tests.support import cases


@cache
def lessons(game, language="en"):
    """Each one's pages, by name."""
    library = Library()
    names = [each["name"] for each in library.listing(language)["lessons"] if each["game"] == game]
    found = {name: library.find(name, game).version(language) for name in names}
    return {name: {page.id: page for page in lesson.pages} for name, lesson in found.items()}


def test_a_page_s_link_keeps_its_name_and_its_puzzle():
    for case in cases("lesson-links"):
        game, pages = GAMES[case["game"]], lessons(case["game"])[case["lesson"]]
        numbered = [pages[str(rank + 1)] for rank in range(len(case["puzzles"]))]
        for page, spec in zip(
            [*numbered, next(iter(pages.values()))],
            case["puzzles"] + case["puzzles"][:1],
            strict=True,
        ):
            if "data" in spec:
                assert game.to_json(page.scene.puzzle()) == game.to_json(
                    game.from_json(spec["data"], BROWSER)
                )
            else:
                assert {name: int(page.scene.options[name]) for name in game.settings} == spec[
                    "settings"
                ]
    for case in cases("lesson-pages"):
        assert set(case["pages"]) <= lessons(case["game"])[case["lesson"]].keys()


def test_ricochet_s_drawn_board_is_its_seeded_one():
    puzzle = lessons("ricochet")["bound"]["free"].scene.puzzle()
    seeded = solver.generate("ricochet", seed=5, moves=9, classic=1)
    assert GAMES["ricochet"].canonical(puzzle) == GAMES["ricochet"].canonical(
        GAMES["ricochet"].from_json(seeded.to_json(), BROWSER)
    )


@pytest.mark.parametrize("game", GAMES)
def test_both_languages_show_the_same_scenes_and_end_with_questions(game):
    for name, pages in lessons(game).items():
        for page, french in zip(pages.values(), lessons(game, "fr")[name].values(), strict=True):
            assert page.scene.link == french.scene.link
            assert french.scene.file.endswith(".fr.md")
            assert page.html != french.html
        assert page.id == "questions"
        assert page.scene.options.get("predict") or page.scene.view == "quiz"


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("game", GAMES)
def test_a_term_is_defined_on_the_page_that_first_uses_it(game, language):
    texts = [
        unescape(re.sub(r"<(?!/?strong).*?>", "", page.html)).replace("\n", " ")
        for pages in lessons(game, language).values()
        for page in pages.values()
    ]
    terms = {
        key.rpartition(".")[2]: text.split("\n")[0]
        for prefix in ("term.", f"{game}.term.")
        for key, text in solver_strings(language).items()
        if key.startswith(prefix)
    }
    used, undefined = 0, []
    for name, words in terms.items():
        forms = (f"(?i:{word})" if len(word) > 1 else word for word in words.split("|"))
        use = re.compile(rf"\b({'|'.join(forms)})\b(?!’)")
        used += bool(first := next(filter(use.search, texts), None))
        if first and not re.search(rf"<strong>({words})</strong>", first, re.IGNORECASE):
            undefined.append((name, first))
    assert used > 8
    assert not undefined


@pytest.mark.parametrize("game", GAMES)
def test_a_copy_of_ours_has_no_mistake(game, tmp_path):
    """So every moment is reached, and every figure is given by a run."""
    copy_ours(game, tmp_path)
    library = Library(tmp_path)
    assert len(library.course.entries) == len(list(our_course(game).glob("*.fr.md")))
    assert [str(mistake) for mistake in all_mistakes(library)] == []


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("robot greed 3", "takes 8 instead of 10."),
        ("robot trees rotation", "node 1 went above node 0."),
        ("robot trees zigzag", "the inner node, 1,"),
        ("robot graf ends", "visits columns 1, 4 and 3."),
        ("robot graf ends", "Those 6 are"),
        ("robot graf reach", "the reach is 2."),
        ("robot graf insert", "which was letter 5."),
        ("robot graf flag", "left end, 3, is beyond the reach, 1."),
        ("robot beaten 1", "crosses the 2 gaps twice"),
        ("robot beaten 2", "That took 8 ."),
        ("robot beaten 3", "replace 4 steps"),
        ("robot proof matching", "for 4 in all"),
        ("sliding missed 1", "one takes 15 , and the other 13."),
        ("swap states 1", "in 4 ."),
        ("ricochet brute growth", "give 16 choices"),
        ("ricochet brute growth", "The 5 moves"),
    ],
)
def test_a_lesson_s_figures_are_those_of_its_runs(name, words):
    """The words that agree with a figure are left out here: the page chooses them."""
    game, lesson, page = name.split()
    page = lessons(game)[lesson][page]
    runs, text = SceneRuns(page.scene), re.sub(r"<.*?>|\{[^}]*\|.*?\}", "", page.html)
    text = re.sub(r"\{(.*?)\}", lambda match: str(runs.figure(match[1])), text)
    assert words in " ".join(text.split())
