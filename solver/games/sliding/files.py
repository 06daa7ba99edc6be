"""Board files, and the course's trace of a solution."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import BinaryIO

from solver.core.game import require_given
from solver.formats.limits import Limits
from solver.formats.text import Line, TextFile
from solver.games.sliding.rules import LETTERS, blank_of, is_solvable, leaving, to_edges, to_letters
from solver.games.tiles.board import NONE, Board, Edge
from solver.games.tiles.reading import Notation
from solver.messages.errors import InputError, TrieurError, excerpt

Moves = Iterable[Edge | TrieurError]

NOTATION = Notation(shortest_side=2, has_blank=True)
DIRECTIONS = dict(zip(LETTERS, ("NORD", "OUEST", "SUD", "EST"), strict=True))

_ENTRY_WIDTH = 3
_LETTER_OF = {word: letter for letter, word in DIRECTIONS.items()}
_TRACE_HEADER = re.compile(r"damier\D*(\d{1,9}) lignes? (\d{1,9}) colonnes?", re.IGNORECASE)


def read(file: TextFile, limits: Limits, given: Board | None = None) -> tuple[Board, Moves | None]:
    """A board and, if the file is an answer, its moves. Some answers need the `given` board."""
    lines = file.lines()
    head = list(islice(lines, 2))
    for rank, (line, words) in enumerate(head):
        if header := _TRACE_HEADER.fullmatch(" ".join(words)):
            rows, columns = map(int, header.groups())
            NOTATION.require_shape(rows, columns, limits)
            rest = chain(head[rank + 1 :], lines)
            line, words = next(rest, (line, []))
            if (claim := " ".join(words)).lower().startswith("pas de solution"):
                board = require_given(given)
                return board, [TrieurError("sliding.error.solvable")] if is_solvable(board) else []
            if not words or words[0].lower() != "solution":
                raise InputError("sliding.error.no_trace", found=excerpt(claim)).at(line=line)
            board = NOTATION.board(rows, columns, (_entries(row, columns) for row in rest))
            return board, _traced_moves(board, rest)
    if len(head) == 1 and not (letters := "".join(head[0][1]).upper()).strip(LETTERS):
        board = require_given(given)
        return board, to_edges(board, letters)
    rest = chain(head, lines)
    board = NOTATION.read(rest, limits)
    for line, words in rest:
        raise InputError("tiles.error.extra", found=excerpt(" ".join(words)), rows=board.rows).at(
            line=line
        )
    return board, None


def _entries(row: Line, columns: int) -> Line:
    """Numbers of three digits touch in a trace: cut them apart, from the right."""
    line, words = row
    if len(words) < columns:
        words = [
            word[max(0, end - _ENTRY_WIDTH) : end]
            for word in words
            for end in range(len(word), 0, -_ENTRY_WIDTH)[::-1]
        ]
    return line, words


def _traced_moves(board: Board, lines: Iterator[Line]) -> Moves:
    """The boards between the moves may be left out, but those that are there must be right."""
    numbers = [str(number or "#") for row in NOTATION.numbers(board) for number in row]
    blank, move, row = blank_of(board), 0, board.rows
    for line, words in lines:
        found = " ".join(words)
        if letter := _LETTER_OF.get(found.upper()):
            cell, move = int(board.neighbours[blank, LETTERS.index(letter)]), move + 1
            if cell == NONE:
                yield leaving(board, blank, move, found).at(line=line)
                return
            yield board.edge_between(blank, cell)
            numbers[blank], numbers[cell], blank, row = numbers[cell], "#", cell, 0
        elif row == board.rows or not re.fullmatch(r"[\d# ]+", found):
            raise InputError("sliding.error.direction", found=excerpt(found)).at(line=line)
        else:
            expected = numbers[row * board.columns : (row + 1) * board.columns]
            entries = _entries((line, words), board.columns)[1]
            if [entry.lstrip("0") or "#" for entry in entries] != expected:
                shown = {"found": excerpt(found), "expected": excerpt(" ".join(expected))}
                yield TrieurError("sliding.error.other_row", move=move, **shown).at(line=line)
                return
            row += 1


def write_board(board: Board, output: BinaryIO) -> None:
    rows = [" ".join(str(number or "#") for number in row) for row in NOTATION.numbers(board)]
    output.write("\n".join([f"{board.rows} {board.columns}", *rows, ""]).encode())


def write_trace(board: Board, edges: list[Edge] | None, output: BinaryIO) -> None:
    """None says that there is no solution."""
    output.write(f"Damier : {board.rows} lignes, {board.columns} colonnes\n".encode())
    if edges is None:
        output.write(b"Pas de solution\n")
        return
    output.write(f"Solution en {len(edges)} mouvements\n".encode())
    rows = [
        [f"{number or '#':>{_ENTRY_WIDTH}}" for number in row] for row in NOTATION.numbers(board)
    ]
    lines = ["".join(row) + "\n" for row in rows]
    output.write("".join(lines).encode())
    for edge, letter in zip(edges, to_letters(board, edges), strict=True):
        (row, column), (other_row, other_column) = (
            divmod(cell, board.columns) for cell in board.ends(edge)
        )
        rows[row][column], rows[other_row][other_column] = (
            rows[other_row][other_column],
            rows[row][column],
        )
        for changed in (row, other_row):
            lines[changed] = "".join(rows[changed]) + "\n"
        output.write(f"{DIRECTIONS[letter]}\n{''.join(lines)}".encode())
