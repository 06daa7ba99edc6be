"""A site, published once from the wheel, under a sub-path of a host that sets no header for it.

The tests that are imported from the other modules run again here, on the site's backend.
"""

import gzip
import re
import shutil
import subprocess
import sys
import zipfile
from dataclasses import replace
from datetime import date, timedelta
from functools import cache

import pytest
from playwright.sync_api import expect

import solver
from benchmarks.file_server import hosting
from server.site.contents import assemble
from server.site.known_puzzles import Group, Known, known_groups
from server.site.recording import record
from server.site.writing import write_site
from server.web.template import STATIC
from solver.courses.library import Library
from solver.courses.writing import write_example
from solver.games.registry import GAMES
from tests.browser import test_code, test_first_visit, test_other_games, test_play, test_watch
from tests.browser.actions import assert_accessible, click, figure, go, press
from tests.browser.conftest import PATIENCE, UNTRUSTED
from tests.browser.sandbox import BARE_ATTEMPTS, IN_BARE_SANDBOX, ways_out
from tests.support import wait_until

PATH = "~prof/my trieur/"
SECRET = "not for students"
HAS_PAGE = "async (text) => text === await (await caches.match('index.html'))?.text()"
SAVE_DATA = "Object.defineProperty(NetworkInformation.prototype, 'saveData', { value: true })"
OPEN_EACH = """async ([queries, patience]) => {
  const find = (selector) => document.querySelector(selector);
  for (const query of queries) {
    const [before, end] = [find("main").firstElementChild, performance.now() + patience];
    history.pushState(null, "", query);
    dispatchEvent(new PopStateEvent("popstate"));
    do if ((await new Promise(requestAnimationFrame)) > end) return query;
    while (before.isConnected || find(".cover:not([hidden]) progress")
      || find(".lesson-bar")?.textContent.includes("…"));
    await new Promise(requestAnimationFrame);
    if (find(".notice, .broken-view, .cover:not([hidden])")) return query;
  }
}"""

test_daily_puzzle = test_first_visit.test_the_daily_puzzle_has_a_streak_and_a_line_to_share
test_play_and_review = test_play.test_a_game_is_won_by_keyboard_and_reviewed
test_dropped_file = test_play.test_a_dropped_file_is_checked_and_replayed
test_editor = test_other_games.test_the_editor_says_at_once_when_a_board_has_no_solution
test_stepping = test_watch.test_stepping_by_event_search_and_move_both_ways
test_lab = test_watch.test_lab_measures_fits_and_exports


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    write_example(folder := tmp_path_factory.mktemp("course"), "en")
    shutil.copy(STATIC / "icons" / "192.png", folder / "_Mon icône.PNG")
    lesson = folder / "1-first-lesson.md"
    text = lesson.read_text("utf-8").replace("![", "![Icon](<_Mon icône.PNG>) ![", 1)
    lesson.write_text(text, "utf-8")
    (folder / "answers").mkdir()
    for name in ("answer.py", "unused.svg", "answers/2.md"):
        (folder / name).write_text(SECRET)
    return folder


@pytest.fixture(scope="module")
def folder(browser, installed, course, tmp_path_factory):
    folder = tmp_path_factory.mktemp("www") / PATH
    command = [sys.executable, "-m", "server", "publish", folder, "--course", course]
    subprocess.run(command, check=True, **installed)
    return folder


@pytest.fixture(scope="module")
def host(folder):
    with hosting(folder.parent.parent) as host:
        host.url += PATH.replace(" ", "%20")
        yield host


def untrusted(url):
    """Plain http, where a page has no service worker, no locks and no `crypto.subtle`."""
    return url.replace("127.0.0.1", UNTRUSTED)


@pytest.fixture
def server(host):
    host.sent.clear()
    return replace(host, url=untrusted(host.url))


def needed_python(host):
    return [path for path in host.paths if re.search("/(pyodide|computing)-", path)]


def contents(file):
    if file.suffix == ".zip":
        with zipfile.ZipFile(file) as archive:
            return b"".join(name.encode() + archive.read(name) for name in archive.namelist())
    return gzip.decompress(file.read_bytes()) if file.suffix == ".bin" else file.read_bytes()


