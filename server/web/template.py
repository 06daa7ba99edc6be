"""What goes into templates/index.html, for the server and for a published site alike."""

import base64
import hashlib
from pathlib import Path

from jinja2 import Environment, FileSystemLoader

from server.web.languages import languages
from server.web.libraries import sandbox_scripts
from solver.core.game import DEFAULT_ALGORITHM, AnyGame, Json
from solver.games.levels import levels_of
from solver.games.registry import GAMES

_PACKAGE = Path(__file__).parent.parent
# A wheel carries the page inside this package; a checkout keeps it beside.
_PAGE_ROOT = _PACKAGE if (_PACKAGE / "static").is_dir() else _PACKAGE.parent
STATIC = _PAGE_ROOT / "static"

_TEMPLATES = Environment(loader=FileSystemLoader(_PAGE_ROOT / "templates"), autoescape=True)
_TEMPLATES.policies["json.dumps_kwargs"] = {"sort_keys": False, "separators": (",", ":")}


def _heuristics(game: AnyGame) -> Json:
    informed = {
        each.name: {"usual": each.informed.usual, "is_weighted": each.informed.is_weighted}
        for each in game.algorithms
        if each.informed
    }
    return {"heuristics": game.heuristics, "informed": informed} if informed else {}


def catalogue() -> Json:
    return {
        game.name: {
            "settings": game.settings,
            "flags": game.flags,
            "choices": game.choices,
            "opening": game.opening,
            "daily": game.daily,
            "levels": levels_of(game),
            "asking": [algorithm.name for algorithm in game.algorithms if algorithm.asks],
            "algorithms": [algorithm.name for algorithm in game.algorithms],
            "default_algorithm": DEFAULT_ALGORITHM,
            "rival": game.rival,
            **_heuristics(game),
        }
        for game in GAMES.values()
    }


def allowing(script: str) -> str:
    """How a policy names one inline script."""
    return f"'sha256-{base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()}'"


def policy(static: Path, scripts: str, styles: str) -> str:
    """The page's Content-Security-Policy, given what allows its inline scripts and styles."""
    # The frame that runs students' code inherits this policy, and adds a stricter one.
    sandbox = f"{allowing(sandbox_scripts(static)['frame'])} blob: 'wasm-unsafe-eval'"
    return (
        f"default-src 'self'; script-src 'self' {scripts} {sandbox}; "
        "worker-src 'self' blob:; img-src 'self' data: blob:; "
        # The editor writes a stylesheet, and a browser sets styles on the text that is edited.
        f"style-src 'self' {styles}; style-src-attr 'unsafe-inline'; "
        "connect-src 'self'; object-src 'none'; base-uri 'none'"
    )


def start_strings(strings: dict[str, str]) -> dict[str, str]:
    """What the page may have to say before it has fetched anything."""
    return {key: text for key, text in strings.items() if key.startswith("start.")}


def render_page(static: Path, /, **values: object) -> str:
    template = _TEMPLATES.get_template("index.html")
    return template.render(games=catalogue(), languages=languages(static), **values)
