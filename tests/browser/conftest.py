import os
import re
import shutil
import subprocess
import sys
import zipfile

import pytest
from playwright.sync_api import expect, sync_playwright

from run import find_chromium
from server.workers.jobs import compile_all
from tests.support import ROOT

# Seconds. Once the solvers are compiled, nothing takes nearly as long.
PATIENCE = int(os.environ.get("TRIEUR_TEST_PATIENCE", "30"))

expect.set_options(timeout=PATIENCE * 1000)
# Chromium draws its own toolbar as web pages, which is a third of the cost of each visit.
UNUSED = (
    "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,"
    "InitialWebUI,WebUIReloadButton,SpareRendererForSitePerProcess,PaintHolding,Translate,"
    "HttpsUpgrades,MediaRouter,OptimizationHints"
)
# A name for loopback that the browser does not trust, as it would not a local network's address.
UNTRUSTED = "trieur.test"
ARGUMENTS = [
    *("--disable-quic", f"--disable-features={UNUSED}", "--no-proxy-server"),
    f"--host-resolver-rules=MAP {UNTRUSTED} 127.0.0.1",
]


@pytest.fixture(scope="session")
def browser():
    """Fails, and never skips, without a browser: `python3 run.py test` installs one."""
    compile_all(None)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=ARGUMENTS)
        yield browser
        browser.close()


@pytest.fixture(scope="session")
def installed(tmp_path_factory):
    """The options of a process that runs Trieur from a wheel, away from the checkout."""
    folder = tmp_path_factory.mktemp("wheel")
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(folder.glob("*.whl"))) as wheel:
        wheel.extractall(folder / "site")
    (folder / "site" / "server" / "static" / "proof.txt").write_text("from the wheel")
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(map(str, (folder / "site", ROOT)))}
    solve = [sys.executable, "-m", "server", "solve", "robot", "2", "3", "2", "1", "--json"]
    solve += ["--algorithm", ROOT / "tests" / "solver" / "exercises" / "answers" / "naive.py"]
    subprocess.run(solve, cwd=folder, env=environment, check=True, capture_output=True)
    assert (folder / "site" / "solver" / "games" / "robot" / "levels.jsonl").exists()
    # Numba keeps code by its path, so from here on the checkout's solvers spare a compilation.
    shutil.rmtree(folder / "site" / "solver")
    return {"cwd": folder, "env": environment}


@pytest.fixture
def visit(browser, server):
    """Open a page. The test fails if it logs an error or asks another host for anything."""
    contexts, faults = [], []

    def open_page(query="game=robot", url=server.url, *, outage=False, **options):
        expected = "status of 4" + "|net::ERR_|WebSocket connection" * outage

        def note_error(log):
            if log.type == "error" and not re.search(expected, log.text):
                faults.append(log.text)

        def note_request(request):
            if not request.url.startswith((url, "blob:", "data:")):
                faults.append(request.url)

        context = browser.new_context(**{"viewport": {"width": 1366, "height": 768}, **options})
        context.set_default_timeout(PATIENCE * 1000)
        contexts.append(context)
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("console", note_error)
        page.on("request", note_request)
        page.goto(f"{url}?{query}")
        page.wait_for_selector("main")
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not faults
