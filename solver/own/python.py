"""A student's Python: a file, run in a process of its own, or a function, run in this one."""

import json
import os
import re
import shutil
import sys
import tempfile
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache, partial
from math import inf
from pathlib import Path
from typing import Any, Self

from solver.core.game import AnyGame, Json
from solver.core.handed import Driven, Puzzle, State
from solver.core.result import Result
from solver.core.solving import processor_clock
from solver.formats.text import open_text
from solver.messages.errors import InputError, TrieurError
from solver.own.bundle import Bundle
from solver.own.isolation import Isolation
from solver.own.packing import require_student_object, write_package
from solver.own.processes import DEFAULT_SECONDS, Ending, exit_fault, run_process
from solver.own.refereeing import Judge, out_of_time, referee_outcome
from solver.own.student.alarm import call_within
from solver.own.student.attempt import attempt
from solver.own.student.compiling import PAGE_PYTHON
from solver.own.student.guided import GuidedSearch, takes
from solver.own.student.heuristic_check import Distances, findings_of, true_distances
from solver.own.student.objects import handed_for

_CHILD = Path(__file__).with_name("child.py")
_SPARE_SECONDS = 1.5  # for the process to start, and to tell where the limit found it
_SPARE_SECONDS_A_CELL = 3e-6
_MAY_BE_TOO_OLD = re.compile("SyntaxError|ImportError|AttributeError: module")
_CAUTIONS = ("own.caution.set_order", "own.caution.hash")


def solve_with(
    game: AnyGame, puzzle: Any, solve: Callable[..., Any], time_limit: float | None
) -> Result:
    """A function that needs two arguments is a heuristic."""
    require_student_object(game)
    function = getattr(solve, "func", solve)  # of a partial
    code = getattr(function, "__code__", None) or getattr(type(function).__call__, "__code__", None)
    file, name = code.co_filename if code else "", getattr(function, "__name__", "function")
    handed, clock = handed_for(game.name, game.programs.data(puzzle)), processor_clock()
    if not isinstance(handed, Driven) and takes(solve, 2) and not takes(solve, 1):
        solve = GuidedSearch(solve)
    started = clock()
    outcome, _ = attempt(lambda: solve, file, handed, partial(call_within, time_limit))
    outcome["cpu_seconds"] = clock() - started
    return referee_outcome(Judge(game, puzzle, name), outcome, Path(file).name, time_limit)


@lru_cache(maxsize=4)
def _board(game: str, data: str) -> tuple[Puzzle, Distances]:
    """Kept, since a whole class is checked on the same boards."""
    puzzle = handed_for(game, json.loads(data))
    assert isinstance(puzzle, Puzzle)
    return puzzle, true_distances(puzzle)


def _as_marked(outcome: Json, ending: Ending) -> Json:
    """A hand-in could write any outcome, so its time is taken from outside.

    Only time on the processor counts against the limit, since the machine may be busy.
    """
    if not all(type(n) is int and n >= 0 for n in (outcome["work"], outcome.get("repeats", 0))):
        raise ValueError("work")
    is_stopped = outcome.get("fault", {}).get("kind") == "time"
    seconds = inf if is_stopped else outcome["cpu_seconds"]
    return outcome | {"seconds": seconds, "cpu_seconds": ending.cpu_seconds or ending.seconds}


def _line_of_crash(scratch: Path, path: Path) -> int | None:
    """From what `faulthandler` wrote, if Python itself crashed. It escapes all but ASCII."""
    name = re.escape(path.name.encode("ascii", "backslashreplace"))
    with suppress(OSError), (scratch / "crash.txt").open("rb") as report:
        if found := re.search(rb'[/\\]%b", line (\d{1,9}) ' % name, report.read(1 << 16)):
            return int(found[1])
    return None


def _with_caution(result: Result, outcome: Json) -> Result:
    """Says why the page might give another result, without hiding what else there is to say."""
    problem, cautions = result._problem, outcome.get("cautions", {})
    key = next((key for key in _CAUTIONS if key in cautions), None)
    values = {"line": int(cautions[key]["line"])} if key else {}
    is_older = sys.version_info < PAGE_PYTHON
    if problem and is_older and _MAY_BE_TOO_OLD.match(str(problem.values.get("error"))):
        key, values = "own.caution.older", {"minor": sys.version_info.minor}
    if key and not problem:
        return replace(result, _problem=InputError(key, **values))
    if key and problem and not problem.hint and result.status == "failed":
        problem.with_hint(key, **values)
    return result


