"""What Trieur's own algorithms give on an exercise's puzzles, computed once for a whole class."""

from collections.abc import Mapping

from solver.core.game import DEFAULT_ALGORITHM
from solver.core.result import Result, message_of
from solver.core.solving import Start, run_algorithm
from solver.exercises.exercise import Case, Check, Exercise
from solver.messages.errors import InputError

References = Mapping[tuple[str, Case], Result]  # by algorithm and puzzle

_SECONDS = 60.0


def algorithm_of(check: Check) -> str | None:
    return DEFAULT_ALGORITHM if check.kind == "optimal" else check.algorithm


def reference_results(exercise: Exercise) -> References:
    """Raises InputError, with the check's line, if an algorithm gives no answer."""
    game, results = exercise.game, dict[tuple[str, Case], Result]()
    for check in exercise.checks:
        name = algorithm_of(check)
        for case in check.cases:
            if not name or (name, case) in results:
                continue
            algorithm = game.algorithm(name)
            result = run_algorithm(game, case.puzzle, algorithm, _SECONDS, start=Start.SOONEST)
            if result.status not in ("solved", "unsolvable"):
                values = {"algorithm": name, "puzzle": case.name, "problem": message_of(result)}
                problem = InputError("exercise.error.no_reference", **values)
                raise problem.at(file=str(exercise.path), line=check.line)
            results[name, case] = result
    return results
