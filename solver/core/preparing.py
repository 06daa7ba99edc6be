"""Getting an algorithm's compiled code and tables ready, off the clock."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

from solver.core.game import Algorithm, AnyGame
from solver.core.run import Progress, Run
from solver.core.trace import Trace, WindowFull
from solver.messages.errors import TrieurError
from solver.native.interpreter import calls_made_by

_prepared: set[tuple[str, str]] = set()


def _rehearse(game: AnyGame, algorithm: Algorithm[Any], trace: Trace | None = None) -> None:
    if algorithm.prepare:
        algorithm.prepare()
    else:
        with suppress(TrieurError, WindowFull):
            algorithm.solve(game.sample(), Run(algorithm.default_seconds, trace=trace))


def prepare(
    game: AnyGame,
    algorithm: Algorithm[Any],
    puzzle: Any,
    listener: Callable[[Progress], None] = lambda _: None,
) -> None:
    if (game.name, algorithm.name) not in _prepared:
        calls = calls_made_by(lambda: _rehearse(game, algorithm))
        for done, (kernel, arguments) in enumerate(calls):
            if not kernel.is_loaded(arguments):
                listener({"preparing": done / len(calls), "stage": "code"})
                kernel.load(arguments)
        _rehearse(game, algorithm)  # A kernel's first call is slow too.
        _prepared.add((game.name, algorithm.name))
    algorithm.load(puzzle, lambda share: listener({"preparing": share, "stage": "tables"}))


def fill_cache(game: AnyGame, algorithm: Algorithm[Any], *, loads: bool) -> None:
    """Compile what the cache lacks, traced code included. With `loads`, also load the rest."""
    for trace in (None, Trace()):
        for kernel, arguments in calls_made_by(partial(_rehearse, game, algorithm, trace)):
            if loads or not kernel.is_cached(arguments):
                kernel.load(arguments)
