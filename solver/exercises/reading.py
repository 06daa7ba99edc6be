"""From an exercise's file to an Exercise, or to every mistake in it."""

from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from solver.core.handed import Driven, Handed, Puzzle
from solver.exercises.cases import CaseReader
from solver.exercises.exercise import Case, Check, Exercise, Statement
from solver.exercises.fields import (
    MistakesError,
    Table,
    filled_list,
    flag,
    positive,
    text,
    zero_or_positive,
)
from solver.exercises.front_matter import FrontMatter, has_front_matter, split_front_matter
from solver.exercises.statements import read_statement
from solver.formats.validation import choice, whole
from solver.games.registry import find_game
from solver.markdown.files import read_text, stem_and_language, translations_of, unnumbered
from solver.messages.errors import InputError
from solver.messages.strings import FALLBACK
from solver.own.packing import require_student_object
from solver.own.student.objects import handed_for

DEFAULT_SECONDS = 10
PYTHON_KINDS = ("work", "heuristic")  # They need a function to call.

_KEYS = ("game", "time_limit", "build", "run", "function", "checks")
_TAKES = {
    "solves": (),
    "like": ("algorithm",),
    "optimal": (),
    "cost": ("algorithm", "ratio"),
    "work": ("algorithm", "ratio", "repeats"),
    "heuristic": ("consistent",),
    "growth": ("sizes", "exponent"),
}
_FEWEST_SIZES = 3


@dataclass(frozen=True)
class _CheckReader:
    cases: CaseReader
    has_command: bool

    def _handed(self) -> Handed:
        game = self.cases.game
        require_student_object(game)
        return handed_for(game.name, game.programs.data(game.sample()))

    def _algorithm(self, cases: list[Case], value: Any, _: str) -> str:
        algorithm = self.cases.game.algorithm(value)
        for case in cases:
            algorithm.require(case.puzzle)
        return algorithm.name

    def _sizes(self, value: Any, name: str) -> list[int]:
        least = self.cases.game.smallest_size + 1
        sizes = sorted({whole(size, name, least) for size in filled_list(value, name)})
        if len(sizes) < _FEWEST_SIZES or sizes[-1] < 2 * sizes[0]:
            raise InputError("exercise.error.sizes", count=_FEWEST_SIZES)
        return sizes

    def _require_suited(self, check: Check) -> None:
        values = {"kind": check.kind, "game": self.cases.game.name}
        if check.kind in PYTHON_KINDS and self.has_command:
            raise InputError("exercise.error.needs_python", **values)
        if check.kind == "heuristic":
            handed = self._handed()
            if not isinstance(handed, Puzzle) or handed.goal is None:
                raise InputError("exercise.error.no_distances", **values)
        if not check.allows_repeats:
            self.require_search("repeats")

    def require_search(self, name: str) -> None:
        if isinstance(self._handed(), Driven):
            raise InputError("exercise.error.no_search", name=name, game=self.cases.game.name)

    def read(self, table: Table) -> Check | None:
        kind = table.required("kind", partial(choice, names=list(_TAKES)))
        if not kind:
            return None
        table.allow_only(("kind", "points", "puzzles", *_TAKES[kind]))
        points = table.optional("points", zero_or_positive)
        check = Check(kind, 1 if points is None else points, (), table.line)
        if kind == "growth":
            sized = self.cases.growing(table, table.required("sizes", self._sizes) or [])
            exponent = table.required("exponent", positive)
            return replace(check, cases=(*sized,), sizes=(*sized.values(),), exponent=exponent)

        check = replace(check, cases=tuple(cases := self.cases.listed(table)))
        if kind == "heuristic":
            check = replace(check, is_consistent=bool(table.optional("consistent", flag)))
        if kind == "work":
            check = replace(check, allows_repeats=table.optional("repeats", flag) is not False)
        is_compared = check.allows_repeats or bool(table.values.keys() & {"algorithm", "ratio"})
        if "algorithm" in _TAKES[kind] and is_compared:
            algorithm = table.required("algorithm", partial(self._algorithm, cases))
            ratio = None if kind == "like" else table.optional("ratio", positive) or 1
            check = replace(check, algorithm=algorithm, ratio=ratio)
        with table.at("kind"):
            self._require_suited(check)
        return check


def _checks(top: Table, reader: _CheckReader) -> tuple[Check, ...]:
    checks = []
    for rank, values in enumerate(top.required("checks", filled_list) or []):
        if not isinstance(values, dict):
            top.refuse(InputError("exercise.error.checks"), "checks")
        elif check := reader.read(top.inner(values, "checks", rank)):
            checks.append(check)
    return tuple(checks)


def _statement(path: Path, usual_title: str, front: FrontMatter, original: Path) -> Statement:
    """A translation may leave the TOML out."""
    markdown = whole_text = read_text(path)
    if has_front_matter(whole_text):
        its_front, markdown = split_front_matter(whole_text)
        if path != original and its_front.fields != front.fields:
            raise InputError("exercise.error.translated", name=original.name).at(line=1)
    lines_above = whole_text.count("\n") - markdown.count("\n")
    return read_statement(markdown, usual_title, path, lines_above)


def _statements(
    path: Path, name: str, front: FrontMatter, mistakes: list[InputError]
) -> dict[str, Statement]:
    first = _statement(path, name, front, path)
    statements = {FALLBACK: first}
    for language, other in translations_of(path).items():
        try:
            statement = _statement(other, first.title, front, path)
            statements[language] = replace(statement, starter=statement.starter or first.starter)
        except InputError as mistake:
            mistakes.append(mistake.at(file=str(other)))
    return statements


def _exercise(path: Path, first_seed: int | None, mistakes: list[InputError]) -> Exercise | None:
    front, _ = split_front_matter(read_text(path))
    name = unnumbered(stem_and_language(path.name)[0])
    top = Table(front.fields, (), front, mistakes)
    top.allow_only(_KEYS)
    time_limit = top.optional("time_limit", positive) or DEFAULT_SECONDS
    build, run = top.optional("build", text), top.optional("run", text)
    function = top.optional("function", partial(choice, names=("solve", "heuristic")))
    statements = _statements(path, name, front, mistakes)
    flaws = [flaw for statement in statements.values() for flaw in statement.flaws]
    if not (game := top.required("game", lambda name, _: find_game(name))):
        mistakes += flaws
        return None
    reader = _CheckReader(CaseReader(game, path.parent, first_seed), "run" in top.values)
    with top.at("run"):
        if run:
            from solver.own.program import Program  # It needs processes, which a browser lacks.

            Program.read(None, run, game)
        else:
            require_student_object(game)
    with top.at("function"):
        if function and run:
            raise InputError("exercise.error.function_and_run")
        if function == "heuristic":
            reader.require_search("function")
    parts = time_limit, build, run, function, _checks(top, reader), statements
    if mistakes:  # Flaws alone refuse no exercise, but they are told with what does.
        mistakes += flaws
    return Exercise(name, path.absolute(), game.name, *parts)


def read_exercise(path: Path, first_seed: int | None = None) -> Exercise:
    """Raises MistakesError. `first_seed` replaces each list of seeds by as many from that one."""
    mistakes: list[InputError] = []
    try:
        exercise = _exercise(path, first_seed, mistakes)
        if exercise and not mistakes:
            return exercise
    except InputError as mistake:
        mistakes.append(mistake)
    placed = [mistake.at(file=str(path)) for mistake in mistakes]
    raise MistakesError.of(sorted(placed, key=lambda it: (it.file != str(path), it.line or 0)))
