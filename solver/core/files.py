"""The part of a game that reads and writes its files."""

import json
import logging
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from typing import Any, BinaryIO, Generic

import numpy as np

from solver.core.reader.evidence import gather
from solver.core.reader.spelling import Spelling
from solver.core.reader.weighing import Passage, understand, with_count
from solver.core.rules import Json, Puzzle, Rules, Verdict
from solver.core.run import Solution
from solver.formats.answer_lines import answer_lines
from solver.formats.json_objects import read_object
from solver.formats.limits import COMMAND_LINE, Limits
from solver.formats.prose import is_prose, without_label
from solver.formats.text import Line, TextFile, whole_number, words
from solver.formats.validation import whole
from solver.messages.errors import InputError, excerpt
from solver.messages.strings import spoken, t

# What `solve --json` prints, which may stand beside a puzzle.
_RESULT_KEYS = {
    *("game", "algorithm", "status", "cost", "length", "lower_bound", "optimal", "moves"),
    *("work", "seconds", "interpreted", "rule", "goal", "message", "verdict"),
}
_PART_OF_A_PUZZLE = re.compile(
    r"start|initial|d[eé]part|position|held|goal|target|cible|wall|barrier|blank|^(robots?|but)$"
)


@dataclass(frozen=True)
class Document(Generic[Puzzle]):
    """A file's puzzle and, when it holds moves that were asked for, what became of them."""

    puzzle: Puzzle
    verdict: Verdict | None = None
    moves: Sequence[Any] | None = None  # as in a solution, if kept
    passage: Passage | None = None
    has_rivals: bool = False  # It also holds other solutions, none of them shorter.
    claims_none: bool = False  # It says that there is no solution, which `checking` then tests.
    notes: Sequence[InputError] = ()  # What the file left out and was assumed, to tell the user.

    def log_notes(self) -> None:
        for note in self.notes:
            logging.getLogger("solver").warning(note.text(spoken()))


@dataclass(frozen=True)
class Reading:
    """What a file is read with."""

    limits: Limits
    given: Any = None  # the puzzle, for a file that holds moves alone
    variant: Mapping[str, Any] = field(default_factory=dict)  # what the user chose, such as a goal
    keeps_moves: bool = False  # for the page

    def require_given(self) -> Any:
        if self.given is None:
            raise InputError("error.needs_puzzle")
        return self.given


def _move_numbers(line: Line) -> list[int]:
    """Those of a line such as "Moves: 0 2" or "[0, 2]"."""
    listed = re.sub(r"[\[\]]|\b(none|aucun)\b", " ", without_label(line.text))
    numbers = [whole_number(word[0]) for word in words(listed)]
    if None in numbers:
        raise line.error("error.move_numbers")
    return [number for number in numbers if number is not None]


