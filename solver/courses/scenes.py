"""A page's scene: a link to Trieur (docs/reference/links.md), read as the page reads it."""

import base64
import json
import re
import zlib
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Any
from urllib.parse import parse_qsl

from solver.core.game import AnyGame
from solver.courses.terms import term_names
from solver.formats.limits import BROWSER
from solver.games.levels import levels_of
from solver.games.registry import GAMES, find_game
from solver.markdown.parser import Source
from solver.messages.errors import InputError, excerpt

VIEWS = ("play", "watch", "compare", "code", "lab", "edit", "levels")
OTHER_VIEWS = ("lessons", "room")  # to be linked to, and not shown in a lesson

_FLAGS = ("layer", "inside", "predict", "paused", "still", "stepwise", "code")
_CHOICES = {**dict.fromkeys(_FLAGS, ("0", "1")), "offers": ("heuristic", "weight")}
_CLOCKS = {"watch": ("move", "event", "search"), "compare": ("cost", "work")}
_IGNORED = ("embed", "lang", "from", "back", "varied", "room", "invite", "lesson", "page")
PARAMETERS = (
    *("game", "view", "play", "algorithm", "algorithms", "clock", "at", "chapter", "skips"),
    *("lights", "hides", "asks", "another", "exchange", "experiment", "exercise"),
    *_CHOICES,
    *_IGNORED,
)
_MOST_BYTES = 8 << 20


@dataclass(frozen=True)
class Scene:
    link: str  # from its "?" on
    file: str
    line: int

    @cached_property
    def options(self) -> dict[str, str]:
        return options_of(self.link)

    @property
    def game(self) -> AnyGame:
        return find_game(self.options.get("game", next(iter(GAMES))))

    @property
    def view(self) -> str:
        return "play" if "play" in self.options else self.options.get("view", "play")

    def listed(self, name: str) -> list[str]:
        return [word for word in self.options.get(name, "").split(",") if word]

    @property
    def algorithms(self) -> list[str]:
        """What its view replays, as far as the link names it."""
        return self.listed({"watch": "algorithm", "compare": "algorithms"}.get(self.view, ""))

    def packed(self, name: str) -> Any:
        """What the link carries after its #, or None."""
        carried = dict(parse_qsl(self.link.partition("#")[2], keep_blank_values=True))
        if name not in carried:
            return None
        with suppress(ValueError, zlib.error, RecursionError):
            deflated = base64.urlsafe_b64decode(f"{carried[name]}==")
            inflater = zlib.decompressobj()
            if (found := json.loads(inflater.decompress(deflated, _MOST_BYTES))) and inflater.eof:
                return found
        raise InputError("course.error.damaged_link", name=name)

    def _settings(self) -> dict[str, Any]:
        game, options = self.game, self.options
        given: dict[str, Any] = {} if options.keys() & game.settings else dict(game.opening)
        for name in options.keys() & {*game.settings, *game.choices}:
            is_number = re.fullmatch(r"\s*[-+]?[0-9]{1,15}\s*", options[name])
            given[name] = int(options[name]) if is_number else options[name]
        return game.settings_from(given)

    @property
    def spec(self) -> dict[str, Any]:
        """Its puzzle, as the page asks for it."""
        data = self.packed("puzzle")
        return {"settings": self._settings()} if data is None else {"data": data}

    def require_puzzle(self) -> None:
        """Sooner than `puzzle`, where making one takes a search."""
        if self.packed("puzzle") is None:
            self.game.require_settings(self._settings(), BROWSER)
        else:
            self.puzzle()

    def puzzle(self) -> Any:
        """None where `play` chooses it."""
        if "play" in self.options:
            return None
        if (data := self.packed("puzzle")) is None:
            return self.game.generate(self._settings(), BROWSER)
        return self.game.from_json(data, BROWSER)


def options_of(link: str) -> dict[str, str]:
    """Of a parameter that comes twice, the first counts."""
    pairs = parse_qsl(link.partition("#")[0][1:], keep_blank_values=True)
    return {name: next(value for other, value in pairs if other == name) for name, _ in pairs}


def require_among(name: str, found: str, known: Sequence[str]) -> None:
    if found not in known:
        key = "course.error.value" if known else "course.error.no_value"
        raise InputError(key, name=name, found=excerpt(found), known=", ".join(known))


def _require_mode(mode: str, game: AnyGame) -> None:
    kind, _, detail = mode.partition("-")
    require_among("play", kind, ("level", "daily", *game.link_choices.get("play", ())))
    levels = sum(map(len, levels_of(game).values()))
    with suppress(ValueError):
        if kind == "daily" and detail:
            date.fromisoformat(detail)
        if kind != "level" or not detail or 1 <= int(detail) <= levels:
            return
    raise InputError("course.error.mode", found=excerpt(mode), count=levels)


def _require_source(name: str, scene: Scene) -> None:
    """`@player` is each reader's own game, and `@file` the moves that the link carries."""
    if not name.startswith("@"):
        scene.game.algorithm(name)
    elif name != "@player" and not (name == "@file" and scene.packed("moves")):
        raise InputError("course.error.private", found=excerpt(name))


def _choices(scene: Scene) -> Mapping[str, Sequence[str]]:
    names = ("another", "exchange", "experiment")
    own = {name: scene.game.link_choices.get(name, ()) for name in names}
    return {**_CHOICES, **own, "clock": _CLOCKS.get(scene.view, sum(_CLOCKS.values(), ()))}


def _check_presentation(scene: Scene, source: Source) -> None:
    game, options = scene.game, scene.options
    known, choices = (*game.settings, *game.choices, *PARAMETERS), _choices(scene)
    parts = (*term_names(game.name), "rulers", *game.link_choices.get("hides", ()))
    for name, value in options.items():
        with source.at(scene.line):
            if name not in known:
                values = {"found": excerpt(name), "settings": ", ".join(game.settings)}
                raise InputError("course.error.parameter", **values)
            if name in choices:
                require_among(name, value, choices[name])
            is_count = name in ("chapter", "skips") or (name == "at" and not value[:1].isalpha())
            if is_count and not re.fullmatch("[0-9]{1,15}", value):
                raise InputError("course.error.count", name=name, found=excerpt(value))
    for name in ("lights", "hides"):
        for part in scene.listed(name):
            with source.at(scene.line):
                require_among(name, part, parts)


def read_scene(link: str, line: int, source: Source) -> Scene | None:
    """None if the page could not show it. What only a run can tell is left to `runs.py`."""
    scene, before = Scene(link, source.file, line), len(source.mistakes)
    try:
        game = scene.game
    except InputError as mistake:
        source.refuse(mistake, line)
        return None
    with source.at(line):
        require_among("view", scene.view, (*VIEWS, *game.link_choices.get("view", ())))
    with source.at(line):
        if "play" in scene.options:
            _require_mode(scene.options["play"], game)
        else:
            scene.require_puzzle()
    for name in dict.fromkeys(scene.listed("algorithm") + scene.listed("algorithms")):
        with source.at(line):
            _require_source(name, scene)
    can_show = len(source.mistakes) == before
    _check_presentation(scene, source)
    return scene if can_show else None
