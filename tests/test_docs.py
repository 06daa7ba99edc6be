"""The manual's examples run, and its links lead somewhere."""

import re
import shlex

import pytest

import solver
from server.web.sockets.dispatch import HANDLERS
from tests.support import ROOT, code_blocks

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").rglob("*.md"))]


@pytest.mark.parametrize(
    "page", ["README.md", "docs/teaching.md", "docs/homework.md", "docs/reference/command-line.md"]
)
@pytest.mark.slow
def test_the_commands_succeed(page, trieur, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    lines = "".join(code_blocks(page, "sh")).splitlines()
    commands = [shlex.split(line, True)[1:] for line in lines if re.match("trieur (?!serve)", line)]
    assert commands
    for command in commands:
        assert trieur(*command)[0] == 0, command


def test_the_python_example_runs_and_every_public_name_is_described(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    [example] = code_blocks("docs/reference/python.md", "python")
    exec(example, {})
    page = (ROOT / "docs/reference/python.md").read_text(encoding="utf-8")
    assert sorted(re.findall(r"^\| `(\w+)", page, re.MULTILINE)) == sorted(solver.__all__)


def test_the_example_of_a_lesson_has_no_mistake(trieur, tmp_path):
    [example] = code_blocks("docs/reference/lessons.md", "markdown")
    (tmp_path / "lesson.md").write_text(example, encoding="utf-8")
    assert trieur("course", tmp_path)[0] == 0


def test_every_socket_event_is_described():
    page = (ROOT / "docs/reference/protocol.md").read_text(encoding="utf-8")
    assert [event for event in HANDLERS if f"`{event}`" not in page] == []


def anchor_of(heading):
    """GitHub's rule: punctuation is dropped, and each space becomes a hyphen."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


def test_an_anchor_drops_backticks():
    assert anchor_of("The robot's `by-colour`") == "the-robots-by-colour"


def test_the_readme_lists_every_page():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    paths = [page.relative_to(ROOT).as_posix() for page in (ROOT / "docs").rglob("*.md")]
    assert [path for path in paths if f"]({path})" not in readme] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_links_lead_somewhere(page):
    prose = re.sub(r"(`+).*?\1", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / (path or page.name)
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [anchor_of(heading) for heading in headings]
