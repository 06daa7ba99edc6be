"""What the subcommands share: exit statuses, arguments, and a line of progress."""

import argparse
import json
import sys
from typing import Any

from solver import Report, Result
from solver.core.run import Progress
from solver.formats.validation import seconds
from solver.games.registry import GAMES
from solver.messages.errors import InputError, TrieurError
from solver.messages.strings import (
    FALLBACK,
    find_string,
    number,
    spoken,
    t,
    translated,
)

SUCCESS, UNSOLVED, BAD_INPUT = 0, 1, 2
EXIT_STATUS = {
    "solved": SUCCESS,
    **dict.fromkeys(("unsolvable", "limit", "failed"), UNSOLVED),
    "error": BAD_INPUT,
}

STANDARD = "-"  # in place of a file's name
_PROGRESS_WIDTH = 72


def add_game(parser: argparse.ArgumentParser, **options: Any) -> None:
    parser.add_argument("game", metavar="GAME", choices=GAMES, help=", ".join(GAMES), **options)


def time_limit(text: str) -> float | None:
    try:
        return seconds(float(text))
    except (ValueError, InputError):
        raise argparse.ArgumentTypeError(t("error.seconds", found=text)) from None


def seed(text: str) -> int:
    if not (text.isascii() and text.isdecimal() and len(text) <= 9):
        raise argparse.ArgumentTypeError(t("cli.number", low=0, high="999999999", found=text))
    return int(text)


def show_progress(text: str = "") -> None:
    """Rewrite the line of progress, on a terminal only. Without text, clear it."""
    if sys.stderr.isatty():
        print(
            f"\r{text[-_PROGRESS_WIDTH:]:{_PROGRESS_WIDTH}}\r", end="", file=sys.stderr, flush=True
        )


def show_run(name: str, progress: Progress) -> None:
    stage = progress["stage"] if "preparing" in progress else "fraction"
    share = progress.get("preparing", progress.get("fraction"))
    figures = {
        stage: share is not None and number(share, ".0%"),
        "cost": "cost" in progress and number(progress["cost"]),
        "lower_bound": "lower_bound" in progress and number(progress["lower_bound"]),
    }
    parts = (t(f"cli.progress.{key}", figure=figure) for key, figure in figures.items() if figure)
    show_progress(placed(name, ", ".join(parts)))


def say(text: str) -> None:
    show_progress()
    try:
        "↑".encode(sys.stdout.encoding or "utf-8")
    except UnicodeError:  # A code page without arrows would turn every move into a question mark.
        text = text.translate(dict(zip(map(ord, "↑←↓→"), t("cli.arrows").split(), strict=True)))
    print(text, flush=True)


def say_json(fields: dict[str, Any]) -> None:
    say(json.dumps(fields))


def inform(text: str) -> None:
    """Apart from the results, which may be going to a file."""
    show_progress()
    print(text, file=sys.stderr, flush=True)


def complain(problem: object) -> None:
    text = problem.text(spoken()) if isinstance(problem, TrieurError) else translated(problem)
    inform(placed("trieur", text))


def placed(place: object, text: object) -> str:
    """`place: text`, spaced as the language wants."""
    return t("page.placed", place=place, text=text)


def standing(outcome: Result | Report, cost: int) -> str:
    """A cost, how far it is from the bound, and under which rule."""
    game, bound, goal = outcome.game, outcome.lower_bound, outcome.goal
    key = f"{game}.cost"
    parts = [t(key if find_string(FALLBACK, key) else "any_game.cost", count=cost)]
    if cost == bound:
        parts.append(t("cli.standing.optimal"))
    elif bound is not None:
        share = f" ({number((cost - bound) / bound, '.2%')})" if bound else ""
        parts.append(t("cli.standing.above", by=number(cost - bound), bound=number(bound)) + share)
    if isinstance(goal, str):
        name = find_string(spoken(), f"{game}.goal_name.{goal}") or goal
        parts.append(t("cli.standing.goal", goal=name))
    elif goal:
        parts.append(t("cli.standing.own_goal"))
    if outcome.rule:
        parts.append(t(f"{game}.rule.{outcome.rule}"))
    return ", ".join(parts)
