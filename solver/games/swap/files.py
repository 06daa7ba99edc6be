"""Board files with their barriers, and solution files: `r1 c1 r2 c2` for each swap."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, takewhile
from typing import Any, BinaryIO

from solver.formats.limits import Limits
from solver.formats.prose import without_comment
from solver.formats.text import Line
from solver.games.tiles.board import Board, Edge
from solver.games.tiles.notation import Notation
from solver.messages.errors import InputError, TrieurError, excerpt

NOTATION = Notation(shortest_side=1, has_blank=False)

_BARRIER = re.compile(r"\W*barri[eè]re?s?\b", re.IGNORECASE)
_CELLS = re.compile(r"\b\d+\W+\d+\W+\d")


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


def _barriers(lines: list[Line], rows: int) -> Iterator[tuple[int | None, list[int]]]:
    for line in lines:
        text = without_comment(line.text)
        if not text.strip():
            continue
        label = _BARRIER.match(text)
        rest = text[label.end() :] if label else ""
        numbers = [int(number[:30]) for number in re.findall(r"(?<![\d)\]])-?\d+", rest)]
        if not label or len(numbers) % 4 or re.search(r"\d\.\d|\b[^\W\d]\b", rest):
            raise line.error("swap.error.barrier", rows=rows)
        yield from ((line.number, numbers[at : at + 4]) for at in range(0, len(numbers), 4))


def read_board(lines: list[Line], limits: Limits) -> Board:
    above = list(
        takewhile(lambda line: _BARRIER.match(line.text) and _CELLS.search(line.text), lines)
    )
    lines = [*lines[len(above) :], *above]
    starts = (rank for rank, line in enumerate(lines) if rank and _BARRIER.match(line.text))
    end = next(starts, len(lines))
    board = NOTATION.read(lines[:end], limits)
    return with_barriers(board, _barriers(lines[end:], board.rows))


def _edge_lines(board: Board, edges: Iterable[Edge]) -> list[str]:
    return [" ".join(map(str, chain(*pair_of(board, edge)))) + "\n" for edge in edges]


def barrier_lines(board: Board, label: str = "barrier") -> list[str]:
    return [f"{label} {line}" for line in _edge_lines(board, sorted(board.barriers))]


def write_board(board: Board, output: BinaryIO) -> None:
    rows = [" ".join(map(str, row)) + "\n" for row in NOTATION.numbers(board)]
    output.write(
        "".join([f"{board.rows} {board.columns}\n", *rows, *barrier_lines(board)]).encode()
    )


def write_swaps(board: Board, edges: list[Edge], output: BinaryIO) -> None:
    output.write("".join(_edge_lines(board, edges)).encode())
