"""The manual's examples run, and its links lead somewhere."""

import re
import shlex

import pytest

import solver
from server.web.sockets.dispatch import HANDLERS
from tests.support import ROOT, code_blocks

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.parametrize("page", ["README.md", "docs/command-line.md", "docs/lessons.md"])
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
    [example] = code_blocks("docs/python.md", "python")
    exec(example, {})
    page = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    assert sorted(re.findall(r"^\| `(\w+)", page, re.MULTILINE)) == sorted(solver.__all__)


def test_the_example_of_a_lesson_has_no_mistake(trieur, tmp_path):
    [example] = code_blocks("docs/lessons.md", "markdown")
    (tmp_path / "lesson.md").write_text(example, encoding="utf-8")
    assert trieur("course", tmp_path)[0] == 0


def test_every_socket_event_is_described():
    page = (ROOT / "docs" / "protocol.md").read_text(encoding="utf-8")
    assert [event for event in HANDLERS if f"`{event}`" not in page] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"(`+).*?\1", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / (path or page.name)
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]
