"""Whether an answer is a given algorithm's, and if not, where it first departs."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain, zip_longest
from typing import Any

import numpy as np

from solver.core.checking import Finding
from solver.core.game import AnyGame
from solver.core.programs import Choice, Words
from solver.core.result import answer_of, problem_of
from solver.core.solving import Start, run_algorithm
from solver.messages.errors import InputError
from solver.messages.strings import FALLBACK, in_language

_SECONDS = 60.0


@dataclass(frozen=True)
class Departure:
    rank: int  # from 1, of the first move that differs; for the robot, of the first swap
    position: Any  # the puzzle as it stood just before
    made: Words  # what the answer does there
    expected: Words  # and what the algorithm does
    before: list[int]  # the algorithm's moves that lead to `position`

    def text(self, language: str) -> str:
        made, expected = (in_language(language, *words) for words in (self.made, self.expected))
        values = {"rank": self.rank, "made": made, "expected": expected}
        return in_language(language, "error.departs", values)

    def __str__(self) -> str:
        return self.text(FALLBACK)


def moves_of(game: AnyGame, puzzle: Any, algorithm: str) -> list[int]:
    """Empty if there is no solution. Raises InputError if the algorithm gives no answer."""
    result = run_algorithm(game, puzzle, game.algorithm(algorithm), _SECONDS, start=Start.SOONEST)
    if (problem := problem_of(result)) and result.status != "unsolvable":
        raise InputError("error.no_model", algorithm=algorithm).with_hint(
            problem.key, **problem.values
        )
    return answer.solution.tolist() if (answer := answer_of(result)) else []


def first_departure(
    game: AnyGame, puzzle: Any, moves: Sequence[int], model: Sequence[int], *, is_legal: bool = True
) -> Departure | None:
    """None if `moves` are like `model`. Both are as in a solution.

    Without `is_legal`, the answer goes on after these moves with one that breaks a rule.
    """
    programs, alike = game.programs, 0

    def words(choice: Choice | None, among: Sequence[int], position: Any, otherwise: str) -> Words:
        if choice is None:
            return Words(otherwise, {})
        chosen = np.array(among[choice.start : choice.end], np.int32)
        return programs.described(puzzle, choice, game.wording.spoken_moves(position, chosen))

    pairs = zip_longest(programs.choices(puzzle, moves), programs.choices(puzzle, model))
    for rank, (made, expected) in enumerate(chain(pairs, [(None, None)]), 1):  # noqa: B007
        if not (made and expected) or made.identity != expected.identity:
            break
        alike = expected.end
    if is_legal and not (made or expected):
        return None
    before = game.json_moves(puzzle, np.array(model[:alike], np.int32))
    position = game.apply(puzzle, before)[0]
    ending = "error.choice_stop" if is_legal else "error.choice_illegal"
    return Departure(
        rank,
        position,
        words(made, moves, position, ending),
        words(expected, model, position, "error.choice_stop"),
        list(model[:alike]),
    )


def departure_from(
    game: AnyGame, puzzle: Any, finding: Finding, algorithm: str
) -> Departure | None:
    """`first_departure`, for what the reader found. Raises InputError where it cannot tell."""
    if finding.verdict == "unread" and finding.problem:
        raise finding.problem.as_input_error()
    if finding.has_rivals:
        raise InputError("error.no_sole_solution")
    if finding.moves is None:
        raise InputError("error.too_long_to_compare")
    is_miscounted = finding.problem and finding.problem.key == "error.wrong_count"
    is_legal = finding.valid or finding.claims_none or bool(is_miscounted)
    model = moves_of(game, puzzle, algorithm)
    return first_departure(game, puzzle, finding.moves, model, is_legal=is_legal)
