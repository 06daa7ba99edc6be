"""Which tiles are grouped together in the pattern databases.

layout  a way to split the tiles into groups: a letter for each home, and a dot for the blank's
frame   a way to turn or flip the board, such that it is no wider than it is tall
view    a layout seen through a frame. Each view gives a bound of its own

Groups that look the same through some frame share a table. So do goals, and 4×5 with 5×4.
"""

from itertools import product
from string import ascii_uppercase
from typing import NamedTuple

import numpy as np

from solver.games.sliding.placements import Shape
from solver.games.tiles.board import Board, Cell

View = list[tuple[Cell, ...]]

MOST_CELLS = 25
MOST_VIEWS = 9
# Groups of n tiles, on boards of up to so many cells. The first need no compiled code.
_GROUP_SIZES = {9: 4, 16: 6, MOST_CELLS: 5}
_USUAL = {
    (4, 4): ["ACCC AABB AABB ABB."],
    (5, 4): ["AABB AABB ACDB CCDD CCD.", "ABCD ABCD ABCD ABCD ABC.", "AAAA ABBB BBCC CCCD DDD."],
    (5, 5): [
        "AAABB AABBB CCCCC DDDEE DDEE.",
        "AAAAA BBBBB CCCCC DDDEE DDEE.",
        "AAABB AABBB CCCCC DDDDD EEEE.",
        "AAAAA BBBBB CCCCC DDDDD EEEE.",
    ],
}
_LARGE = {
    (5, 4): ["AABB AABB AABB CCCC CCC.", "AAAA AAAC BBCC BBCC BBC."],
    # Korf and Felner's, then three of Robert Clausecker's; and three for the snail.
    (5, 5): [
        "AABBB AABBB AACCC DDDCC DDDC.",
        "AABBB AABBB AADCC DDDCC DDCC.",
        "BBBBB BAAAA AACCC DDDCC DDDC.",
        "BBBBB BAAAA AADCC DDDCC DDCC.",
        "AAABB AAABB DD.BB DDCCC DDCCC",
        "AAAAB DDAAB DD.BB DCCBB DCCCC",
        "AAAAB DAABB DD.BB DDCCB DCCCC",
    ],
}


class Frame(NamedTuple):
    cells: list[Cell]  # by cell: its image
    directions: list[int]  # by direction: its image


class Pattern(NamedTuple):
    """What a table is built for, in a board no wider than it is tall."""

    homes: tuple[Cell, ...]
    blank: Cell  # any cell that the blank can reach from its home, without moving these tiles


def shape_of(board: Board) -> Shape:
    return Shape(max(board.rows, board.columns), min(board.rows, board.columns))


def has_large_tables(board: Board) -> bool:
    return shape_of(board) in _LARGE


def frames_of(board: Board) -> list[Frame]:
    shape, frames = shape_of(board), []
    upright = np.arange(board.size).reshape(shape)
    for is_turned, down, across in product((False, True), (1, -1), (1, -1)):
        cells = upright[::down, ::across]
        directions = [1 - down, 2 - across, 1 + down, 2 + across]
        if is_turned:
            cells, directions = cells.T, [directions[way ^ 1] for way in range(4)]
        if cells.shape == (board.rows, board.columns):
            frames.append(Frame(cells.ravel().tolist(), directions))
    return frames


def _layouts(shape: Shape, is_large: bool) -> list[str]:
    if drawn := (_LARGE if is_large else _USUAL).get(shape):
        return [layout.replace(" ", "") for layout in drawn]
    size = next(size for cells, size in _GROUP_SIZES.items() if shape.size <= cells)
    letters = "".join(ascii_uppercase[rank // size] for rank in range(shape.size - 1))
    return [letters + ".", letters[::-1] + "."][: 1 + (shape.size > min(_GROUP_SIZES))]


def _with_blank_at(layout: str, home: Cell, shape: Shape) -> list[str]:
    """Slide the dot there, as in the puzzle, which keeps each group close together."""
    letters, dot = list(layout), layout.index(".")
    while dot != home:
        step = shape.columns if dot // shape.columns != home // shape.columns else 1
        ahead = dot + step if home > dot else dot - step
        letters[dot], letters[ahead], dot = letters[ahead], ".", ahead
    return letters


def views_of(board: Board, is_large: bool) -> list[View]:
    """Each layout and frame that puts the dot nearest to the blank's home."""
    shape, views = shape_of(board), list[View]()
    choices = list(product(_layouts(shape, is_large), frames_of(board)))
    misses = [
        shape.distance(layout.index("."), frame.cells[board.blank]) for layout, frame in choices
    ]
    for (layout, frame), miss in zip(choices, misses, strict=True):
        if miss == min(misses):
            letters = _with_blank_at(layout, frame.cells[board.blank], shape)
            view = [
                tuple(cell for cell, image in enumerate(frame.cells) if letters[image] == letter)
                for letter in sorted(set(layout) - {"."})
            ]
            if sorted(view) not in map(sorted, views):
                views.append(view)
    return views[:MOST_VIEWS]


def pattern_of(board: Board, group: tuple[Cell, ...]) -> tuple[Pattern, Frame]:
    """The one table that serves this group and all that look like it, and the frame to use."""
    region, neighbours = [board.blank], board.neighbours.tolist()
    for cell in region:
        region += [to for to in neighbours[cell] if to >= 0 and to not in (*group, *region)]

    def seen_through(frame: Frame) -> Pattern:
        homes = tuple(sorted(frame.cells[cell] for cell in group))
        return Pattern(homes, min(frame.cells[cell] for cell in region))

    return min((seen_through(frame), frame) for frame in frames_of(board))
