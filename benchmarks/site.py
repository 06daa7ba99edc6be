"""A published site's figures, in headless Chromium. With `cold`, it publishes with an empty cache.

The host is on loopback, and compresses text as most hosts do.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.file_server import Host, hosting
from benchmarks.measuring import show
from run import find_chromium
from solver.courses.library import Library
from solver.games.registry import GAMES

PATIENCE_MS = 300_000
PROVEN = "/^\\d+$/.test(document.querySelector('[data-figure=best]')?.textContent)"
PICTURED = "document.querySelector('.home .games canvas')"
LESSON = """document.querySelector('.lesson-bar') && !document.querySelector('.cover:not([hidden])')
  && !document.querySelector('.lesson-bar').textContent.includes('…')"""
NEW_GRID = "?game=robot&rows=10&columns=10&colours=10&seed={}"


def publish(folder: Path, cache: Path | None) -> None:
    environment = os.environ | ({"TRIEUR_CACHE_DIR": str(cache)} if cache else {})
    started, command = time.perf_counter(), [sys.executable, "-m", "server", "publish", str(folder)]
    subprocess.run(command, env=environment, check=True, stdout=subprocess.DEVNULL)
    show(f"publish with {'an empty' if cache else 'this'} cache, s", time.perf_counter() - started)
    sizes = [file.stat().st_size for file in folder.rglob("*") if file.is_file()]
    show("written", "MB", sum(sizes) / 1e6, "files", len(sizes))


def until(page: Page, condition: str) -> float:
    """The seconds on the page's own clock at the first frame where it holds."""
    found = page.wait_for_function(f"() => {condition} && performance.now()", timeout=PATIENCE_MS)
    return float(found.json_value()) / 1000


def first_visit(browser: Browser, host: Host, query: str, condition: str) -> tuple[float, int]:
    """Its seconds, and its kilobytes until the page stops fetching, without the offline copy."""
    with browser.new_context(service_workers="block") as context:
        page = context.new_page()
        host.sent.clear()
        page.goto(host.url + query, wait_until="commit")
        seconds = until(page, condition)
        page.wait_for_timeout(500)
        return seconds, sum(size for _, size in host.sent) // 1000


def lessons(browser: Browser, host: Host) -> None:
    """The middle page of each."""
    library, times = Library(), []
    for listed in library.listing("en")["lessons"]:
        pages = library.lesson(listed["id"], "en")["pages"]
        query = (
            f"?game={listed['game']}&lesson={listed['name']}&page={pages[len(pages) // 2]['id']}"
        )
        times.append(first_visit(browser, host, query, LESSON)[0])
    show("first visit to a lesson's page, s", "median", median(times), "most", max(times))


def new_grids(browser: Browser, host: Host) -> None:
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(host.url + NEW_GRID.format(1), wait_until="commit")
        show("a new 10×10 robot grid's proven best, first visit, s", until(page, PROVEN))
        page.evaluate("navigator.serviceWorker.ready.then(() => {})")
        times = []
        for seed in range(2, 9):
            started = page.evaluate(
                """(query) => {
                  document.querySelector("[data-figure=best]").textContent = "";
                  history.pushState(null, "", query);
                  dispatchEvent(new PopStateEvent("popstate"));
                  return performance.now() / 1000;
                }""",
                NEW_GRID.format(seed),
            )
            times.append(until(page, PROVEN) - started)
        show("the next grids, s", "median", median(times), "most", max(times))
        page.goto(host.url + NEW_GRID.format(9), wait_until="commit")
        show("another, after a reload, s", until(page, PROVEN))


def measure(folder: Path) -> None:
    with hosting(folder, compresses=True) as host, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium())
        first_visit(browser, host, "", PICTURED)  # The host and the browser warm up.
        show("first page, s and kB", *first_visit(browser, host, "", PICTURED))
        for game in GAMES:
            show(f"Play, {game}, s and kB", *first_visit(browser, host, f"?game={game}", PROVEN))
        lessons(browser, host)
        new_grids(browser, host)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        publish(Path(scratch, "site"), Path(scratch, "cache") if sys.argv[1:] == ["cold"] else None)
        measure(Path(scratch, "site"))
