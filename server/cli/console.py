"""What the subcommands share: exit statuses, arguments, and a line of progress."""

import argparse
import glob
import json
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from solver import Report, Result
from solver.core.game import AnyGame
from solver.formats.spreadsheet import to_csv
from solver.formats.text import replace_file, require_writable, whole_number
from solver.formats.validation import seconds, settings_from
from solver.games.registry import GAMES
from solver.messages.errors import InputError
from solver.messages.strings import english

SUCCESS, UNSOLVED, BAD_INPUT = 0, 1, 2
EXIT_STATUS = {"solved": SUCCESS, "unsolvable": UNSOLVED, "limit": UNSOLVED, "error": BAD_INPUT}

_PROGRESS_WIDTH = 72


def add_game(parser: argparse.ArgumentParser, **options: Any) -> None:
    parser.add_argument("game", metavar="GAME", choices=GAMES, help=", ".join(GAMES), **options)


def time_limit(text: str) -> float | None:
    try:
        return seconds(float(text))
    except (ValueError, InputError):
        raise argparse.ArgumentTypeError(str(InputError("error.seconds", found=text))) from None


def _usage(game: AnyGame) -> str:
    names = [name.upper() for name in game.settings]
    return " ".join(
        name if rank < game.required_settings else f"[{name}]" for rank, name in enumerate(names)
    )


def usage_of_settings() -> str:
    return "; ".join(f"{game.name} {_usage(game)}" for game in GAMES.values())


def read_settings(game: AnyGame, words: list[str]) -> dict[str, int]:
    if not game.required_settings <= len(words) <= len(game.settings):
        count, found = game.required_settings, " ".join(words)
        raise InputError("error.settings", count=count, expected=_usage(game), found=found)
    numbers = [word if (number := whole_number(word)) is None else number for word in words]
    return settings_from(dict(zip(game.settings, numbers, strict=False)), game.settings)


def expand_wildcards(words: list[str]) -> list[str]:
    """Windows shells leave that to the program."""

    def matches(word: str) -> list[str]:
        is_pattern = "*" in word and not os.path.lexists(word)
        return (is_pattern and sorted(glob.glob(word))) or [word]  # noqa: PTH207

    return [path for word in words for path in matches(word)]


def show_progress(text: str = "") -> None:
    """Rewrite the line of progress, on a terminal only. Without text, clear it."""
    if sys.stderr.isatty():
        print(
            f"\r{text[-_PROGRESS_WIDTH:]:{_PROGRESS_WIDTH}}\r", end="", file=sys.stderr, flush=True
        )


def say(text: str) -> None:
    show_progress()
    print(text, flush=True)


def say_json(fields: dict[str, Any]) -> None:
    say(json.dumps(fields))


def complain(problem: object) -> None:
    show_progress()
    print(f"trieur: {problem}", file=sys.stderr, flush=True)


@contextmanager
def csv_file(path: str | None, columns: Sequence[str]) -> Iterator[list[dict[str, Any]]]:
    """A list for the rows. Even after Ctrl-C or a failure, those that it holds are written."""
    rows: list[dict[str, Any]] = []
    if path:
        require_writable(path)
    try:
        yield rows
    finally:
        if path and rows:
            with replace_file(path) as output:
                output.write(to_csv(columns, rows))


def standing(outcome: Result | Report, cost: int) -> str:
    """A cost, how far it is from the bound, and under which rule."""
    bound, text = outcome.lower_bound, english(f"{outcome.game}.cost", {"count": cost})
    if cost == bound:
        text += ", optimal"
    elif bound is not None:
        share = f" ({(cost - bound) / bound:.2%})" if bound else ""
        text += f", {cost - bound:,} above the lower bound of {bound:,}{share}"
    return f"{text}, {english(f'{outcome.game}.rule.{outcome.rule}', {})}" if outcome.rule else text
