"""Each view opens in Firefox and in WebKit. The other browser tests go deeper, in Chromium."""

import json

import pytest

from benchmarks.server_process import serving
from tests.browser.engines.drivers import firefox, webkit
from tests.browser.sandbox import BARE_ATTEMPTS, IN_BARE_SANDBOX
from tests.support import ROOT, wait_until

# The two libraries warn of their own calls, and Marionette drops the sockets that it tries.
pytestmark = pytest.mark.filterwarnings(
    "ignore:'telnetlib' is deprecated",
    "ignore:setting remote_server_addr",
    "ignore:unclosed:ResourceWarning",
)

# A view's link, and something that it shows only once it stands.
VIEWS = {
    "home": ("", ".home .games canvas"),
    "play": ("game=robot", ".play-view.playing canvas"),
    "levels": ("game=swap&view=levels", ".levels canvas"),
    "watch": ("game=robot&view=watch&algorithm=naive&paused=1", ".transport .play:enabled"),
    "compare": ("game=robot&view=compare&algorithms=naive,avl", ".compare .play:enabled"),
    "lab": ("game=robot&view=lab", ".lab .presets button"),
    "lessons": ("game=sliding&view=lessons", ".lessons a canvas"),
    "lesson": ("game=robot&lesson=rules", "body:has(.lesson-bar) main canvas"),
    "quiz": ("game=sliding&view=quiz", ".quiz .side button"),
    "edit": ("game=ricochet&view=edit", ".editor-tools button"),
    "room": ("view=room", "form.card input[name=nickname]"),
}
FAILURE = ".broken-view, #start-failed:not([hidden]), #start-old:not([hidden])"


@pytest.fixture(scope="module", params=[firefox, webkit])
def engine(request, tmp_path_factory):
    with request.param(tmp_path_factory.mktemp("engine")) as started:
        yield started


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder, module = tmp_path_factory.mktemp("data"), "tests.browser.engines.listening_server"
    with serving(folder, "--port", "0", module=module, cwd=ROOT) as running:
        yield running


def errors_of(engine):
    return engine.evaluate("return heard")


def text_of(engine, selector):
    """None if there is no such element."""
    return engine.evaluate(f"return document.querySelector({json.dumps(selector)})?.textContent")


def wait_for(engine, selector):
    def is_shown():
        assert (text_of(engine, FAILURE), errors_of(engine)) == (None, [])
        return text_of(engine, selector) is not None and text_of(engine, "#start") is None

    wait_until(is_shown)
    assert errors_of(engine) == []


@pytest.mark.parametrize("view", VIEWS)
def test_a_view_opens(engine, server, view):
    query, content = VIEWS[view]
    engine.open(f"{server.url}?{query}")
    wait_for(engine, content)


def test_code_runs_a_program(engine, server):
    engine.open(f"{server.url}?game=robot&view=code&lang=en")
    wait_for(engine, ".coding .cm-line")
    engine.evaluate("document.querySelector('.code-actions button').click()")
    wait_for(engine, ".run-verdict:not(:empty)")
    assert "Solved in 120 steps" in text_of(engine, ".run-verdict")


def test_the_sandbox_has_no_way_out(engine, server):
    engine.open(f"{server.url}?view=room")
    wait_for(engine, "main")
    given = json.dumps([server.url, BARE_ATTEMPTS])
    engine.evaluate(f"({IN_BARE_SANDBOX})({given}).then((found) => {{ window.found = found; }})")
    assert wait_until(lambda: engine.evaluate("return window.found")) == {
        "open": [],
        "origin": "null",
    }


@pytest.mark.parametrize(
    "fault", ["throw Error(m)", "Promise.reject(Error(m))", "console.error(m)"]
)
def test_a_script_s_error_would_be_noticed(engine, server, fault):
    engine.open(f"{server.url}?view=room")
    wait_for(engine, "main")
    engine.evaluate(f"""
        const script = document.createElement("script");
        script.nonce = document.querySelector("script[nonce]").nonce;
        script.text = "const m = 'on purpose'; {fault}";
        document.head.append(script);""")
    assert "on purpose" in wait_until(lambda: errors_of(engine))[0]
