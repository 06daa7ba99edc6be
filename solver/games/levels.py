"""Each line of `levels.jsonl` in a game's folder is a level. Links count them, so never reorder."""

import json
from functools import cache
from pathlib import Path

from solver.core.game import AnyGame, Json


@cache
def levels_of(game: AnyGame) -> dict[str, list[Json]]:
    """By the idea that they bring. Each has its `data`, its `best` score, and perhaps a `guide`."""
    file = Path(__file__).parent / game.name / "levels.jsonl"
    groups: dict[str, list[Json]] = {}
    for line in file.read_text(encoding="utf-8").splitlines() if file.exists() else []:
        level = json.loads(line)
        groups.setdefault(level.pop("group"), []).append(level)
    return groups
