"""What `trieur publish` refuses, before it has written anything. tests/browser/ has the rest."""

import pytest

SCENE = "[Scene](http://localhost/?game=robot&view=watch&algorithm=naive&at=99999)"


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "course").mkdir()
    (tmp_path / "course" / "a.md").write_text(f"# A\n\n## B\n\n![](none.png)\n\n{SCENE}\n")
    (tmp_path / "empty").mkdir()
    (tmp_path / "theirs").mkdir()
    (tmp_path / "theirs" / "index.html").write_text("<h1>My page</h1>")
    before = sorted(tmp_path.rglob("*"))
    yield
    assert sorted(tmp_path.rglob("*")) == before


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("www --course course", ["a.md, line 5", "a.md, line 7", "has 2 mistakes"]),
        ("www --course course --lang fr", ["a.md, ligne 5", "contient 2 erreurs"]),
        ("www --course empty", ["empty: "]),
        ("www --course missing", ["missing: "]),
        ("course --course course", ["holds the course"]),
        (". --course course", ["holds the course"]),
        ("theirs", ["index.html: Trieur did not write this"]),
        ("theirs/index.html", ["not a folder"]),
        ("www --numpy-wheel course/a.md", ["a.md: ", "numpy-"]),
    ],
)
def test_it_refuses_with_the_cause(trieur, words, said):
    status, out, errors = trieur("publish", *words.split())
    assert (status, out) == (2, "")
    assert [part for part in said if part not in errors] == []
