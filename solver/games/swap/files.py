"""Board files with their barriers, and solutions: a line `r1 c1 r2 c2` for each swap."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, islice
from typing import Any, BinaryIO

from solver.core.game import require_given
from solver.formats.limits import Limits
from solver.formats.text import Line, TextFile, whole_number
from solver.games.tiles.board import Board, Edge
from solver.games.tiles.reading import Notation
from solver.messages.errors import InputError, TrieurError, excerpt

NOTATION = Notation(shortest_side=1, has_blank=False)


def pair_of(board: Board, edge: Edge) -> list[list[int]]:
    return [list(divmod(cell, board.columns)) for cell in board.ends(edge)]


def _edge(board: Board, numbers: list[int]) -> Edge:
    row, column, other_row, other_column = numbers
    cells = {"one": f"({row},{column})", "other": f"({other_row},{other_column})"}
    if min(numbers) < 0 or max(numbers[::2]) >= board.rows or max(numbers[1::2]) >= board.columns:
        raise InputError("swap.error.outside", rows=board.rows, columns=board.columns, **cells)
    if abs(row - other_row) + abs(column - other_column) != 1:
        raise InputError("swap.error.apart", **cells)
    return board.edge_between(
        row * board.columns + column, other_row * board.columns + other_column
    )


def _four_numbers(words: list[str]) -> list[int] | None:
    numbers = [number for word in words if (number := whole_number(word)) is not None]
    return numbers if len(numbers) == len(words) == 4 else None


def numbers_from_json(pairs: Any, name: str) -> Iterator[tuple[None, list[int]]]:
    if not isinstance(pairs, list):
        raise InputError("swap.error.pairs", name=name, found=excerpt(pairs))
    for pair in pairs:
        match pair:
            case [[int(row), int(column)], [int(other_row), int(other_column)]]:
                yield None, [row, column, other_row, other_column]
            case _:
                raise InputError("swap.error.pairs", name=name, found=excerpt(pair))


def with_barriers(board: Board, lines: Iterable[tuple[int | None, list[int]]]) -> Board:
    barriers = set()
    for edge in to_edges(board, lines):
        if isinstance(edge, TrieurError):
            raise edge
        barriers.add(edge)
    return replace(board, barriers=frozenset(barriers))


def to_edges(
    board: Board, lines: Iterable[tuple[int | None, list[int]]]
) -> Iterator[Edge | TrieurError]:
    for line, numbers in lines:
        try:
            yield _edge(board, numbers)
        except InputError as error:
            yield error.at(line=line)


def _barrier_lines(lines: Iterator[Line], rows: int) -> Iterator[tuple[int | None, list[int]]]:
    for line, words in lines:
        numbers = _four_numbers(words[1:]) if words[0].lower() == "barrier" else None
        if numbers is None:
            raise InputError("swap.error.barrier", found=excerpt(" ".join(words)), rows=rows).at(
                line=line
            )
        yield line, numbers


def read_board(lines: Iterator[Line], limits: Limits) -> Board:
    board = NOTATION.read(lines, limits)
    return with_barriers(board, _barrier_lines(lines, board.rows))


def _swap_lines(lines: Iterable[Line]) -> Iterator[tuple[int | None, list[int]]]:
    for line, words in lines:
        if (numbers := _four_numbers(words)) is None:
            raise InputError("swap.error.swap", found=excerpt(" ".join(words))).at(line=line)
        yield line, numbers


def _is_title(words: list[str]) -> bool:
    """A mistyped swap is none, and must not be passed over as one."""
    text = " ".join(words)
    is_like_a_swap = len(re.findall(r"\d+", text)) >= 3 and not re.search(r"[^\W\d_]{2}", text)
    return not is_like_a_swap and any(whole_number(word) is None for word in words)


def read(
    file: TextFile, limits: Limits, given: Board | None
) -> tuple[Board, Iterator[Edge | TrieurError] | None]:
    """A board of its own, or swaps for the given one."""
    lines = file.lines()
    head = list(islice(lines, 2))
    untitled = head[1:] if head and _is_title(head[0][1]) else head
    lengths = [len(words) for _, words in untitled]
    is_board = lengths[:1] == [2] or lengths == [1, 2]  # A lone number may be a title too.
    if lengths[:1] == [4] or (given and not is_board):
        board = require_given(given)
        return board, to_edges(board, _swap_lines(chain(untitled, lines)))
    return read_board(chain(head, lines), limits), None


def _edge_lines(board: Board, edges: Iterable[Edge]) -> list[str]:
    return [" ".join(map(str, chain(*pair_of(board, edge)))) + "\n" for edge in edges]


def write_board(board: Board, output: BinaryIO) -> None:
    rows = [" ".join(map(str, row)) + "\n" for row in NOTATION.numbers(board)]
    barriers = [f"barrier {line}" for line in _edge_lines(board, sorted(board.barriers))]
    output.write("".join([f"{board.rows} {board.columns}\n", *rows, *barriers]).encode())


def write_swaps(board: Board, edges: list[Edge], output: BinaryIO) -> None:
    output.write("".join(_edge_lines(board, edges)).encode())
