"""The objects that a student's `solve` is handed. docs/own-algorithms.md describes them."""

from collections.abc import Callable, Iterable
from operator import index
from typing import Any, Self

Json = dict[str, Any]
Place = tuple[int, int]  # a row and a column
State = tuple[Any, ...]
Successors = list[tuple[Any, State]]

_COMPASS = {"N": (-1, 0), "W": (0, -1), "S": (1, 0), "E": (0, 1)}
_STEPS = dict(zip("ULDR", _COMPASS.values(), strict=True))
_ALONG, _ACROSS, _TURNED = 1, 2, 3


class RuleError(IndexError, ValueError):
    """The code asked for something that the game refuses. `key` names a locale string."""

    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(key, values)
        self.key, self.values = f"own.error.{key}", values


def quoted(value: object) -> str:
    return text if len(text := repr(value)) <= 60 else text[:60] + "…"


class Handed:
    """What both kinds of object keep: the size, the work, and who is told of each unit of it."""

    def __init__(self, rows: int, columns: int) -> None:
        self.rows, self.columns = rows, columns
        self._work = 0
        self._on_work: Callable[..., None] | None = None


class Grid(Handed):
    """The Sorting Robot's grid, which the code drives."""

    def __init__(self, data: Json) -> None:
        super().__init__(len(data["cells"]), len(data["cells"][0]))
        self._cells: list[int] = [colour for row in data["cells"] for colour in row]
        self._pieces: list[int | None] = [piece for row in data["pieces"] for piece in row]
        self._open = sum(a != b for a, b in zip(self._cells, self._pieces, strict=True))
        self._at = 0
        self._held: int | None = None
        self._examined = -1
        self._waypoints: list[int] = []  # a cell swapped on, or ~cell for one only walked to
        self._on_action: Callable[[], None] | None = None

    @property
    def position(self) -> Place:
        return divmod(self._at, self.columns)

    @property
    def held(self) -> int | None:
        return self._held

    def _cell(self, row: int, column: int) -> int:
        if 0 <= row < self.rows and 0 <= column < self.columns:
            return index(row) * self.columns + index(column)
        place = {"row": str(row), "column": str(column)}
        raise RuleError("outside", rows=self.rows, columns=self.columns, **place)

    def _examine(self, row: int, column: int) -> int:
        cell = self._cell(row, column)
        if cell != self._examined:
            self._examined = cell
            self._work += 1
            if self._on_work:
                self._on_work(cell)
        return cell

    def colour(self, r: int, c: int) -> int:
        return self._cells[self._examine(r, c)]

    def piece(self, r: int, c: int) -> int | None:
        return self._pieces[self._examine(r, c)]

    def is_black(self, r: int, c: int) -> bool:
        cell = self._examine(r, c)
        return self._pieces[cell] == self._cells[cell]

    def is_solved(self) -> bool:
        return not self._open

    def _act(self, waypoint: int) -> None:
        self._waypoints.append(waypoint)
        self._examined = -1
        if self._on_action:
            self._on_action()

    def go_to(self, r: int, c: int) -> None:
        if (cell := self._cell(r, c)) != self._at:
            self._at = cell
            self._act(~cell)

    def swap(self) -> None:
        at = self._at
        if self._pieces[at] != self._cells[at]:
            self._open -= self._held == self._cells[at]
            self._held, self._pieces[at] = self._pieces[at], self._held
        self._act(at)

    def play(self, letters: Iterable[str]) -> None:
        for found in "".join(letters):
            if (letter := found.upper()) == "S":
                self.swap()
            elif letter in _STEPS:
                (row, column), (down, across) = self.position, _STEPS[letter]
                if not (0 <= row + down < self.rows and 0 <= column + across < self.columns):
                    raise RuleError("leaves", letter=letter, row=row, column=column)
                self.go_to(row + down, column + across)
            elif not (letter.isspace() or letter == ","):
                raise RuleError("letter", found=quoted(found))


class Puzzle(Handed):
    """A sliding, swap or Ricochet puzzle, which the code searches."""

    start: State
    goal: State | None = None
    target: Place | None = None
    robot: int | None = None

    def successors(self, state: State) -> Successors:
        state = self._checked(state)
        found = self._successors(state)
        self._work += 1
        if self._on_work:
            self._on_work(state, found)
        return found

    def is_goal(self, state: State) -> bool:
        return self._wins(self._checked(state))

    def _checked(self, state: object) -> State:
        if not isinstance(state, tuple | list) or len(state) != len(self.start):
            raise RuleError("state", found=quoted(state), start=quoted(self.start))
        return state if isinstance(state, tuple) else tuple(state)

    def _wins(self, state: State) -> bool:
        return state == self.goal

    def _successors(self, state: State) -> Successors:
        raise NotImplementedError


