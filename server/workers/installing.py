"""Run by run.py as it installs: compile what the lessons' puzzles are too hard to do without.

The code is kept beside Python's own bytecode, so it serves every user, whatever is in their cache.
"""

import os
import shutil

from solver.native.cache import INSTALLED


def main() -> None:
    shutil.rmtree(INSTALLED, ignore_errors=True)
    os.environ["TRIEUR_CACHE_DIR"] = str(INSTALLED)
    # Only now, since a kernel chooses its folder when it is imported.
    from solver.core.preparing import fill_cache
    from solver.games.registry import GAMES

    for game in GAMES.values():
        for algorithm in game.algorithms:
            if algorithm.is_compiled_at_install:
                fill_cache(game, algorithm, loads=False)


if __name__ == "__main__":
    main()
