"""Ricochet Robots as the command line prints it."""

from solver.core.wording import Wording
from solver.games.ricochet import move_words, picture
from solver.games.ricochet.board import Board
from solver.messages.strings import FALLBACK
from solver.native.kernels import Ints


class RicochetWording(Wording[Board]):
    def picture(self, puzzle: Board, language: str = FALLBACK) -> list[str]:
        return picture.draw(puzzle, language)

    def spoken_moves(self, puzzle: Board, solution: Ints, language: str = FALLBACK) -> str:
        return move_words.spoken(solution.tolist(), language)
