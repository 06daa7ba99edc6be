"""The page writes a draft as a lesson's file, and reads the same draft back from that file."""

import random

from solver.courses.library import read_alone
from solver.games.registry import GAMES
from solver.markdown.files import documents, our_course
from tests.static.games.page import page_answers

GRAF = "?game=robot&view=watch&algorithm=graf&rows=1&columns=10&colours=10&seed=0&at=14"
AWKWARD = [
    *("##Two", "##\xa0Two", "-\xa04"),
    *(
        "## Two",
        "# One",
        "### Three",
        "C# and F #",
        "#",
        "> 3",
        "- 4",
        "+ 1",
        "1. First",
        "2) Next",
    ),
    *("---", "===", "***", "```", "~~~ python", "$$", "[a]: #same", "[x] done", "<b>&amp;</b>"),
    *("A* < B*", "a | b", "ends in \\", "(1,2)", "$x^2$ et « é » 🙂", "**bold**", "?", "Same"),
]


def some_draft(chance):
    def line():
        return chance.choice(AWKWARD)

    def text():
        return "".join(line() + chance.choice(["\n", "\n\n"]) for _ in range(3)).strip()

    def page():
        choices = [{"text": line(), "isRight": rank == 1} for rank in range(3)]
        question = {"text": line(), "choices": choices, "reason": chance.choice(["", line()])}
        return {
            "title": chance.choice([line(), "Same"]),
            "text": chance.choice(["", text(), "```\n## kept\n```"]),
            "scene": {"label": "A* [1]", "link": GRAF},
            "question": chance.choice([None, question]),
        }

    return {"head": "", "title": line(), "summary": "One.", "pages": [page() for _ in range(3)]}


def read(texts):
    return [read_alone(text.encode(), "mine.md") for text in texts]


def test_whatever_is_typed_comes_back_and_breaks_no_page():
    drafts = [some_draft(random.Random(seed)) for seed in range(150)]
    lessons = read(page_answers("writeDraft", drafts))
    again = page_answers("readDraft", [lesson["parts"] for lesson in lessons])
    for draft, lesson, back in zip(drafts, lessons, again, strict=True):
        # A lone $$ breaks nothing, but is rightly reported.
        keys = {mistake["key"] for mistake in lesson["mistakes"]} - {"markdown.error.open_formula"}
        assert (keys, back) == (set(), draft), lesson["text"]
        for typed, page in zip(draft["pages"], lesson["pages"], strict=True):
            asked = [(len(each["choices"]), each["rights"]) for each in page["questions"]]
            assert (page["scene"], asked) == (GRAF, [(3, [1])] if typed["question"] else [])


def test_our_own_lessons_mean_the_same_once_they_have_been_a_draft():
    texts = [each.path.read_text("utf-8") for game in GAMES for each in documents(our_course(game))]
    lessons = read(text for text in texts if not text.startswith("+++"))
    drafts = page_answers("readDraft", [lesson["parts"] for lesson in lessons])
    assert len(drafts) > 10
    for before, after in zip(lessons, read(page_answers("writeDraft", drafts)), strict=True):
        assert (after["title"], after["pages"]) == (before["title"], before["pages"])
