"""`trieur course`: the example, copies of ours, and the check."""

import re

import pytest

from server.web.template import STATIC
from solver.games.registry import GAMES
from solver.markdown.files import our_course
from solver.messages.strings import read_strings

ROW = "?game=robot&rows=1&columns=10&colours=10&seed=0"
GRAF = f"{ROW}&view=watch&algorithm=graf"
# Each is a page's text, whose last line is the wrong one, and some words of its mistake.
MISTAKES = [
    ("[a](?game=chess)", "no game “chess”"),
    ("[a](?game=robot&view=wach)", "view cannot be “wach”"),
    ("[a](?game=robot&view=quiz)", "view cannot be “quiz”"),
    (f"[a]({ROW}&view=watch&algorithm=grof)", "no algorithm “grof”"),
    (f"[a]({ROW}&view=compare&algorithms=graf,astar)", "no algorithm “astar”"),
    (f"[a]({ROW}&view=watch&algorithm=@program-1)", "only in one browser"),
    ("[a](?game=robot&view=watch&algorithm=graf&rows=2)", "a single row"),
    (f"[a]({GRAF}&colors=3)", "no parameter “colors”"),
    (f"[a]({GRAF}&still=yes)", "still cannot be “yes”"),
    (f"[a]({GRAF}&clock=work)", "clock cannot be “work”"),
    (f"[a]({GRAF}&lights=gap,gup)", "lights cannot be “gup”"),
    (f"[a]({GRAF}&predict=1&asks=flog)", "asks cannot be “flog”"),
    ("[a](?game=robot&rows=0)", "at least one row"),
    ("[a](?game=robot&seed=abc)", "“abc”"),
    ("[a](?game=robot#puzzle=eJyrVkpOzckp)", "cut short"),
    ("[a](?game=robot&play=level-25)", "level-24"),
    (f"[a]({GRAF}&at=31)", "at=31 is past the end of the run, where at=30"),
    (f"[a]({GRAF}&at=-1)", "whole number"),
    (f"[a]({GRAF}&chapter=9&at=0)", "chapter=9 is past the end"),
    (f"[a]({GRAF}&chapter=0&at=99)", "at=99 is past the end"),
    (f"[a]({GRAF}&at=flag)", "no event “flag”"),
    (f"[a]({GRAF}&at=take_circuit&skips=2)", "where skips=1"),
    (f"[a]({ROW}&view=compare&algorithms=graf,naive&at=999)", "at=999 is past the end"),
    (f"[a]({ROW}&view=watch&at=3)", "an algorithm that its link names"),
    (f"[a]({ROW}&view=code&exercise=nave)", "exercise cannot be “nave”"),
    (f"[a]({GRAF})\n\n[b]({GRAF})", "has a scene already"),
    (f"[a]({GRAF})\n\nOne\n{{cots:graf}}", "No run gives the figure “cots:graf”"),
    (f"[a]({GRAF})\n\n{{cost:grof}}", "no algorithm “grof”"),
    (f"[a]({GRAF})\n\n{{size@list_circuit}}", "length@list_circuit"),
    ("{cost:graf}", "needs a scene"),
    ("One\ntwo [[circus]]", "“circus” is not one of"),
    ("| a |\n|---|\n| b |\n| [[circus]] |", "“circus” is not one of"),
    ("![a](none.png)", "“none.png” is missing"),
    ("![a](../outside.png)", "outside the course’s folder"),
    ("![a](https://example.org/a.png)", "on another site"),
    ("![a](lesson.md)", "not a picture"),
    ("See [a](handout.pdf).", "leads nowhere"),
    ("See [a](other.md).", "no lesson “other”"),
    ("See [a](lesson.md#nowhere).", "page cannot be “nowhere”"),
    (r"$\frac{1}{2$", "cannot be typeset"),
    ("a\n" r"\(\foo x\)", r"at “\foo”"),
    (r"$\left( x$", "cannot be typeset"),
    ("$x^2 and more", "not closed"),
    (r"$ \log n $", "no space"),
    ("$$x = 1", "not closed"),
    (r"\(x", "not closed"),
    ("`a\nb` [c](\n<https://example.org>) ![d](none.png)", "“none.png” is missing"),
    ("![[none.png]]", "“none.png” is missing"),
    (f"[a]({ROW}&view=lab&experiment=sise)", "experiment cannot be “sise”"),
    (f"See [a]({ROW}&view=watch&algorithm=grof).", "no algorithm “grof”"),
    (f"See [a]({GRAF}&at=32).", "at=32 is past the end"),
    (f"Look:\nhttp://localhost/{GRAF}", "blank line"),
    ("Which?\n[ ] a\n[x] b", "needs a dash"),
    ("- [x] a", "at least two"),
    ("- [x] a\n- b", "needs a box"),
    ("##Stuck", "Put a space"),
    ("## 0", "is named “0” too"),
]
SOUND = [
    f"{GRAF}&at=30",
    f"{GRAF}&at=take_circuit&skips=1",
    "?game=ricochet&play=match-4",
    "?game=robot&view=lab&experiment=size",
    "?game=robot&view=lessons",
    f"{ROW}&view=compare&algorithms=@player,graf",
]


