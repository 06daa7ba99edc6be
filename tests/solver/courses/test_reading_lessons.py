"""A lesson's file, from its Markdown to its pages."""

import random
import re
import unicodedata
from html.parser import HTMLParser

import pytest

from solver.courses.course import read_course
from solver.courses.library import Library, read_alone
from solver.courses.reading import read_lesson
from solver.markdown.parser import Source

LINK = "?game=robot&view=watch&algorithm=graf&rows=1&columns=10&colours=10&seed=0&at=14"
DRAWN = "?view=play#puzzle=eJyrVkpOzckpVrKKjjbQMdQx0jHWMYmN1VEqyExNTgULG-oY6BjpmOgYx8bWAgA3IAzh"
LESSON = f"""# Où perd-on ?

Une phrase,
pour la *liste*.

## Qu’est-ce qu’un état ?

Each [[circuit]] is in.

[Graf, halfway](http://127.0.0.1:8000/{LINK})

## Your turn {{#turn}}

How many steps?

- [ ] 28
- [x] 30

> It adds **only** its arcs.

Which are even?

* [X] 2
* [ ] 3
* [x] $2^2$
"""


def read(text):
    return read_lesson(text, Source("lesson.md"))


def body(markdown):
    return (
        read(f"## A\n\n{markdown}").pages[0].html.strip().removeprefix("<p>").removesuffix("</p>")
    )


def test_headings_start_pages_and_task_lists_are_questions():
    lesson = read(LESSON).to_json()
    assert (lesson["title"], lesson["summary"]) == ("Où perd-on ?", "Une phrase, pour la liste.")
    first, second = lesson["pages"]
    assert (first["id"], first["scene"]) == ("qu-est-ce-qu-un-etat", LINK)
    assert (
        first["html"]
        == '<p>Each <span class="term" data-key="robot.term.circuit">circuit</span> is in.</p>\n'
    )
    assert (second["id"], second["title"], second["scene"]) == ("turn", "Your turn", None)
    assert second["html"] == '<div data-question="0"></div>\n<div data-question="1"></div>\n'
    assert [
        (
            each["text"],
            [choice["label"] for choice in each["choices"]],
            each["rights"],
            each["reason"],
        )
        for each in second["questions"]
    ] == [
        ("How many steps?", ["28", "30"], [1], "It adds only its arcs."),
        ("Which are even?", ["2", "3", "2^2"], [0, 2], ""),
    ]
    assert lesson["mistakes"] == []


@pytest.mark.parametrize(
    ("paragraph", "link"),
    [
        (f"[a](https://example.org/trieur/index.html{LINK})", LINK),
        (f"[*a* b]({LINK} 'title')", LINK),
        (f"<http://192.168.1.7:8000/sub/path{LINK}>", LINK),
        (
            f"http://localhost/{LINK}&lights=left_end,last_visit",
            f"{LINK}&lights=left_end,last_visit",
        ),
        (f"[a][b]\n\n[b]: http://localhost/{DRAWN}", DRAWN),
        (f"http://localhost/{DRAWN}", DRAWN),
        (
            "<http://localhost/?game=swap&play=level-3&embed=1&lang=fr>",
            "?game=swap&play=level-3&embed=1&lang=fr",
        ),
        (
            "<http://localhost/?game=robot&lesson=rules&page=2>",
            "?game=robot&view=play&rows=2&columns=3&colours=6&seed=1",
        ),
        (f"See [this](http://localhost/{LINK}).", None),
        ("[Next](http://localhost/?game=robot&lesson=graf)", None),
        ("<https://example.org/manual/search?view=all>", None),
        ("[a](https://example.org/)", None),
        ("[a](https://example.org/?view=1)", None),
        ("[a](https://example.org/shop?game=chess)", None),
        ("[All](http://localhost/?game=robot&view=lessons)", None),
        (f"**[a](http://localhost/{LINK})**", LINK),
    ],
)
def test_a_link_to_trieur_alone_in_its_paragraph_is_the_scene(paragraph, link):
    lesson = read(f"## A\n\n{paragraph}")
    (page,) = lesson.pages
    assert (page.scene and page.scene.link, lesson.mistakes) == (link, [])
    assert ("<a " in page.html) == (link is None)


