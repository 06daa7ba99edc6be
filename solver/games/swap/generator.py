"""Seeded boards. A *level* is the exact number of swaps needed; level 0 is any board at all.

A seed's board depends on true optima only, never on how a solver finds them.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache

from solver.core.run import Run
from solver.core.seeded_random import SeededRandom
from solver.games.swap import shortest
from solver.games.tiles.board import NONE, Board, Cell, Edge, sorted_board
from solver.messages.errors import InputError
from solver.native.interpreter import soonest

_CLIMBS = 30
_SOLVED_AT_ONCE = 9  # cells


def most_barriers(rows: int, columns: int) -> int:
    """One more would cut the board in two."""
    return (rows - 1) * (columns - 1)


def _with_barriers(board: Board, count: int, random: SeededRandom) -> Board:
    """Barriers go on edges outside a random spanning tree."""
    part = list(range(board.size))
    spare = []
    for edge in random.shuffled(list(board.edges())) if count else ():
        one, other = (part[cell] for cell in board.ends(edge))
        if one == other:
            spare.append(edge)
        else:
            part = [one if number == other else number for number in part]
    return replace(board, barriers=frozenset(random.shuffled(spare)[:count]))


def _swapped(board: Board, edge: Edge) -> Board:
    tiles, (one, other) = list(board.tiles), board.ends(edge)
    tiles[one], tiles[other] = tiles[other], tiles[one]
    return replace(board, tiles=tuple(tiles))


def _climb(board: Board, level: int, random: SeededRandom) -> tuple[list[int], int]:
    """Swaps that each take both tiles one step farther from home, so that none can be saved.

    On a line, it is enough that each puts one more pair out of order.
    """
    tiles, edges, neighbours = (
        list(board.tiles),
        [board.ends(edge) for edge in board.edges()],
        board.neighbours.tolist(),
    )

    @lru_cache(None)
    def distances(home: Cell) -> dict[Cell, int]:
        found, queue = {NONE: 0, home: 0}, [home]
        for cell in queue:
            for other in set(neighbours[cell]) - found.keys():
                found[other] = found[cell] + 1
                queue.append(other)
        return found

    def is_uphill(one: Cell, other: Cell) -> bool:
        if 1 in (board.rows, board.columns):
            return tiles[one] < tiles[other]
        first, second = distances(tiles[one]), distances(tiles[other])
        return first[other] > first[one] and second[one] > second[other]

    def from_random_edge() -> Iterator[tuple[Cell, Cell]]:
        start = random.below(len(edges) or 1)
        return (edges[rank - len(edges)] for rank in range(start, start + len(edges)))

    for height in range(level):
        one, other = next((edge for edge in from_random_edge() if is_uphill(*edge)), (NONE, NONE))
        if one == NONE:
            return tiles, height
        tiles[one], tiles[other] = tiles[other], tiles[one]
    return tiles, level


def _optimum(board: Board) -> int:
    return len(shortest.solve(board, Run()).solution)


def _descend(board: Board, level: int, random: SeededRandom) -> tuple[Board, int]:
    """From the board turned upside down, by random swaps that each bring it one nearer."""
    board = replace(board, tiles=board.tiles[::-1])
    height = _optimum(board)
    while height > level:
        height -= 1
        swapped = (_swapped(board, edge) for edge in random.shuffled(list(board.edges())))
        board = next(each for each in swapped if _optimum(each) == height)
    return board, height


@lru_cache(maxsize=32)
def _generate(rows: int, columns: int, seed: int, level: int, barriers: int) -> Board:
    random = SeededRandom(seed)
    board = _with_barriers(sorted_board(rows, columns), barriers, random)
    if not level:
        tiles = random.shuffled(board.tiles)
        while tuple(tiles) == board.tiles and board.size > 1:
            tiles = random.shuffled(tiles)
        return replace(board, tiles=tuple(tiles))
    highest = 0
    for _ in range(_CLIMBS if level * board.size < 100_000 else 1):
        tiles, height = _climb(board, level, random)
        if height == level:
            return replace(board, tiles=tuple(tiles))
        highest = max(highest, height)
    if board.size <= _SOLVED_AT_ONCE:
        board, height = _descend(board, level, random)
        if height == level:
            return board
        highest = max(highest, height)
    raise InputError("swap.error.level", found=level, highest=highest)


def generate(settings: Mapping[str, int]) -> Board:
    return replace(soonest(lambda: _generate(**settings)), settings=dict(settings))