class Tiles(Puzzle):
    def __init__(self, data: Json) -> None:
        super().__init__(len(data["board"]), len(data["board"][0]))
        self.start = tuple(tile for row in data["board"] for tile in row)
        self.goal = tuple(data["goal_tiles"])

    @staticmethod
    def _exchanged(state: State, one: int, other: int) -> State:
        tiles = list(state)
        tiles[one], tiles[other] = tiles[other], tiles[one]
        return tuple(tiles)


class Sliding(Tiles):
    def _successors(self, state: State) -> Successors:
        row, column = divmod(blank := state.index(0), self.columns)
        return [
            (letter, self._exchanged(state, blank, blank + down * self.columns + across))
            for letter, (down, across) in _COMPASS.items()
            if 0 <= row + down < self.rows and 0 <= column + across < self.columns
        ]


class Swap(Tiles):
    def __init__(self, data: Json) -> None:
        super().__init__(data)
        barriers = {tuple(sorted(map(tuple, pair))) for pair in data.get("barriers", [])}
        self._swaps = [
            (((row, column), (r, c)), row * self.columns + column, r * self.columns + c)
            for row in range(self.rows)
            for column in range(self.columns)
            for r, c in ((row, column + 1), (row + 1, column))
            if r < self.rows and c < self.columns and ((row, column), (r, c)) not in barriers
        ]

    def _successors(self, state: State) -> Successors:
        return [(move, self._exchanged(state, one, other)) for move, one, other in self._swaps]


class Turning(tuple[Place, ...]):
    """The robots' cells under the must-turn rule: equal only if they have turned alike, too."""

    axes: tuple[int, ...]

    def with_axes(self, axes: Iterable[int]) -> Self:
        self.axes = tuple(axes)
        return self

    def __eq__(self, other: object) -> bool:
        return tuple.__eq__(self, other) is True and self.axes == getattr(other, "axes", self.axes)

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = tuple.__hash__


class Ricochet(Puzzle):
    def __init__(self, data: Json) -> None:
        super().__init__(data["rows"], data["columns"])
        self.target, self.robot = tuple(data["target"]), data["robot"]
        self.start = tuple(map(tuple, data["robots"]))
        self._winners = [rank for rank in range(len(self.start)) if self.robot in (None, rank)]
        self._must_turn, self._unmoved = bool(data.get("must_turn")), (0,) * len(self.start)
        if self._must_turn:
            self.start = Turning(self.start).with_axes(self._unmoved)
        self._paths = {
            (row, column): [self._path(data, row, column, *step) for step in _COMPASS.values()]
            for row in range(self.rows)
            for column in range(self.columns)
        }

    @staticmethod
    def _path(data: Json, row: int, column: int, down: int, across: int) -> list[Place]:
        """The cells that a robot alone would cross."""
        walls = data["column_walls"][column] if down else data["row_walls"][row]
        path = []
        while (row + (down > 0) if down else column + (across > 0)) not in walls:
            row, column = row + down, column + across
            path.append((row, column))
        return path

    def _successors(self, state: State) -> Successors:
        found: Successors = []
        taken = set(state)
        for robot, place in enumerate(state):
            for letter, path in zip(_COMPASS, self._paths[place], strict=True):
                stop = None
                for cell in path:
                    if cell in taken:
                        break
                    stop = cell
                if stop:
                    after = (*state[:robot], stop, *state[robot + 1 :])
                    if self._must_turn:
                        after = Turning(after).with_axes(self._axes_after(state, robot, letter))
                    found.append(((robot, letter), after))
        return found

    def _axes_after(self, state: State, robot: int, letter: str) -> list[int]:
        axes = list(getattr(state, "axes", self._unmoved))
        if robot in self._winners:
            axes[robot] |= _ALONG if letter in "NS" else _ACROSS
        return axes

    def _wins(self, state: State) -> bool:
        axes = getattr(state, "axes", self._unmoved)
        for robot in self._winners:
            if state[robot] == self.target:
                return not self._must_turn or axes[robot] == _TURNED
        return False


KINDS: dict[str, Callable[[Json], Handed]] = {
    "robot": Grid,
    "sliding": Sliding,
    "swap": Swap,
    "ricochet": Ricochet,
}
