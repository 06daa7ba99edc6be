"""A language is declared by its file in static/locales/, and falls back to English."""

from functools import cache
from pathlib import Path

from solver.games.registry import GAMES
from solver.messages.strings import FALLBACK, read_strings, solver_strings


@cache
def languages(static: Path) -> dict[str, str]:
    """By tag, each language's name for itself."""
    tags = sorted(file.stem for file in (static / "locales").glob("*.json"))
    return {tag: read_strings(static, tag).get("language.name", tag) for tag in [FALLBACK, *tags]}


def _written_in(static: Path, language: str) -> dict[str, str]:
    """Without the command line's own strings, which the page never shows."""
    strings = {**solver_strings(language), **read_strings(static, language)}
    return {key: text for key, text in strings.items() if not key.startswith("cli.")}


def _of_algorithms(language: str) -> dict[str, str]:
    parts = [game.algorithm_strings(language) for game in GAMES.values()]
    return {key: text for part in parts for key, text in part.items()}


def page_strings(static: Path, language: str) -> dict[str, str]:
    """`language.untranslated` lists what is left in English, whose plurals follow English rules."""
    own = _written_in(static, language)
    missing = {
        key: text
        for key, text in _written_in(static, FALLBACK).items()
        if key not in own and key.removesuffix("_touch") not in own
    }
    listed = {"language.untranslated": "\n".join(missing)} if missing else {}
    return missing | own | _of_algorithms(language) | listed
