"""A teacher's course, as the server offers it."""

import io
import os
import re
from contextlib import closing

import pytest

from server.web.addresses import Addresses
from server.web.app import create_app
from server.web.services import Services
from solver.courses.writing import copy_ours

EXERCISE = '+++\ngame = "robot"\n[[checks]]\nkind = "solves"\npuzzles = {{}}\n+++\n# {}'


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "course").mkdir()
    return tmp_path / "course"


@pytest.fixture
def http(tmp_path, folder):
    with closing(Services(tmp_path, folder)) as services:
        yield create_app(services, Addresses()).test_client()


def taught(http):
    listed = http.get("/api/lessons/en.json").json["lessons"]
    return {
        each["name"]: http.get(f"/api/lessons/en/{each['id']}.json").json
        for each in listed
        if not each["game"]
    }


def exercises(http):
    listed = http.get("/api/robot/exercises").json["exercises"]
    return {each["name"]: each["statements"]["en"]["title"] for each in listed}


def test_saved_added_and_removed_files_are_seen_at_once(http, folder):
    ours = exercises(http)
    assert taught(http) == {}
    for title in ("First", "Second"):
        (folder / "a.md").write_text(f"# {title}")
        (folder / "1-b.md").write_text(EXERCISE.format(title))
        assert (taught(http)["a"]["title"], exercises(http)) == (title, {**ours, "b": title})
    for path in list(folder.iterdir()):
        path.unlink()
    folder.rmdir()
    assert (taught(http), exercises(http)) == ({}, ours)


def test_a_broken_file_shows_its_mistake_and_not_its_place(http, folder):
    (folder / "a.md").write_text("+++\ngame =\n+++")
    (folder / "b.md").write_text("# Fine")
    broken, fine = taught(http).values()
    assert [(each["file"], each["line"]) for each in broken["mistakes"]] == [("a.md", 2)]
    assert (str(folder) in str(broken), fine["title"], fine["mistakes"]) == (False, "Fine", [])


def test_a_copy_of_ours_stands_beside_ours(http, folder):
    ours = exercises(http)
    copy_ours("robot", folder)
    (folder / "graf.md").write_text("# Mine")
    assert exercises(http).items() >= {**ours, "1-naive": ours["naive"]}.items()
    assert [taught(http)[name]["title"] for name in ("06-graf", "graf.md")] == [
        "Graf’s algorithm",
        "Mine",
    ]
    assert http.get("/api/lessons/en/robot-graf.json").json["title"] == "Graf’s algorithm"


@pytest.mark.skipif(os.name == "nt", reason="Windows lets few users make links.")
def test_only_the_pictures_that_a_lesson_names_are_served(http, folder, tmp_path):
    (folder / ".hidden").mkdir()
    for name in (
        "shown.svg",
        "unnamed.png",
        "answers.py",
        ".hidden/a.png",
        "../outside.png",
        "../notes.md",
    ):
        (folder / name).write_text(name)
    links = {
        "out.png": "../outside.png",
        "code.png": "answers.py",
        "up": "..",
        "z.md": "../notes.md",
    }
    for name, target in links.items():
        (folder / name).symlink_to(target)
    refused = [
        "answers.py",
        ".hidden/a.png",
        "../outside.png",
        "out.png",
        "code.png",
        "up/outside.png",
        tmp_path / "outside.png",
    ]
    (folder / "a.md").write_text("".join(f"![a]({name})\n" for name in ["shown.svg", *refused]))
    lesson, linked = taught(http).values()
    (address,) = re.findall('src="(.*?)"', lesson["pages"][0]["html"])
    assert [each["line"] for each in lesson["mistakes"]] == list(range(2, 9))
    assert ("notes.md" in str(linked), len(linked["mistakes"])) == (False, 1)
    with http.get(f"/{address}") as response:
        assert (response.text, response.mimetype) == ("shown.svg", "image/svg+xml")
        assert response.headers["Content-Security-Policy"].startswith("sandbox; default-src 'none'")
    for name in ("unnamed.png", "shown.svg", "..%2Foutside.png"):
        assert http.get(f"/api/pictures/{name}").status_code == 404
    (folder / "shown.svg").unlink()
    (folder / "shown.svg").symlink_to("../outside.png")
    assert http.get(f"/{address}").status_code == 404


def test_a_visitor_s_file_is_read_without_the_folder(http, folder):
    (folder / "a.png").write_text("")
    content = "# Été\r\n\r\n![a](a.png)".encode("latin-1")
    lesson = http.post("/api/lessons", data={"file": (io.BytesIO(content), "Été.fr.md")}).json
    assert (lesson["stem"], lesson["title"], lesson["text"]) == (
        "Été",
        "Été",
        content.decode("latin-1"),
    )
    assert [(each["key"], each["line"]) for each in lesson["mistakes"]] == [
        ("markdown.error.no_folder", 3)
    ]
