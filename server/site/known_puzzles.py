"""The puzzles that a site's visitors are sure to meet, in the groups that are fetched together."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date, timedelta
from itertools import groupby

from solver.core.game import DEFAULT_ALGORITHM, AnyGame, Json
from solver.courses.lesson import Lesson, Page
from solver.courses.scenes import Scene
from solver.games.levels import levels_of

DAYS_BEFORE, DAYS_AFTER = 7, 366  # Visitors are in other time zones, and follow last week's links.


@dataclass
class Known:
    """A puzzle, and what will be asked about it."""

    spec: Json
    algorithms: set[str] = field(default_factory=lambda: {DEFAULT_ALGORITHM})
    followed: set[str] = field(default_factory=set)  # those whose whole trace may be shown
    tries_all: bool = False  # whether to add every other algorithm that ends soon
    needs_distances: bool = False
    is_edited: bool = False  # The editor asks about its data, even if it is seeded.


@dataclass(frozen=True)
class Group:
    game: str
    puzzles: list[Known]
    is_daily: bool = False


def _daily(game: AnyGame, day: date) -> Json:
    return {"settings": {**(game.daily or {}), "seed": int(f"{day:%Y%m%d}")}}


def _months(game: AnyGame, today: date) -> Iterator[Group]:
    days = (today + timedelta(count) for count in range(-DAYS_BEFORE, DAYS_AFTER + 1))
    for _, month in groupby(days if game.daily else (), lambda day: day.month):
        yield Group(game.name, [Known(_daily(game, day)) for day in month], is_daily=True)


def _spec_of(scene: Scene) -> Json | None:
    """None for a level or today's puzzle, which are recorded anyway."""
    kind, _, detail = scene.options.get("play", "").partition("-")
    if kind == "daily" and detail:
        return _daily(scene.game, date.fromisoformat(detail))
    return None if kind else scene.spec


def _note_needs(known: Known, page: Page, scene: Scene) -> None:
    game, view = scene.game, scene.view
    quoted = (figure.name.partition(":")[2] for figure in page.figures if "@" not in figure.name)
    known.algorithms |= {*scene.algorithms, *quoted, *([game.rival] if view == "play" else [])}
    shows_inside = scene.options.get("inside") != "0" and scene.options.get("still") != "1"
    if shows_inside or scene.options.keys() & {"at", "chapter", "predict"}:
        known.followed |= set(scene.algorithms)
    known.tries_all |= view in ("watch", "compare") and not scene.algorithms
    known.needs_distances |= bool(game.heuristics) and scene.options.get("layer") == "1"
    known.is_edited |= view == "edit"


def known_groups(game: AnyGame, lessons: Iterable[Lesson], today: date) -> list[Group]:
    """A puzzle is in the first group that has it, with all that any of them asks."""
    met: dict[str, Known] = {}
    groups: list[Group] = []

    def meet(spec: Json) -> Known:
        if (key := json.dumps(spec, sort_keys=True)) not in met:
            groups[-1].puzzles.append(met.setdefault(key, Known(spec)))
        return met[key]

    groups.append(Group(game.name, []))
    opening = meet({"settings": dict(game.opening)})
    opening.tries_all = opening.is_edited = True
    groups.append(Group(game.name, []))
    for levels in levels_of(game).values():
        for level in levels:
            meet({"data": level["data"]})
    for lesson in lessons:
        groups.append(Group(game.name, []))
        for page in lesson.pages:
            if (scene := page.scene) and scene.game is game and (spec := _spec_of(scene)):
                _note_needs(meet(spec), page, scene)
    return [*(group for group in groups if group.puzzles), *_months(game, today)]
