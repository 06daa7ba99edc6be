"""How quickly the page draws and seeks, in headless Chromium. Parts: code, frames, seek."""

import sys
from statistics import median
from typing import Any

from playwright.sync_api import Page, sync_playwright

from benchmarks.measuring import scratch_server, show
from run import find_chromium

HELPERS = """
const frame = () => new Promise(requestAnimationFrame);
const text = (selector) => document.querySelector(selector)?.textContent ?? "";
const press = (key) => dispatchEvent(new KeyboardEvent("keydown", { key }));
const timed = async (act, isDone) => {
  const started = performance.now();
  act();
  do await frame(); while (!isDone());
  return performance.now() - started;
};
"""
# From choosing the algorithm, so that the solving and the round trips count too.
FIRST_FRAME = """
const menu = document.querySelector(".chooser select");
menu.value = argument;
return timed(
  () => menu.dispatchEvent(new Event("change")),
  () => !menu.isConnected && /^\\d/.test(text("[data-figure=cost]")),
);
"""
FRAME_RATE = """
press(" ");
const times = [];
while (times.length < 300) times.push(await frame());
return 299000 / (times[299] - times[0]);
"""
SEEK = """
const before = text("[data-figure=cost]");
const board = await timed(() => press(argument), () => text("[data-figure=cost]") !== before);
return [board, board + await timed(() => {}, () => document.querySelector("[aria-current=step]"))];
"""
LONGEST_FRAME = """
let [before, longest] = [await frame(), 0];
for (const end = before + 1000 * argument; before < end; ) {
  const now = await frame();
  [before, longest] = [now, Math.max(longest, now - before)];
}
return longest;
"""
RUN = """
const before = document.querySelector(".run-pane");
return timed(
  () => document.querySelector(".code-actions button").click(),
  () => document.querySelector(".run-pane") !== before && text(".run-verdict"),
);
"""


def measure(page: Page, script: str, argument: object = None) -> Any:
    return page.evaluate(f"async (argument) => {{ {HELPERS} {script} }}", argument)


def visit(page: Page, address: str) -> None:
    page.goto(address)
    page.wait_for_selector(".transport .play:enabled", timeout=300_000)
    page.wait_for_timeout(3000)


def loaded(page: Page, address: str) -> tuple[int, int]:
    """The requests and the kilobytes of a first visit."""
    assert page.context.browser
    with page.context.browser.new_context() as context:
        tab = context.new_page()
        tab.goto(address, wait_until="networkidle")
        sizes = tab.evaluate(
            "performance.getEntries().flatMap((entry) => entry.transferSize ?? [])"
        )
    return len(sizes), sum(sizes) // 1000


def after_reading(page: Page, address: str) -> None:
    """A first visit, with nothing in the browser's cache."""
    assert page.context.browser
    with page.context.browser.new_context() as context:
        tab = context.new_page()
        tab.goto(address)
        tab.wait_for_selector(".code-actions")
        show("longest frame while Python starts, ms", float(measure(tab, LONGEST_FRAME, 10)))
        show("first Run after ten seconds on the page, s", measure(tab, RUN) / 1000)


def own_code(page: Page, url: str) -> None:
    for view in ("play", "watch", "compare", "lab", "code"):
        show(f"first visit to {view}, requests and kB", *loaded(page, f"{url}?view={view}"))
    address = f"{url}?view=code&rows=10&columns=10&colours=10"
    after_reading(page, address)
    page.goto(address)
    page.wait_for_selector(".code-actions")
    first, second, *later = (float(measure(page, RUN)) for _ in range(7))
    show(
        "Run at once, at 10×10, to its first frame, s",
        "first",
        first / 1000,
        "second",
        second / 1000,
    )
    show("later runs, median, s", median(later) / 1000)


def frames(page: Page, url: str) -> None:
    visit(page, f"{url}?view=watch&rows=20&columns=20&colours=10")
    names = ("shortest", "naive", "circular", "by-colour", "avl")
    for name in names:  # Once to warm the workers.
        measure(page, FIRST_FRAME, name)
    show("first frame, ms", *(f"{name} {measure(page, FIRST_FRAME, name):.0f}" for name in names))

    race = "view=compare&algorithms=naive,circular,by-colour,avl&inside=0&paused=1"
    for clock in ("cost", "work"):
        visit(page, f"{url}?{race}&rows=50&columns=50&colours=10&clock={clock}")
        show(f"four 50×50 panes by {clock}, frames a second", measure(page, FRAME_RATE))


def seeking(page: Page, url: str) -> None:
    visit(page, f"{url}?view=watch&algorithm=naive&rows=100&columns=100&colours=10&paused=1")
    seeks = [measure(page, SEEK, key) for key in "918273645"]
    for title, times in zip(("board", "board and inside"), zip(*seeks, strict=True), strict=True):
        show(
            f"seek at 100×100, {title}, ms",
            "median",
            float(median(times)),
            "most",
            float(max(times)),
        )


PARTS = {"code": own_code, "frames": frames, "seek": seeking}

if __name__ == "__main__":
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=find_chromium())
        tab = chromium.new_page(viewport={"width": 1366, "height": 768})
        with scratch_server() as warm:
            for name in sys.argv[1:] or PARTS:
                PARTS[name](tab, warm.url)
