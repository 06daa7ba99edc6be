"""A tile's *strain* grows with the square of its distance, which gives far tiles right of way."""

import numpy as np

from solver.games.tiles.board import Board
from solver.native.kernels import Ints


def squared_distances(board: Board) -> Ints:
    """By cell and tile, in a straight line."""
    rows, columns = np.divmod(np.arange(board.size, dtype=np.int32), board.columns)
    squares: Ints = (rows[:, None] - rows) ** 2 + (columns[:, None] - columns) ** 2
    return squares