def test_it_holds_licences_but_no_answers_no_rooms_and_no_path_of_this_machine(folder, course):
    files = {file.relative_to(folder): file for file in folder.rglob("*") if file.is_file()}
    everything = b"".join(map(contents, files.values()))
    answer = (test_code.ANSWERS / "naive.py").read_text()
    for text in (SECRET, answer, str(course), "server/rooms/", "socket.io-client/"):
        assert text.encode() not in everything, text
    names = {path.name for path in files}
    assert names >= {"proof.txt", *(f"{x}.LICENSE.txt" for x in ("pyodide", "uplot", "crelt"))}
    assert not names & {"socket.io.js", "socket.js", "lobby.js"}
    hidden_by_jekyll = [path for path in files if re.search(r"(^|/)[_.#~]|\.md$", path.as_posix())]
    assert {path.name for path in hidden_by_jekyll} <= {".trieur-publish-lock"}
    assert len(files) < 1000
    assert sum(file.stat().st_size for file in files.values()) < 60e6


def test_what_is_known_in_advance_needs_no_python(visit, server, course):
    library, last_day = Library(course), date.today() + timedelta(365)
    views = ("play", "watch", "compare", "levels", "lessons", "edit")
    modes = ("level-1", "level-24", "daily", f"daily-{last_day}")
    queries = [
        f"?game={game}&{rest}"
        for game in GAMES
        for rest in (*(f"view={view}" for view in views), *(f"play={mode}" for mode in modes))
    ] + [
        f"?game={listed['game'] or 'robot'}&lesson={listed['name']}&page={page['id']}"
        for listed in library.listing("en")["lessons"]
        for page in library.lesson(listed["id"], "en")["pages"]
    ]
    page = visit("", reduced_motion="reduce")
    assert page.evaluate(OPEN_EACH, [queries, PATIENCE * 1000]) is None
    assert len(queries) > 140

    page.goto(f"{server.url}?lesson=1-first-lesson")
    expect(pictures := page.locator("img[alt^='A walk'], img[alt=Icon]")).to_have_count(2)
    expect(page.locator(".katex").first).to_be_visible()
    for picture in pictures.all():
        assert picture.evaluate("(image) => image.decode().then(() => image.naturalWidth)") > 0
    page.goto(f"{server.url}?game=swap&play=daily-{last_day}")
    daily = solver.generate("swap", **GAMES["swap"].daily, seed=int(f"{last_day:%Y%m%d}"))
    expect(figure(page, "best")).to_have_text(str(solver.solve(daily).cost))
    press(page, "f")
    expect(page.locator(".outcome")).to_be_visible()
    assert needed_python(server) == []


def test_the_first_page_and_play_take_at_most_400_kb(visit, folder):
    with hosting(folder, compresses=True) as host:
        for query in ("", "game=robot"):
            host.sent.clear()
            visit(query, untrusted(host.url), locale="fr-FR").wait_for_load_state("networkidle")
            assert 100_000 < sum(size for _, size in host.sent) <= 400_000


HURRIED = """async () => {
  const main = document.querySelector("script[src$='main.js']").src;
  const { backend } = await import(new URL("backend/backend.js", main));
  const puzzle = { settings: { rows: 5, columns: 5, seed: 977 } };
  const run = backend.run({ game: "sliding", puzzle, time_limit: 120 }, ({ cost }) => {
    if (cost) run.hurry();
  });
  return run.result;
}"""


def test_a_failed_download_can_be_retried_and_a_busy_worker_hurried(visit, server):
    page = visit(outage=True)
    expect(figure(page, "best")).to_have_text("62")
    page.context.route("**/numpy.zip", lambda route: route.abort(), times=1)
    click(page, "New grid")
    expect(page.get_by_role("alert")).to_contain_text("could not be downloaded")
    result = page.evaluate(HURRIED)
    expect(page.get_by_role("alert")).to_have_count(0)
    assert result["lower_bound"] < result["cost"]
    assert result["seconds"] < 120  # Its limit did not end it.


def test_it_says_why_it_has_no_rooms_and_cannot_run_from_the_disk(browser, visit, folder):
    page = visit("room=ABCD#key=1&host=2", locale="fr-FR")
    expect(page.locator("main")).to_contain_text("Les salles ont besoin d’un serveur")
    assert_accessible(page)
    with browser.new_page(locale="fr-FR") as page:
        page.goto((folder / "index.html").as_uri())
        expect(page.locator("#start p:visible")).to_contain_text(["python -m http.server"])
        expect(page.locator("#start")).to_contain_text("depuis le disque")


