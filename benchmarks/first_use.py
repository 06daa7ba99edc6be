"""How long a new user waits: every figure starts from an empty cache and a new process.

`python -m server.workers.installing` compiles the kernels that run.py compiles as it installs.
Remove solver/native/__pycache__/installed to measure without them, as after installing a wheel.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from statistics import median

from playwright.sync_api import Browser, sync_playwright

from benchmarks.measuring import scratch_server, show
from run import find_chromium
from solver.courses.library import Library
from solver.games.registry import GAMES
from solver.native.cache import INSTALLED

TRIEUR = (sys.executable, "-m", "server")
COMMANDS = [
    "--help",
    "solve robot 5 6 4 1",
    "solve robot 20 20 10 1 --output walk.sol",
    "check walk.sol",
    "solve sliding 3 3 1 12",
    "solve sliding 4 4 1",
    "solve swap 3 3 1 5",
    "solve ricochet 1 0 4 16 1",
]
# Play has its best score, Watch its run, or Compare all its runs. A puzzle may also be unsolvable.
ANSWERED = """() => {
  const text = (selector) => document.querySelector(selector)?.textContent ?? "";
  if (document.querySelector(".editor-tools, .question .choices")) return true;
  if (document.querySelector(".play-view")) return /^([\\d,]+|–)$/.test(text("[data-figure=best]"));
  return document.querySelector(".cover") && !document.querySelector(".cover:not([hidden])");
}"""
OFFERED = """() => /best so far/.test(document.querySelector(".cover")?.textContent)"""


def seconds_of(command: list[str], folder: str, cache: str) -> float:
    started, environment = time.perf_counter(), os.environ | {"TRIEUR_CACHE_DIR": cache}
    subprocess.run(command, cwd=folder, env=environment, stdout=subprocess.DEVNULL, check=True)
    return time.perf_counter() - started


def command_line(only: list[str]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        reference = [sys.executable, "-c", "import numpy, flask"]
        show("import numpy, flask", median(seconds_of(reference, folder, folder) for _ in range(5)))
        for words in (words for words in COMMANDS if any(part in words for part in only)):
            cache = tempfile.mkdtemp(dir=folder)
            times = [seconds_of([*TRIEUR, *words.split()], folder, cache) for _ in range(4)]
            show(f"trieur {words}", times[0], "again", median(times[1:]))


def first_answer(browser: Browser, query: str, delay: float) -> list[object]:
    """From asking for the page, `delay` seconds after the server has given its address."""
    with (
        browser.new_page(viewport={"width": 1366, "height": 768}, bypass_csp=True) as page,
        scratch_server(warm=False) as server,
    ):
        time.sleep(delay)
        started = time.perf_counter()
        page.goto(f"{server.url}?{query}", wait_until="commit")
        page.wait_for_function(f"({ANSWERED})() || ({OFFERED})()", timeout=120_000)
        offered = time.perf_counter() - started
        if page.evaluate(ANSWERED):
            return [offered]
        page.wait_for_function(ANSWERED, timeout=120_000)
        return [time.perf_counter() - started, "best so far at", offered]


def pages(browser: Browser, delay: float, only: list[str]) -> None:
    queries = [
        f"game={game}&view={view}" for game in GAMES for view in ("play", "watch", "compare")
    ]
    queries += [
        f"game={lesson['game']}&lesson={lesson['name']}&page={page['id']}"
        for lesson in Library().files("en").values()
        for page in lesson.get("pages", [])
    ]
    for query in (query for query in queries if any(part in query for part in only)):
        show(query, *first_answer(browser, query, delay))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--delay", type=float, default=0, help="seconds before the page is opened")
    parser.add_argument(
        "--only",
        nargs="+",
        default=[""],
        help="only the commands and the pages' addresses that hold one of these texts",
    )
    options = parser.parse_args()
    show("kernels compiled at install", INSTALLED.exists())
    command_line(options.only)
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=find_chromium())
        pages(chromium, options.delay, options.only)