def reported(out):
    found = (re.fullmatch(r".*[/\\](.*?):(\d+): (.*)", line) for line in out.splitlines()[:-1])
    return [(match[1], int(match[2]), match[3]) for match in found]


def test_every_mistake_is_reported_with_its_file_and_line(trieur, tmp_path):
    text, lines = "# Wrong\n", []
    for rank, (page, _) in enumerate(MISTAKES):
        text += f"\n## {rank}\n\n{page}\n"
        lines.append(text.count("\n"))
    text += "".join(f"\n## Sound {rank}\n\n[a]({link})\n" for rank, link in enumerate(SOUND))
    (tmp_path / "lesson.md").write_text(text, encoding="utf-8")
    status, out, _ = trieur("course", tmp_path)
    assert (status, [line for _, line, _ in reported(out)]) == (1, lines)
    for (_, _, message), (_, words) in zip(reported(out), MISTAKES, strict=True):
        assert words in message


def test_questions_translations_and_exercises_are_checked_too(trieur, tmp_path):
    exercise = '+++\ngame = "robot"\n[[checks]]\nkind = "{}"\npuzzles = {{}}\n+++\n\n![a](b.png)'
    files = {
        "a.md": "## A\n\n- [ ] a\n- [ ] b\n\n## B",
        "a.fr.md": "## A\n\n[[cirque]]",
        "b.md": exercise.format("solve"),
        "c.md": exercise.format("solves"),
        "d.md": "",
        "e.md": exercise.format("solves").replace("![a](b.png)", "[a](f.md)\n$\\foo$"),
        "g.md": "## A\n\n```\nb\n\n## Lost",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    status, out, _ = trieur("course", tmp_path, "--lang", "fr")
    places = [("a.fr.md", 1), ("a.fr.md", 3), ("a.md", 3), ("b.md", 4), ("b.md", 8), ("c.md", 8)]
    places += [("d.md", 1), ("e.md", 8), ("e.md", 9), ("g.md", 3)]
    assert (status, [found[:2] for found in reported(out)]) == (1, places)
    assert "pas de bonne réponse" in out


@pytest.mark.parametrize(
    ("language", "title"), [("en", "My first lesson"), ("fr", "Ma première leçon")]
)
def test_the_example_is_written_once_and_is_then_checked(language, title, trieur, tmp_path):
    (tmp_path / ".git").mkdir()
    assert trieur("course", tmp_path, "--lang", language)[0] == 0
    lesson = min(tmp_path.glob("*.md"))
    assert lesson.read_text(encoding="utf-8").startswith(f"# {title}\n")
    assert trieur("course", tmp_path) == (0, "No mistake in 2 lessons and exercises.\n", "")


def test_a_copy_replaces_nothing(trieur, tmp_path):
    for game in GAMES:
        folder = tmp_path / "new" / game
        assert trieur("course", folder, "--copy", game)[0] == 0
        assert len(list(folder.rglob("*"))) == len(list(our_course(game).rglob("*")))
    first, *_, last = sorted(folder.glob("*.md"))
    first.unlink()
    last.write_text("Mine")
    status, _, err = trieur("course", folder, "--copy", game)
    assert (status, last.name in err, last.read_text(), first.exists()) == (2, True, "Mine", False)


@pytest.mark.parametrize("game", GAMES)
def test_the_check_knows_the_experiments_that_the_page_names(game):
    named = (key.partition(f"{game}.experiment.")[2] for key in read_strings(STATIC, "en"))
    assert set(GAMES[game].link_choices["experiment"]) == set(named) - {""}


def test_a_link_may_name_a_page_as_any_editor_does(trieur, tmp_path):
    links = "[a](#où-lon-perd) [b](<#Où l'on perd ?>) [c](a.md#ou-l-on-perd)"
    (tmp_path / "a.md").write_text(f"## Où l'on perd ?\n\nSee {links}", encoding="utf-8")
    assert trieur("course", tmp_path)[0] == 0


def test_a_folder_of_other_things_is_left_alone(trieur, tmp_path):
    (tmp_path / "thesis.tex").write_text("")
    status, _, err = trieur("course", tmp_path)
    assert (status, "no .md file" in err, len(list(tmp_path.iterdir()))) == (2, True, 1)
    status, _, err = trieur("course", tmp_path / "thesis.tex")
    assert (status, "Name the folder" in err) == (2, True)
    assert "no such folder" in trieur("serve", "--course", tmp_path / "none")[2]
