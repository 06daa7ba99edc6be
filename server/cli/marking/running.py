"""Marking one hand-in, in a temporary folder of whichever machine is given it."""

import os
import re
import sys
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from server.cli.marking.archives import Parts
from server.cli.marking.finding import find_folder, find_python_file, under
from server.cli.marking.hand_ins import Contents, Files, Student
from server.cli.marking.marks import Mark
from solver.core.game import Json
from solver.core.result import Result, problem_of
from solver.exercises.exercise import Case, Exercise
from solver.exercises.judging import judge
from solver.exercises.references import References
from solver.formats.text import decode
from solver.messages.errors import InputError, TrieurError, excerpt
from solver.messages.strings import Translatable
from solver.own.entrants import Entrant
from solver.own.isolation import Isolation, find_bubblewrap
from solver.own.processes import run_process
from solver.own.program import Program
from solver.own.python import PythonFile

BUILD_SECONDS = 120
_MOST_BUILD_OUTPUT = 6000  # bytes
_COMPILED = (b"\x7fELF", b"\xcf\xfa\xed\xfe", b"\xca\xfe\xba\xbe", b"MZ\x90", b"d\x86", b"!<arch>")
_LONG_AGO, _LATER = 10**9, 10**9 + 1000  # seconds
_NOT_STARTED = ("126", "127")  # a shell's exit codes
# Another version of the language, or a library that is not installed here, would give these too.
_NOT_LOADED = re.compile(
    r"\b(ModuleNotFound|Import|Syntax|Indentation|Tab)Error\b|\bAttributeError: module\b"
    r"|\b(UnsupportedClassVersion|NoClassDefFound)Error\b|\bClassNotFoundException\b"
)
_PROGRAM_FILE = re.compile(r"[\w./-]+\.(py|jar|sh|js)")
_NO_FUNCTION = ("own.error.no_solve", "own.error.no_solve_or_heuristic")


@dataclass(frozen=True)
class Marking:
    """What is the same for the whole class."""

    exercise: Exercise
    references: References
    originals: Mapping[Case, bytes]  # the puzzles' own files, which a cluster does not have
    wants_bubblewrap: bool
    private: tuple[str, ...]  # the teacher's paths
    language: str


class _BuildError(InputError):
    output = ""


def _require_trusted(problem: TrieurError | None) -> None:
    """Raises a failure that may be this machine's, and not the student's."""
    if not problem:
        return
    if (
        problem.kind == "busy"
        or problem.key in _NO_FUNCTION
        or (problem.key == "own.error.exit" and problem.values["code"] in _NOT_STARTED)
        or (
            problem.key in ("own.error.raised", "own.error.exit")
            and _NOT_LOADED.search(str(problem))
        )
    ):
        raise problem


@dataclass(frozen=True)
class _Runner:
    marking: Marking
    entrant: Entrant

    def solve(self, case: Case) -> Result:
        exercise, entrant = self.marking.exercise, self.entrant
        if case in self.marking.originals:
            entrant = entrant.with_original(case.name, self.marking.originals[case])
        result = entrant.solve(exercise.game, case.puzzle, exercise.time_limit, lambda _: None)
        _require_trusted(problem_of(result))
        return result

    def check_heuristic(self, case: Case) -> Json:
        if not isinstance(self.entrant, PythonFile):
            return {}
        exercise = self.marking.exercise
        found = self.entrant.check_heuristic(exercise.game, case.puzzle, exercise.time_limit)
        if fault := found.get("fault"):
            error = InputError(fault["key"], **{"seconds": exercise.time_limit, **fault["values"]})
            error.kind = fault["kind"]
            _require_trusted(error.at(file=self.entrant.file, line=found.get("line")))
        return found


def _write(files: Files, folder: Path) -> None:
    """Archives lose the right to execute. What the student compiled is dated, to be rebuilt."""
    folder.mkdir(parents=True)
    for parts, content in files.items():
        path = folder.joinpath(*parts)
        if not path.resolve().is_relative_to(folder.resolve()):  # such as `a/C:/b` on Windows
            raise InputError("mark.review.outside", name=excerpt("/".join(parts)))
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
        path.chmod(0o700)
        date = _LONG_AGO if content.startswith(_COMPILED) else _LATER
        os.utime(path, (date, date))