@pytest.mark.parametrize(
    ("markdown", "html"),
    [
        ("$5 and $6", "$5 and $6"),
        ("5$ et 6$, 7 $ ou 8 $", "5$ et 6$, 7 $ ou 8 $"),
        (r"\$a$", "$a$"),
        ("$a_1<b_2 {x:y} [[z]]$", '<span class="math">a_1&lt;b_2 {x:y} [[z]]</span>'),
        ("$$\na \\\\ b\n$$", '<div class="math display">a \\\\ b</div>'),
        ("`{cost:bfs} [[h]] $a$`", "<code>{cost:bfs} [[h]] $a$</code>"),
        (
            r"[[1, 2], [3, 0]] {1, 2} {a: b} \{cost:bfs}",
            "[[1, 2], [3, 0]] {1, 2} {a: b} {cost:bfs}",
        ),
        ("[[Left End]]", '<span class="term" data-key="robot.term.left_end">Left End</span>'),
        ("[[trous]]", '<span class="term" data-key="robot.term.gap">trous</span>'),
        ("<b onclick=a>", "&lt;b onclick=a&gt;"),
        ("[a](JavaScript:b) [c](data:text/html,d)", "[a](JavaScript:b) [c](data:text/html,d)"),
        ("see [a](<deux mots.fr.md#b>)", 'see <a href="?lesson=deux%20mots&amp;page=b">a</a>'),
        ("[a](answers.py) b", "a b"),
        (r"a \(b_1 * c_2\) d", 'a <span class="math">b_1 * c_2</span> d'),
        (r"a \[b^2\] \[1\]", 'a <span class="math display">b^2</span> [1]'),
        ("\\[\na\n\\]", '<span class="math display">a</span>'),
        ("```math\na\n```", '<div class="math display">a</div>'),
        (r"\begin{a}b\\c\end{a}", r'<span class="math display">\begin{a}b\\c\end{a}</span>'),
        ("[[trou|ces vides]]", '<span class="term" data-key="robot.term.gap">ces vides</span>'),
        ("```\n[^a]: b\n-[x] c\n```", "<pre><code>[^a]: b\n-[x] c\n</code></pre>"),
        ("a[^1]\n\n[^1]: Graf.", "a[^1]</p>\n<p>[^1]: Graf."),
    ],
)
def test_what_is_markup_and_what_stays_text(markdown, html):
    assert body(markdown) == html


def test_no_break_spaces_and_an_indented_reason_are_read_as_they_were_meant():
    typed = (
        LESSON.replace("\n\n> It", "\n  > It")
        .replace("# ", "#\xa0")
        .replace("- [ ] ", "-\xa0[\xa0]\xa0")
    )
    assert read(unicodedata.normalize("NFD", typed)).to_json() == read(LESSON).to_json()


@pytest.mark.parametrize(
    "typed",
    [
        "Why?\n\u2013 [ ] a\n\u2013 [x] b\n\n> So.",
        "Why?\n•\t[ ] a\n•\t[x] b\n\n> So.",
        "Why?\n-[ ] a\n-[x] b\n\n> So.",
        "1. Why?\n   - [ ] a\n   - [x] b\n\n   > So.",
        "> Why?\n> - [ ] a\n> - [x] b\n>\n> > So.",
    ],
)
def test_a_question_may_have_any_bullets_and_stand_in_a_list_or_a_quotation(typed):
    usual = read("## A\n\nWhy?\n\n- [ ] a\n- [x] b\n\n> So.")
    assert read(f"## A\n\n{typed}").to_json() == usual.to_json()


def test_a_term_is_that_of_its_page_s_game():
    text = "".join(f"## {game}\n\n[[tree]]\n\n[a](?game={game})\n" for game in ("robot", "sliding"))
    keys = [re.findall('data-key="(.*?)"', page.html) for page in read(text).pages]
    assert keys == [["robot.term.tree"], ["term.tree"]]


@pytest.mark.parametrize(
    ("text", "title", "names"),
    [
        ("# T\n\nSummary.\n\nMore.\n\n## A", "T", ["t", "a"]),
        ("Only words.", "lesson", ["lesson"]),
        (f"# T\n\n[a]({LINK})\n\n## A", "T", ["t", "a"]),
        ("---\nauthor: A\n---\n# T\n## A\n```\n## code\n```\n### B\n## ?", "T", ["a", "2"]),
        ('---\n\n# Mine\ntitle: "A: b"\n---\n## A', "A: b", ["a"]),
        ("---\n---\nT\n=\nA {#b .c d=e}\n-\n## C {-}\n## {1, 2}", "T", ["b", "c", "1-2"]),
        ("---\n## A\nNote: b\n\n---\n## B", "lesson", ["lesson", "a", "b"]),
        ("# T\n## A\n# Part two\n## B", "T", ["a", "part-two", "b"]),
    ],
)
def test_nothing_above_the_first_page_is_lost(text, title, names):
    lesson = read(text)
    assert (lesson.title, [page.id for page in lesson.pages], lesson.mistakes) == (title, names, [])


class Tags(HTMLParser):
    def handle_starttag(self, tag, attributes):
        assert re.fullmatch(
            "p|a|em|strong|s|code|pre|span|div|[uo]l|li|h[1-6r]|br|blockquote|t[a-z]+", tag
        )
        for name, value in attributes:
            assert re.fullmatch("class|href|title|target|rel|start|style|data-.*", name)
            assert name != "href" or re.match(r"\?|https?:|mailto:", value)


