"""A seeded puzzle's settings on the command line: as numbers in order, or by name."""

import argparse
from collections.abc import Iterable
from functools import partial
from typing import Any

from server.cli.language import metavar
from solver.core.game import AnyGame
from solver.formats.text import whole_number
from solver.games.registry import GAMES
from solver.messages.errors import InputError
from solver.messages.strings import Translatable, spoken, t

_OTHER_SPELLINGS = {"colours": ["--colors"], "columns": ["--cols"]}
_NAMES = list(
    dict.fromkeys(name for game in GAMES.values() for name in (*game.settings, *game.choices))
)


def _option(name: str) -> str:
    return f"--{name.replace('_', '-')}"


def _number(word: str) -> int | str:
    """What is no number stays text, for the game to name in its refusal."""
    return word if (number := whole_number(word)) is None else number


def add_settings(parser: argparse.ArgumentParser, names: Iterable[str] = _NAMES) -> None:
    group = parser.add_argument_group(t("cli.settings.title"))
    for name in names:
        games = [game for game in GAMES.values() if name in (*game.settings, *game.choices)]
        kind: dict[str, Any] = {"metavar": "N", "type": _number}
        if name in games[0].flags:
            kind = {"action": "store_const", "const": 1}
        elif name in games[0].choices:
            kind = {"choices": games[0].choices[name]}
        about = t("cli.settings.for", games=", ".join(game.name for game in games))
        group.add_argument(_option(name), *_OTHER_SPELLINGS.get(name, []), help=about, **kind)


def named_settings(options: argparse.Namespace) -> dict[str, Any]:
    return {name: value for name in _NAMES if (value := vars(options).get(name)) is not None}


def _usage(game: AnyGame, language: str) -> str:
    names = [metavar(name.upper(), language) for name in game.settings]
    return " ".join(
        name if rank < game.required_settings else f"[{name}]" for rank, name in enumerate(names)
    )


def usage_of_settings() -> str:
    return t("cli.semicolon").join(
        f"{game.name} {_usage(game, spoken())}" for game in GAMES.values()
    )


def read_settings(game: AnyGame, words: list[str], named: dict[str, Any]) -> dict[str, Any]:
    """Once a setting is named, those left out take their defaults."""
    may_default = bool(named.keys() - game.choices.keys()) or bool(named and not words)
    if not (0 if may_default else game.required_settings) <= len(words) <= len(game.settings):
        values = {
            "count": game.required_settings,
            "expected": Translatable(partial(_usage, game)),
            "found": " ".join(words),
        }
        raise InputError("error.settings", **values)
    numbered = dict(zip(game.settings, map(_number, words), strict=False))
    for name in numbered.keys() & named.keys():
        raise InputError("error.setting_twice", name=name, option=_option(name))
    return game.settings_from(numbered | named)


def settings_title(game: AnyGame, words: list[str], named: dict[str, Any]) -> str:
    options = (
        _option(name) + ("" if name in game.flags else f" {value}") for name, value in named.items()
    )
    return " ".join([game.name, *words, *options])