@dataclass(frozen=True)
class PythonFile:
    name: str
    file: str  # as the user wrote it
    path: Path
    source: str
    bundle: Bundle = field(default_factory=Bundle)
    counts_repeats: bool = False
    isolation: Isolation | None = None  # of a hand-in, among whose files `path` is

    @classmethod
    def read(cls, name: str, file: str) -> Self:
        with open_text(file) as text:
            text.require_small()
            source = "".join(iter(text.read, ""))
        return cls(name, file, Path(file).absolute(), source)

    def with_original(self, _name: str, _content: bytes) -> Self:
        """A function is handed the puzzle, and never its file."""
        return self

    def packed(self) -> Self:
        return replace(self, bundle=Bundle.of([self.path]))

    def _run(
        self,
        game: AnyGame,
        puzzle: Any,
        time_limit: float,
        on_print: Callable[[str], object],
        states: list[State] | None = None,
    ) -> tuple[Ending, Json | TrieurError]:
        """The child's outcome, or why it gave none. With `states`, its heuristic is asked."""
        require_student_object(game)
        with tempfile.TemporaryDirectory(prefix="trieur-", ignore_cleanup_errors=True) as made:
            scratch = Path(made)
            request, answer = scratch / "request.json", scratch / "outcome.json"
            write_package(package := scratch / "package")
            (folder := scratch / "run").mkdir()
            child = shutil.copy(_CHILD, scratch)
            if isolation := self.isolation:
                path = isolation.copy_into(folder) / self.path.relative_to(isolation.files)
            else:
                path = self.bundle.unpack(scratch)(self.path)
            asked = {
                "game": game.name,
                "data": game.programs.data(puzzle),
                "file": str(path),
                "source": self.source,
                "time_limit": time_limit,
                "counts_repeats": self.counts_repeats,
                "states": states,
                "is_marked": isolation is not None,
            }
            request.write_text(json.dumps(asked), encoding="utf-8")
            spare = _SPARE_SECONDS + _SPARE_SECONDS_A_CELL * puzzle.rows * puzzle.columns
            words = [sys.executable, "-P", *map(str, (child, package, request, answer))]
            ending = run_process(
                words,
                scratch,
                time_limit + spare,
                folder=folder,
                environment={"PYTHONHASHSEED": "0", **os.environ},
                on_errors=on_print,
                isolation=isolation,
            )
            if ending.limit or ending.code or not answer.exists():
                is_late = ending.limit and ending.limit.kind == "time"
                fault = out_of_time(time_limit) if is_late else ending.limit or exit_fault(ending)
                return ending, fault.at(file=self.file, line=_line_of_crash(scratch, path))
            return ending, json.loads(answer.read_text(encoding="utf-8"))

    def solve(
        self,
        game: AnyGame,
        puzzle: Any,
        time_limit: float | None,
        on_print: Callable[[str], object],
    ) -> Result:
        time_limit = time_limit or DEFAULT_SECONDS
        ending, outcome = self._run(game, puzzle, time_limit, on_print)
        judge = Judge(game, puzzle, self.name, ending.seconds, ending.cpu_seconds)
        if isinstance(outcome, TrieurError):
            return judge.fault(outcome)
        if self.isolation:
            outcome = _as_marked(outcome, ending)
        result = referee_outcome(judge, outcome, self.file, time_limit)
        return _with_caution(result, outcome)

    def check_heuristic(self, game: AnyGame, puzzle: Any, time_limit: float) -> Json:
        """The findings that `heuristic_check.py` describes. Empty if it defines no heuristic."""

        def ask(states: list[State]) -> Json:
            _, found = self._run(game, puzzle, time_limit, lambda _: None, states)
            return {"fault": found.to_json()} if isinstance(found, TrieurError) else found

        return findings_of(*_board(game.name, json.dumps(game.programs.data(puzzle))), ask)
