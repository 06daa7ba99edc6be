"""The classic board's walls, and seeded ones like them."""

from itertools import product

from solver.core.seeded_random import SeededRandom
from solver.games.ricochet.board import Cell, Walls

CLASSIC_SIDE = 16
# fmt: off
_CLASSIC_ROWS = (
    (4, 10), (14,), (6,), (9,), (3, 15), (7,), (1, 12), (7, 9),
    (7, 9), (4, 13), (6,), (10,), (8,), (2, 15), (4, 10), (5, 12),
)
_CLASSIC_COLUMNS = (
    (5, 11), (6, 13), (4,), (15,), (10,), (3,), (10,), (6, 7, 9, 12),
    (7, 9), (3, 12), (14,), (), (7,), (2, 10), (4, 13), (2, 12),
)
# fmt: on


def classic_walls() -> tuple[Walls, Walls]:
    rows, columns = (
        tuple((0, *lines, CLASSIC_SIDE) for lines in walls)
        for walls in (_CLASSIC_ROWS, _CLASSIC_COLUMNS)
    )
    return rows, columns


def centre_lines(side: int) -> range:
    """The rows, and the columns, of the closed centre."""
    return range((side - 1) // 2, side // 2 + 1)


def seeded_walls(side: int, random: SeededRandom) -> tuple[Walls, Walls]:
    """A closed centre, two stubs on each edge, and in each quarter L-shaped corners apart."""
    rows, columns = ([{0, side} for _ in range(side)] for _ in range(2))
    centre, half = centre_lines(side), side // 2
    crowded = set(product(range(centre[0] - 1, centre[-1] + 2), repeat=2))
    for walls in (rows, columns):
        for line in centre:
            walls[line] |= {centre[0], centre[-1] + 1}
        for edge, start in product((0, side - 1), (2, side - half + 1)):
            walls[edge].add(stub := start + random.below(half - 2))
            beside = product((edge - 1, edge + 1), (stub - 1, stub))
            crowded |= {cell if walls is rows else (cell[1], cell[0]) for cell in beside}
    for quarter in product((range(1, half), range(side - half, side - 1)), repeat=2):
        shapes, used = random.shuffled(list(product((0, 1), repeat=2))), set[tuple[str, int]]()
        for row, column in random.shuffled(list(product(*quarter))):
            lines = {("row", row), ("column", column)}
            if len(used) < 2 * (side // 4) and (row, column) not in crowded and not lines & used:
                below, right = shapes[len(used) // 2 % 4]
                rows[row].add(column + right)
                columns[column].add(row + below)
                used |= lines
                crowded |= set(product(range(row - 1, row + 2), range(column - 1, column + 2)))
    return tuple(tuple(sorted(lines)) for lines in rows), tuple(
        tuple(sorted(lines)) for lines in columns
    )


def corners(rows: Walls, columns: Walls) -> list[Cell]:
    """The inner cells with a wall on two sides that meet, outside the centre."""
    side = len(rows)
    return [
        row * side + column
        for row, column in product(range(1, side - 1), repeat=2)
        if {column, column + 1} & set(rows[row]) and {row, row + 1} & set(columns[column])
        if not (row in centre_lines(side) and column in centre_lines(side))
    ]