class Files(Generic[Puzzle]):
    """By default a file is the puzzle's JSON, with its moves' numbers in `moves` or below it."""

    suffix = ".json"  # of what `write_puzzle` writes
    # Found near the top of a file that can only be this game's.
    signature: re.Pattern[str] | None = None
    optional_keys: Sequence[str] = ()  # of a puzzle's JSON, which `to_json` may leave out

    def __init__(self, game: Rules[Puzzle]) -> None:
        self.game = game

    def is_signed(self, head: str) -> bool:
        return bool(self.signature and self.signature.search(head))

    def resembles(self, head: str) -> bool:
        """Whether a file that starts so, and has no game's signature, is probably this game's."""
        fields = () if self.signature else self.game.to_json(self.game.sample())
        return any(f'"{name}"' in head for name in fields)

    def read_puzzle(self, file: TextFile, reading: Reading) -> Puzzle:
        """The puzzle of a file, which may go on with a solution."""
        document = self.read_solution(file, reading)
        document.log_notes()
        return document.puzzle

    def read_solution(self, file: TextFile, reading: Reading) -> Document[Puzzle]:
        """Replay a file's moves, if it has any, on its own puzzle or else on the given one."""
        file.require_small()
        if not (found := read_object(file)):
            return self.read_text(file, reading)
        data, title, first = found
        start = Line(first, json.dumps(data.get("moves", data.get("status"))))
        number = file.line
        below = [line for line in answer_lines(file.rest(), number) if line.text.strip("`,; \x1a")]
        if reading.given is not None and self._is_foreign(data):
            file.rewind()
            with suppress(InputError):  # Its keys will then be refused by name.
                return self.read_lines(reading.given, answer_lines(file.rest()), reading)
        document = self.read_result(data, reading)
        is_heading = title and (is_prose(title.text) or title.text.startswith("```"))
        if title and not (
            is_heading and self._is_chatter(document.puzzle, [title], if_unknown=True)
        ):
            raise title.error("error.before_json")
        if document.verdict or document.claims_none:
            if below and not self._is_chatter(document.puzzle, below):
                raise below[0].error("error.after_json")
            if "game" in data:  # Trieur's own format leaves nothing to interpret, or to quote.
                return document
            if document.verdict and not document.verdict.solved:
                self._require_one_meaning(document.puzzle, start, reading)
            return replace(document, passage=Passage.of([start]))
        return self.read_lines(document.puzzle, below, reading) if below else document

    def read_text(self, file: TextFile, reading: Reading) -> Document[Puzzle]:
        """A file that does not start with JSON."""
        if not (lines := answer_lines(file.rest())):
            raise InputError("error.empty_file")
        return self.read_lines(reading.require_given(), lines, reading)

    def spelling(self, puzzle: Puzzle, reading: Reading) -> Spelling | None:
        """With one, the game's answers are read in any layout. Without, they are numbers."""
        return None

    def read_lines(self, puzzle: Puzzle, lines: list[Line], reading: Reading) -> Document[Puzzle]:
        if not (spelling := self.spelling(puzzle, reading)):
            moves = [move for line in lines for move in _move_numbers(line)]
            return replace(self.read_moves(puzzle, moves, reading), passage=Passage.of(lines))
        read = understand(lines, spelling)
        claims_none = read.verdict is None
        return Document(
            puzzle, read.verdict, read.moves, read.passage, read.has_rivals, claims_none
        )

    def _is_chatter(self, puzzle: Puzzle, lines: list[Line], *, if_unknown: bool = False) -> bool:
        spelling = self.spelling(puzzle, Reading(COMMAND_LINE))
        return gather(lines, spelling).is_chatter if spelling else if_unknown

    def _require_one_meaning(self, puzzle: Puzzle, moves: Line, reading: Reading) -> None:
        """Only an object that names the game is known to follow Trieur's conventions."""
        try:
            self.read_lines(puzzle, [moves], reading)
        except InputError as doubt:
            if doubt.key == "error.other_meaning":
                raise

    def _holds_puzzle(self, data: Mapping[str, Any]) -> bool:
        return bool(data.keys() & self.game.to_json(self.game.sample()).keys())

    def _is_foreign(self, data: Json) -> bool:
        """Whether it is a program's own object, and neither a puzzle nor a result of Trieur's."""
        has_moves = isinstance(data.get("moves"), str | list)
        is_unknown = self._unknown_keys(data) or not (has_moves or "status" in data)
        return bool(is_unknown) and "game" not in data and not self._holds_puzzle(data)

    def _unknown_keys(self, data: Mapping[str, Any]) -> list[str]:
        """Beside moves, a program may put figures of its own, but nothing that could be a board."""
        known = {*self.game.to_json(self.game.sample()), *self.optional_keys, *_RESULT_KEYS}
        known -= set() if "moves" in data or "goal" in self.optional_keys else {"goal"}
        return [
            key
            for key, value in data.items()
            if key not in known and ("moves" not in data or isinstance(value, list | dict))
        ]

    def require_known_keys(self, data: Mapping[str, Any]) -> None:
        """A key that may be meant to change the puzzle is refused. Any other gets a warning."""
        known = [*self.game.to_json(self.game.sample()), *self.optional_keys]
        for key in self._unknown_keys(data):
            values = {"found": excerpt(key), "known": ", ".join(known)}
            name = str(key).lower()
            if _PART_OF_A_PUZZLE.search(name) or get_close_matches(name, known, cutoff=0.75):
                raise InputError("error.unknown_key", **values)
            if self._holds_puzzle(data):  # Otherwise this game is only being tried.
                logging.getLogger("solver").warning(t("error.ignored_key", **values))

    def read_moves(self, puzzle: Puzzle, moves: Any, reading: Reading) -> Document[Puzzle]:
        """Replay the `moves` of a JSON result."""
        verdict = self.game.apply(puzzle, moves)[1]
        return Document(puzzle, verdict, moves[: verdict.cost])

    def read_result(self, data: Json, reading: Reading) -> Document[Puzzle]:
        """A JSON object that holds a puzzle, or moves as `solve --json` prints them, or both."""
        if data.get("game", self.game.name) != self.game.name:
            raise InputError(
                "error.other_game", found=excerpt(data["game"]), expected=self.game.name
            )
        self.require_known_keys(data)
        if data.keys() & {"moves", "status"} and not self._holds_puzzle(data):
            puzzle = reading.require_given()
        else:
            puzzle = self.game.from_json(
                self.game.with_variant(data, reading.variant), reading.limits
            )
        if data.get("status") == "unsolvable":
            return Document(puzzle, claims_none=True)
        if data.get("moves") is None:
            return Document(puzzle)
        document = self.read_moves(puzzle, data["moves"], reading)
        for name in ("cost", "length"):
            if document.verdict and data.get(name) is not None:
                verdict = with_count(document.verdict, whole(data[name], name), None)
                document = replace(document, verdict=verdict)
        return document

    def write_puzzle(self, puzzle: Puzzle, output: BinaryIO) -> None:
        self._write(self.game.to_json(puzzle), output)

    def write_solution(self, puzzle: Puzzle, solution: Solution, output: BinaryIO) -> None:
        moves = self.game.json_moves(puzzle, solution)
        self._write({**self.game.to_json(puzzle), "moves": moves}, output)

    def write_unsolvable(self, puzzle: Puzzle, output: BinaryIO) -> None:
        self.write_solution(puzzle, np.empty(0, np.int32), output)

    def _write(self, fields: Json, output: BinaryIO) -> None:
        output.write(json.dumps({"game": self.game.name, **fields}).encode() + b"\n")