def _build(command: str, isolation: Isolation) -> None:
    shell = ["cmd", "/c"] if sys.platform == "win32" else ["/bin/sh", "-c"]
    folder, said = isolation.files, list[str]()

    def keep(text: str) -> None:
        said.append(text[: max(0, _MOST_BUILD_OUTPUT - sum(map(len, said)))])

    ending = run_process(
        [*shell, command],
        folder.parent,
        BUILD_SECONDS,
        folder=folder,
        on_errors=keep,
        isolation=isolation,
    )
    if ending.limit or ending.code:
        output = "".join(said)
        first = next((line for line in output.splitlines() if "error" in line.lower()), "")
        limit = ending.limit and Translatable(ending.limit.text)
        reason = limit or str(first.strip()[:200] or ending.errors or ending.code)
        error = _BuildError("mark.review.build", command=command, reason=reason)
        error.output = output
        raise error


def _program(exercise: Exercise, command: str, isolation: Isolation) -> Program:
    program = Program.read("program", command, exercise.game)
    needed = list(filter(_PROGRAM_FILE.fullmatch, program.words))
    if program.words[0].startswith("./") and sys.platform != "win32":  # which adds a suffix
        needed.append(program.words[0])
    for word in needed:
        if not (isolation.files / word).exists():
            raise InputError("mark.review.missing", name=word)
    return replace(program, isolation=isolation)


def _python_file(exercise: Exercise, path: Parts, isolation: Isolation) -> PythonFile:
    file = isolation.files.joinpath(*path)
    source = decode(file.read_bytes()).replace("\r\n", "\n")
    return PythonFile(
        path[-1],
        path[-1],
        file,
        source,
        counts_repeats=exercise.counts_repeats,
        isolation=isolation,
    )


def _locate(exercise: Exercise, contents: Contents) -> tuple[Parts, Parts]:
    """The program's folder, and in it the Python file, unless the exercise has a command."""
    if exercise.run:
        commands = filter(None, (exercise.build, exercise.run))
        return find_folder(contents, " ; ".join(commands)), ()
    if exercise.build:
        folder = find_folder(contents, exercise.build)
        inside = replace(contents, files=under(folder, contents.files))
        return folder, find_python_file(inside, exercise.wants_heuristic)
    file = find_python_file(contents, exercise.wants_heuristic)
    return file[:-1], file[-1:]


@contextmanager
def _entrant(marking: Marking, contents: Contents) -> Iterator[Entrant]:
    exercise, bubblewrap = marking.exercise, None
    if contents.problem:
        raise contents.problem
    if marking.wants_bubblewrap and not (bubblewrap := find_bubblewrap(marking.private)[0]):
        raise InputError("mark.review.unprotected")
    folder, file = _locate(exercise, contents)
    with tempfile.TemporaryDirectory(prefix="trieur-", ignore_cleanup_errors=True) as made:
        isolation = Isolation(Path(made, "run"), bubblewrap, marking.private)
        _write(under(folder, contents.files), isolation.files)
        if exercise.build:
            _build(exercise.build, isolation)
        if exercise.run:
            yield _program(exercise, exercise.run, isolation)
        else:
            yield _python_file(exercise, file, isolation)


def _mark(marking: Marking, mark: Mark, contents: Contents) -> Mark:
    exercise = marking.exercise
    try:
        with _entrant(marking, contents) as entrant:
            checks = judge(exercise, marking.references, _Runner(marking, entrant))
    except TrieurError as problem:
        output = problem.output if isinstance(problem, _BuildError) else ""
        return replace(mark, problem=problem.as_input_error(), build_output=output)
    return replace(mark, checks=checks)


def mark_hand_in(marking: Marking, hand_in: tuple[Student, Contents]) -> Mark:
    """Whatever goes wrong, the student gets a row and the class goes on."""
    student, contents = hand_in
    blank = Mark(student, marking.exercise.out_of)
    try:
        mark = _mark(marking, blank, contents)
        mark.to_json()  # A forged message fails here, and not for the whole class.
        for message in filter(None, (mark.problem, *(check.message for check in mark.checks))):
            message.text(marking.language)
    except Exception as error:
        reason = f"{type(error).__name__}: {excerpt(error)}"
        return replace(blank, problem=InputError("mark.review.failed", reason=reason))
    return mark


def bubblewrap_here(private: tuple[str, ...]) -> tuple[bool, str]:
    """Asked of a worker, since the hand-ins may run on other machines than the teacher's."""
    path, complaint = find_bubblewrap(private)
    return path is not None, complaint