def test_offline_a_program_runs_and_is_judged_and_online_it_reaches_nothing(browser, host):
    with browser.new_context(reduced_motion="reduce") as context:
        page = context.new_page()
        page.goto(host.url)
        page.evaluate("navigator.serviceWorker.ready.then(() => {})")
        session = context.new_cdp_session(page)
        assert session.send("Page.getAppManifest")["errors"] == []
        session.send("Network.clearBrowserCache")
        host.is_down = True
        try:
            page.goto(f"{host.url}?game=robot&rows=10&columns=10&colours=10&seed=77")
            grid = solver.generate("robot", rows=10, columns=10, colours=10, seed=77)
            expect(figure(page, "best")).to_have_text(str(solver.solve(grid).cost))
            go(page, "Code")
            test_code.an_exercise_is_passed_and_watched(page)
        finally:
            host.is_down = False
        assert ways_out(page, host.url) == []
        found = page.evaluate(IN_BARE_SANDBOX, [host.url, BARE_ATTEMPTS])
        assert found == {"open": [], "origin": "null"}
        page.evaluate("fetch('out/from-the-page')")
        assert [path for path in host.paths if "/out/" in path] == [f"/{PATH}out/from-the-page"]


@cache
def robot_s_puzzles():
    groups = known_groups(GAMES["robot"], Library().lessons(), date.today())
    known = [Known(each.spec) for group in groups if not group.is_daily for each in group.puzzles]
    return "robot", record(Group("robot", known))


def publish_small(folder, words):
    """A site with one lesson and no solvers, which is quick to write and to keep."""
    (course := folder.parent / "course").mkdir(parents=True, exist_ok=True)
    question = "Which?\n\n- [x] This one\n- [ ] That one\n"
    (course / "one.md").write_text(f"# One\n\n## Page\n\n{words}\n\n{question}")
    write_site(assemble(Library(course), {"computing/none": b""}, [robot_s_puzzles()]), folder)
    shutil.rmtree(course)


def kept_folders(page):
    return {name for name in page.evaluate("caches.keys()") if "course-" in name}


def test_publishing_again_reaches_a_visitor_and_spares_another_site(browser, tmp_path):
    outer, inner = tmp_path / "outer", tmp_path / "outer" / "inner"
    publish_small(outer, "First words")
    publish_small(inner, "Inner words")
    with hosting(tmp_path) as host, browser.new_context() as context:
        context.add_init_script(SAVE_DATA)
        old_tab, other = context.new_page(), context.new_page()
        old_tab.goto(f"{host.url}outer/?lesson=one")
        click(old_tab, "This one")
        wait_until(lambda: old_tab.evaluate("!!navigator.serviceWorker.controller"))
        other.goto(f"{host.url}outer/inner/?view=lessons")
        expect(other.locator(".lessons")).to_contain_text("One")
        expect(other.locator(".rank.done")).to_have_count(0)
        wait_until(
            lambda: "inner" in other.evaluate("navigator.serviceWorker.controller.scriptURL")
        )
        assert needed_python(host) == []
        before = kept_folders(other)

        publish_small(outer, "Second words")
        host.sent.clear()
        old_tab.evaluate("dispatchEvent(new Event('online'))")
        expect(old_tab.locator(".notice")).to_contain_text("has been updated")
        wait_until(lambda: old_tab.evaluate(HAS_PAGE, (outer / "index.html").read_text()))
        assert not [path for path in host.paths if "/static-" in path]
        go(old_tab, "Lessons")
        old_tab.locator(".lessons a", has_text="One").first.click()
        expect(old_tab.locator("body")).to_contain_text("First words")

        host.is_down = True
        click(old_tab, "Reload the page")
        expect(old_tab.locator("body")).to_contain_text("Second words")
        go(old_tab, "Lessons")
        expect(old_tab.locator(".rank.done")).to_have_count(1)
        other.goto(f"{host.url}outer/inner/?lesson=one")
        expect(other.locator("body")).to_contain_text("Inner words")

        host.is_down = False
        publish_small(outer, "Third words")
        old_tab.goto(f"{host.url}outer/?lesson=one")
        expect(old_tab.locator("body")).to_contain_text("Third words")
        wait_until(lambda: old_tab.evaluate(HAS_PAGE, (outer / "index.html").read_text()))
        assert kept_folders(other) >= before
        old_tab.close()
        wait_until(lambda: kept_folders(other) & before == {x for x in before if "inner" in x})
        assert len(kept_folders(other)) == 2


def test_over_plain_http_a_cached_page_gives_way_to_the_new_site(browser, tmp_path):
    folder = tmp_path / "site"
    with hosting(folder) as host, browser.new_page() as page:
        for words in ("First words", "Second words"):
            publish_small(folder, words)
            page.goto(f"{untrusted(host.url)}?lesson=one", wait_until="commit")
            expect(page.locator("body")).to_contain_text(words)
            assert not page.evaluate("isSecureContext")
            page.goto("about:blank")