def test_any_text_gives_pages_and_only_harmless_html():
    pieces = [
        *LESSON.split("\n"),
        *(
            "\n",
            "\n\n",
            "$",
            "$$",
            "[[",
            "]]",
            "{cost:a|",
            '"><img src=x>|b}',
            "[",
            "](",
            ")",
            "![",
            "> ",
            "- ",
        ),
        *(
            "- [x]",
            "javascript:a",
            "&#106;avascript:a",
            "<script>",
            "a.png",
            "## ",
            "# ",
            "|a|\n|-|\n",
            "`",
            "\0",
        ),
        *(
            "[a](//[b)",
            "[a](?game=robot&rows=²&at=é#puzzle=é)",
            "http://a/?play=level-",
            "{#",
            "}",
            "  ",
        ),
    ]
    chance = random.Random(25)
    for _ in range(400):
        lesson = read("".join(chance.choices(pieces, k=25))).to_json()
        assert len({page["id"] for page in lesson["pages"]}) == len(lesson["pages"]) > 0
        for page in lesson["pages"]:
            parts = [part for each in page["questions"] for part in (each, *each["choices"])]
            reasons = [each["reason_html"] for each in page["questions"]]
            Tags().feed(
                "".join([page["title_html"], *reasons, *(each["html"] for each in (page, *parts))])
            )


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_files_are_read_as_teachers_save_them(encoding, tmp_path):
    content = LESSON.replace("\n", "\r\n").encode(encoding)
    (tmp_path / unicodedata.normalize("NFD", "1 Leçon d’été.MD")).write_bytes(content)
    library, plain = Library(tmp_path), read(LESSON).to_json()
    listed = library.listing("en")["lessons"][0]
    assert listed["name"] == "1 Leçon d’été"
    assert library.lesson(listed["id"], "en").items() >= plain.items()
    assert read_alone(content, "a.md").items() >= plain.items()


def written(folder, files):
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    return read_course(folder)


def test_a_translation_s_pages_take_the_original_s_names_and_scenes(tmp_path):
    english = f"# T\n## One\n[a]({LINK})\n## Two {{#b}}\n## Three\n[a]({LINK})"
    french = f"## Deux {{#b}}\n## Un\n{{cost:graf}}\n## Trois\n[a]({DRAWN})"
    (entry,) = (course := written(tmp_path, {"a.md": english, "a.fr.md": french})).entries
    pages = [
        (page.id, page.title.text, page.scene and page.scene.link)
        for page in entry.version("fr").pages
    ]
    assert pages == [("one", "Un", LINK), ("b", "Deux", None), ("three", "Trois", DRAWN)]
    assert (entry.version("de").pages[0].title.text, course.mistakes) == ("One", [])


def test_a_translation_keeps_the_order_of_its_choices(tmp_path):
    files = {"a.md": "## One\n- [x] yes\n- [ ] no", "a.fr.md": "\n## Un\n- [ ] non\n- [x] oui"}
    [mistake] = written(tmp_path, files).mistakes
    assert (mistake.key, mistake.line) == ("course.error.other_questions", 2)


def test_a_course_may_be_in_french_alone_and_is_in_the_order_of_its_numbers(tmp_path):
    files = {"10-c.fr.md": "# Dix", "2-b.md": "# Deux", "2-b.en.md": "# Two", ".draft.md": "# No"}
    course = written(tmp_path, files)
    titles = [
        (each.document.stem, each.version("en").title, each.version("fr").title)
        for each in course.entries
    ]
    assert titles == [("2-b", "Two", "Deux"), ("10-c", "Dix", "Dix")]


def test_only_a_language_s_tag_makes_a_translation_and_a_readme_is_no_lesson(tmp_path):
    assert len(written(tmp_path, {"README.md": "# Alone"}).entries) == 1
    names = ("a.md", "a.FR.md", "a.td.md", "a.tp.md", "a.md~", "#a.md#", "~$a.md", "readme.fr.md")
    course = written(tmp_path, dict.fromkeys(names, "# A"))
    found = [(each.document.stem, [*each.document.translations]) for each in course.entries]
    assert found == [("a", ["fr"]), ("a.td", []), ("a.tp", [])]


@pytest.mark.parametrize(
    "typed", ["![[img/é 1.png]]", "![[é 1.png|300]]", "![](img/é%201.png){ width=50% }"]
)
def test_a_picture_may_be_written_as_in_obsidian_or_pandoc(typed, tmp_path):
    (tmp_path / "img").mkdir()
    (tmp_path / "img" / "é 1.png").write_bytes(b"")
    course = written(tmp_path, {"a.md": f"## A\n\n{typed}"})
    [name], [page] = course.pictures, course.entries[0].version("en").pages
    assert page.html == f'<p><img src="api/pictures/{name}" alt="" /></p>\n'


@pytest.mark.parametrize(
    "address",
    [
        "img/mon été (1).png",
        "<img/mon été (1).png>",
        "img/mon%20%C3%A9t%C3%A9%20%281%29.png",
        r"./IMG\Mon été (1).PNG",
    ],
)
@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_a_picture_is_found_however_its_name_is_written(address, form, tmp_path):
    (tmp_path / "img").mkdir()
    (picture := tmp_path / "img" / unicodedata.normalize(form, "mon été (1).png")).write_bytes(b"")
    course = written(tmp_path, {"a.md": f"## A\n\n![Un dessin]({address}) et (b.png)"})
    ((name, path),) = course.pictures.items()
    html = f'<p><img src="api/pictures/{name}" alt="Un dessin" /> et (b.png)</p>\n'
    assert (path, course.entries[0].version("en").pages[0].html, course.mistakes) == (
        picture,
        html,
        [],
    )
