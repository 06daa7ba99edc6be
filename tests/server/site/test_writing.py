"""Publishing touches only what it wrote, and the page that is there always has its files."""

import json
import os
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from itertools import count
from pathlib import Path

import pytest

from server.site import writing
from server.site.layout import PAGE, SERVICE_WORKER, Site, digest, sealed, stamped
from server.site.writing import require_free, write_site
from solver.messages.errors import InputError

needs_links = pytest.mark.skipif(os.name == "nt", reason="Windows reserves links to administrators")


def site(lesson):
    folders = [
        sealed("static", {"main.js": b"start\n", "lib/dom.js": b"dom\n"}),
        sealed("course", {"lessons/en.json": lesson.encode(), "other.json": b"{}"}),
    ]
    names = " ".join(folder.name for folder in folders) + "\n"
    return Site(folders, {name: stamped(name, names) for name in (PAGE, SERVICE_WORKER)})


OLD, NEW = site("old"), site("new")


def files_of(site):
    inside = {f"{each.name}/{path}": x for each in site.folders for path, x in each.files.items()}
    return {**inside, **site.named}


def found_in(root):
    files = (file for file in root.rglob("*") if file.is_file() and "lock" not in file.name)
    return {file.relative_to(root).as_posix(): file.read_bytes() for file in files}


def refusal(root, published=NEW):
    before = found_in(root.parent)
    with pytest.raises(InputError) as caught:
        write_site(published, root)
    assert found_in(root.parent) == before
    return caught.value.key.rpartition(".")[2], Path(caught.value.file).name


@pytest.fixture
def root(tmp_path):
    write_site(OLD, tmp_path / "www")
    return tmp_path / "www"


def test_a_new_site_replaces_the_old_one_and_nothing_else(root):
    theirs = {
        "CNAME": b"x",
        "notes/a.txt": b"y",
        "static/main.js": b"z",
        "a-0123456789ab/files.json": b"{}",
    }
    for path, content in theirs.items():
        (root / path).parent.mkdir(exist_ok=True)
        (root / path).write_bytes(content)
    write_site(OLD, root / "nested")
    assert write_site(NEW, root) == []
    nested = {f"nested/{path}": content for path, content in files_of(OLD).items()}
    assert found_in(root) == files_of(NEW) | theirs | nested
    assert not (root / OLD.folders[1].name).exists()


@pytest.mark.parametrize("name", [PAGE, SERVICE_WORKER, f"{OLD.folders[0].name}/main.js"])
@pytest.mark.parametrize("edit", [lambda _: b"", lambda x: b"mine" + x, lambda x: x + b"\xff"])
def test_a_foreign_or_edited_file_is_not_replaced(root, name, edit):
    (root / name).write_bytes(edit((root / name).read_bytes()))
    assert refusal(root) == ("in_the_way", Path(name).name)


def test_git_s_line_ends_are_no_edit_and_a_lost_file_comes_back(root):
    for path, content in found_in(root).items():
        (root / path).write_bytes(content.replace(b"\n", b"\r\n"))
    (root / OLD.folders[0].name / "lib" / "dom.js").unlink()
    assert write_site(NEW, root) == []
    assert found_in(root).keys() == files_of(NEW).keys()


def test_what_was_edited_or_added_in_an_old_folder_stays(root):
    home = root / OLD.folders[1].name
    (home / "lessons" / "en.json").write_text("edited")
    (home / "mine.txt").write_text("added")
    assert write_site(NEW, root) == [home]
    assert found_in(home) == {"lessons/en.json": b"edited", "mine.txt": b"added"}


@pytest.mark.parametrize("path", ["mine.txt", "../../precious.txt", "{outside}/precious.txt"])
def test_a_tampered_list_deletes_nothing(root, path):
    path = path.format(outside=root.parent)
    listing = json.dumps({"made_by": "trieur publish", "sha256": {path: digest(b"keep")}}).encode()
    names = [OLD.folders[1].name] + [f"course-{digest(listing)[:12]}"] * (path != "mine.txt")
    for name in names:
        (root / name).mkdir(exist_ok=True)
        (root / name / "files.json").write_bytes(listing)
        (root / name / path).write_bytes(b"keep")
    write_site(NEW, root)
    assert all((root / name / path).read_bytes() == b"keep" for name in names)


@needs_links
@pytest.mark.parametrize(
    "path",
    [PAGE, ".trieur-publish-lock", ".trieur-publish-draft", OLD.folders[0].name]
    + [f"{OLD.folders[0].name}/{path}" for path in ("lib", "main.js")],
)
def test_nothing_is_written_through_a_link(root, path):
    target = root.parent / "elsewhere"
    (root / path).rename(target) if (root / path).exists() else target.mkdir()
    (root / path).symlink_to(target)
    assert refusal(root)[0] == "in_the_way"


@needs_links
@pytest.mark.parametrize("path", ["", "lessons"])
def test_nothing_is_deleted_through_a_link(root, path):
    place, target = root / OLD.folders[1].name / path, root.parent / "elsewhere"
    place.rename(target)
    place.symlink_to(target)
    before = found_in(target)
    write_site(NEW, root)
    assert found_in(target) == before != {}


@needs_links
def test_the_folder_itself_may_be_a_link(root):
    (link := root.parent / "public_html").symlink_to(root)
    write_site(NEW, link)
    assert found_in(root) == files_of(NEW)


def test_a_file_is_no_folder(root):
    for place in (root / PAGE, root / PAGE / "inside"):
        with pytest.raises(InputError, match="not a folder"):
            write_site(NEW, place)


def test_a_folder_that_holds_the_course_is_refused(tmp_path):
    (course := tmp_path / "teaching" / "course").mkdir(parents=True)
    for place in (course, course / "..", tmp_path):
        with pytest.raises(InputError, match="holds the course"):
            require_free(place, course)
    require_free(course / "public", course)


@pytest.mark.parametrize("is_killed", [False, True])
def test_wherever_a_run_stops_a_whole_site_is_there(tmp_path, monkeypatch, is_killed):
    def failing(method):
        def call(*arguments, **options):
            if next(calls) >= last:
                raise KeyboardInterrupt if is_killed else OSError(28, "No space left on device")
            return method(*arguments, **options)

        return call

    shown = set()
    for last in range(18):
        write_site(OLD, root := tmp_path / str(last))
        with monkeypatch.context() as patch:
            calls = count()
            for name in ("write_bytes", "replace", "unlink", "rmdir"):
                patch.setattr(Path, name, failing(getattr(Path, name)))
            if is_killed:
                patch.setattr(writing.shutil, "rmtree", lambda *_, **__: None)
            with suppress(KeyboardInterrupt, InputError):
                write_site(NEW, root)
        found = found_in(root)
        whole = files_of(OLD if found[PAGE] == OLD.named[PAGE] else NEW)
        del whole[SERVICE_WORKER]  # It keeps nothing until it is of the page's date.
        assert whole.items() <= found.items()
        shown.add(found[PAGE])
        write_site(third := site("third"), root)
        assert found_in(root) == files_of(third)
    assert len(shown) == 2


def test_runs_at_once_leave_one_whole_site(root):
    sites = [site(str(rank)) for rank in range(6)]
    with ThreadPoolExecutor(6) as pool:
        assert not any(pool.map(lambda each: write_site(each, root), sites))
    assert found_in(root) in [files_of(each) for each in sites]
