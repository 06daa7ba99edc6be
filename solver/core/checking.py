"""The verdict on an answer, and the best that can be proven for its puzzle."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from solver.core.files import Document, Reading
from solver.core.game import DEFAULT_ALGORITHM, AnyGame
from solver.core.reader.weighing import Passage
from solver.core.result import problem_of
from solver.core.rules import Verdict
from solver.core.solving import Start, run_algorithm
from solver.formats.limits import COMMAND_LINE
from solver.formats.text import TextFile, open_text
from solver.messages.errors import InputError, TrieurError, UnsolvableError

VerdictName = Literal["solved", "no-solution", "wrong", "unread"]

_BOUND_SECONDS = 5.0
_PROOF_SECONDS = 20.0
_BOUNDS_KEPT = 1000
_bounds: dict[bytes, int | None] = {}  # A class hands in many files for few puzzles.


def lower_bound(game: AnyGame, puzzle: Any) -> int | None:
    """The best bound that a few seconds can prove."""
    if (quick := game.quick_bound(puzzle)) is not None:
        return quick
    key = hashlib.sha256((game.name + game.key(puzzle)).encode()).digest()
    if key not in _bounds:
        if len(_bounds) == _BOUNDS_KEPT:
            _bounds.clear()
        best = run_algorithm(
            game, puzzle, game.algorithm(DEFAULT_ALGORITHM), _BOUND_SECONDS, start=Start.SOONEST
        )
        _bounds[key] = best.lower_bound
    return _bounds[key]


@dataclass(frozen=True)
class Finding:
    """What the reader made of a text. `unread` is never a mark: a person must look."""

    verdict: VerdictName
    problem: TrieurError | None = None  # the reason, unless it is solved
    passage: Passage | None = None  # what was read, with its lines' numbers
    valid: bool = False  # No move breaks a rule.
    cost: int = 0
    moves: Sequence[int] | None = None  # up to any fault, as in a solution; None if not kept
    claims_none: bool = False
    has_rivals: bool = False  # The text also holds other solutions, none of them shorter.


def proof_of_no_solution(game: AnyGame, puzzle: Any) -> TrieurError | None:
    """Why there is no solution, or None if there is one. Raises InputError if it cannot tell."""
    try:
        game.require_solvable(puzzle)
    except UnsolvableError as reason:
        return reason
    if game.sees_all_unsolvable:
        return None
    best = game.algorithm(DEFAULT_ALGORITHM)
    truth = run_algorithm(game, puzzle, best, _PROOF_SECONDS, start=Start.SOONEST)
    if truth.status not in ("solved", "unsolvable"):
        raise InputError("error.unproven")
    return problem_of(truth) if truth.status == "unsolvable" else None


def finding_of(game: AnyGame, document: Document[Any]) -> Finding | None:
    """None for a puzzle alone. Raises InputError on a claim that cannot be settled."""
    verdict, passage = document.verdict, document.passage
    if document.claims_none:
        if proof_of_no_solution(game, document.puzzle):
            agreed = UnsolvableError("error.agreed")
            return Finding("no-solution", agreed, passage, True, 0, [], claims_none=True)
        verdict = Verdict(False, False, 0, InputError("error.solvable"))
    if verdict is None:
        return None
    if verdict.fault and passage:
        key = "error.read_line" if passage.first == passage.last else "error.read_lines"
        verdict.fault.with_hint(key, first=passage.first, last=passage.last, found=passage.text)
    return Finding(
        "solved" if verdict.solved else "wrong",
        verdict.fault,
        passage,
        verdict.valid,
        verdict.cost,
        [] if document.claims_none else document.moves,
        document.claims_none,
        document.has_rivals,
    )


def replay_file(file: TextFile, game: AnyGame, reading: Reading) -> tuple[Any, Finding]:
    """The file's puzzle, which must be the given one if there is one, and the verdict.

    Raises InputError in place of `unread`.
    """
    document, given = game.files.read_solution(file, reading), reading.given
    is_given = document.puzzle is given
    if not (given is None or is_given) and game.canonical(document.puzzle) != game.canonical(given):
        found, asked = (game.settings_of(puzzle) for puzzle in (document.puzzle, given))
        if found and asked:
            numbers = [" ".join(map(str, settings.values())) for settings in (found, asked)]
            raise InputError("error.other_settings", found=numbers[0], expected=numbers[1])
        raise InputError("error.other_puzzle")
    if not (finding := finding_of(game, document)):
        raise InputError("error.no_moves")
    document.log_notes()
    return document.puzzle, finding


def read_answer(game: AnyGame, puzzle: Any, text: str | Path) -> Finding:
    """The verdict on a text, or on the file at a path, as an answer to this puzzle."""
    reading = Reading(COMMAND_LINE, puzzle, keeps_moves=True)
    try:
        if isinstance(text, str):
            return replay_file(TextFile.of(text), game, reading)[1]
        with open_text(text) as file:
            return replay_file(file, game, reading)[1]
    except InputError as problem:
        problem.file = None  # The caller knows what to call it.
        return Finding("unread", problem)
