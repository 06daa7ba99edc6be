"""What the subcommands share: exit statuses, arguments, and a line of progress."""

import argparse
import json
import sys
from typing import Any

from solver import Report, Result
from solver.core.run import Progress
from solver.formats.directions import ARROW_WORDS
from solver.formats.validation import seconds
from solver.games.registry import GAMES
from solver.messages.errors import InputError, TrieurError
from solver.messages.strings import english, solver_strings, spoken, t

SUCCESS, UNSOLVED, BAD_INPUT = 0, 1, 2
EXIT_STATUS = {
    "solved": SUCCESS,
    **dict.fromkeys(("unsolvable", "limit", "failed"), UNSOLVED),
    "error": BAD_INPUT,
}

STANDARD = "-"  # in place of a file's name
_PROGRESS_WIDTH = 72
_PREPARING = {"code": "compiling", "tables": "building tables"}


def add_game(parser: argparse.ArgumentParser, **options: Any) -> None:
    parser.add_argument("game", metavar="GAME", choices=GAMES, help=", ".join(GAMES), **options)


def time_limit(text: str) -> float | None:
    try:
        return seconds(float(text))
    except (ValueError, InputError):
        raise argparse.ArgumentTypeError(str(InputError("error.seconds", found=text))) from None


def seed(text: str) -> int:
    if not (text.isascii() and text.isdecimal() and len(text) <= 9):
        raise argparse.ArgumentTypeError(f"expected a number from 0 to 999999999, not “{text}”")
    return int(text)


def show_progress(text: str = "") -> None:
    """Rewrite the line of progress, on a terminal only. Without text, clear it."""
    if sys.stderr.isatty():
        print(
            f"\r{text[-_PROGRESS_WIDTH:]:{_PROGRESS_WIDTH}}\r", end="", file=sys.stderr, flush=True
        )


def show_run(name: str, progress: Progress) -> None:
    best = f"best so far {progress['cost']:,}" if "cost" in progress else ""
    bound = f"at least {progress['lower_bound']:,}" if "lower_bound" in progress else ""
    share = f"{progress['fraction']:.0%}" if "fraction" in progress else ""
    if "preparing" in progress:
        share = f"{_PREPARING[progress['stage']]}, once only: {progress['preparing']:.0%}"
    show_progress(f"{name}: {', '.join(filter(None, (share, best, bound)))}")


def say(text: str) -> None:
    show_progress()
    try:
        "↑".encode(sys.stdout.encoding or "utf-8")
    except UnicodeError:  # A code page without arrows would turn every move into a question mark.
        text = text.translate(ARROW_WORDS)
    print(text, flush=True)


def say_json(fields: dict[str, Any]) -> None:
    say(json.dumps(fields))


def inform(text: str) -> None:
    """Apart from the results, which may be going to a file."""
    show_progress()
    print(text, file=sys.stderr, flush=True)


def complain(problem: object) -> None:
    text = problem.text(spoken()) if isinstance(problem, TrieurError) else problem
    inform(placed("trieur", text))


def placed(place: object, text: object) -> str:
    """`place: text`, spaced as the language wants."""
    return t("page.placed", place=place, text=text)


def standing(outcome: Result | Report, cost: int) -> str:
    """A cost, how far it is from the bound, and under which rule."""
    key = f"{outcome.game}.cost"
    text = english(key if key in solver_strings("en") else "any_game.cost", {"count": cost})
    bound = outcome.lower_bound
    if cost == bound:
        text += ", optimal"
    elif bound is not None:
        share = f" ({(cost - bound) / bound:.2%})" if bound else ""
        text += f", {cost - bound:,} above the lower bound of {bound:,}{share}"
    if outcome.goal:
        text += (
            f", to the goal {outcome.goal}"
            if isinstance(outcome.goal, str)
            else ", to its own goal"
        )
    return f"{text}, {english(f'{outcome.game}.rule.{outcome.rule}', {})}" if outcome.rule else text
