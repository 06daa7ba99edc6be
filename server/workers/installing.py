"""Run by run.py as it installs: compile what the lessons' puzzles are too hard to do without.

The code is kept beside Python's own bytecode, so it serves every user, whatever is in their cache.
"""

import os
import shutil
from concurrent.futures import ProcessPoolExecutor

from solver.native.cache import INSTALLED


def _compile(name: str) -> None:
    from solver.core.preparing import fill_cache
    from solver.games.registry import GAMES

    for algorithm in GAMES[name].algorithms:
        if algorithm.is_compiled_at_install:
            fill_cache(GAMES[name], algorithm, loads=False)


if __name__ == "__main__":
    shutil.rmtree(INSTALLED, ignore_errors=True)
    os.environ["TRIEUR_CACHE_DIR"] = str(INSTALLED)
    from solver.games.registry import GAMES  # only now: a kernel chooses its folder on import

    with ProcessPoolExecutor(len(GAMES)) as pool:
        list(pool.map(_compile, GAMES))
