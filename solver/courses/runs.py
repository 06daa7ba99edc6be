"""The mistakes that only running a scene can find: its moment, its questions and its figures."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import islice
from typing import Any

from solver.core.files import Reading
from solver.core.game import AnyGame, Json
from solver.core.result import Result, answer_of, outline_of, problem_of
from solver.core.solving import Start, events_of, run_algorithm
from solver.core.trace import question_names
from solver.courses.lesson import Figure
from solver.courses.scenes import Scene, require_among
from solver.formats.limits import BROWSER
from solver.formats.text import TextFile
from solver.messages.errors import InputError, TrieurError, excerpt

Event = tuple[Json, dict[str, int]]  # its kind, and its values by name

RESULT_FIELDS = ("cost", "work", "lower_bound")
_SECONDS = 30  # as in the page
_SEARCHED_CHAPTERS = 200  # likewise


def _word(key: str) -> str:
    return key.rpartition(".")[2]


@dataclass
class _Run:
    game: AnyGame
    puzzle: Any
    name: str

    @cached_property
    def _outcome(self) -> Result:
        algorithm = self.game.algorithm(self.name)
        limit = algorithm.default_seconds or _SECONDS
        return run_algorithm(
            self.game, self.puzzle, algorithm, limit, start=Start.SOONEST, is_outlined=True
        )

    @property
    def result(self) -> Result:
        if problem := problem_of(self._outcome):
            raise problem.as_input_error()
        return self._outcome

    @property
    def chapter_count(self) -> int:
        return len(outline_of(self.result).moves)

    def chapters(self, first: int, count: int = _SEARCHED_CHAPTERS) -> Iterator[list[Event]]:
        answer, algorithm = answer_of(self.result), self.game.algorithm(self.name)
        assert answer
        return islice(events_of(self.puzzle, algorithm, answer, self.chapter_count, first), count)

    def events(self, first: int) -> Iterator[Event]:
        return (event for chapter in self.chapters(first) for event in chapter)


KnownRuns = dict[str, _Run]


class SceneRuns:
    """One scene, and the runs on its puzzle. `known` shares them among the scenes of a course."""

    def __init__(self, scene: Scene, known: KnownRuns | None = None) -> None:
        self._scene, self._puzzle = scene, scene.puzzle()
        self._known = {} if known is None else known

    def _run(self, name: str) -> _Run:
        game = self._scene.game
        if self._puzzle is None:
            raise InputError("course.error.changing_puzzle")
        key = f"{game.name} {name} {game.to_json(self._puzzle)}"
        return self._known.setdefault(key, _Run(game, self._puzzle, name))

    def _shown(self) -> list[_Run]:
        names = self._scene.algorithms
        if not names or any(name.startswith("@") for name in names):
            raise InputError("course.error.no_algorithm")
        return [self._run(name) for name in names]

    def _count(self, name: str) -> int:
        text = self._scene.options.get(name, "")
        return int(text) if text.isascii() and text.isdecimal() else 0

    def _require_within(self, name: str, last: int) -> None:
        if (found := self._count(name)) > last:
            raise InputError("course.error.past_end", name=name, found=str(found), last=str(last))

    def _require_events(self, run: _Run) -> None:
        wanted, seen, passed = self._scene.listed("at"), dict[str, None](), 0
        for kind, _ in run.events(self._count("chapter")):
            if not kind["silent"]:
                seen[_word(kind["name"])] = None
                passed += _word(kind["name"]) in wanted
                if passed > self._count("skips"):
                    return
        if passed:
            self._require_within("skips", passed - 1)
        values = {"found": excerpt(",".join(wanted)), "known": ", ".join(seen)}
        raise InputError("course.error.event", **values)

    def _linked_cost(self) -> int:
        moves = self._scene.packed("moves")
        file = TextFile.of(str(moves.get("text") if isinstance(moves, dict) else ""))
        verdict = self._scene.game.files.read_solution(file, Reading(BROWSER, self._puzzle)).verdict
        return verdict.cost if verdict else 0

    def require_runs(self) -> None:
        """A run may fail on purpose, to show that there is no solution."""
        for name in self._scene.algorithms if self._puzzle is not None else []:
            if not name.startswith("@"):
                self._scene.game.algorithm(name).require(self._puzzle)

    def require_moment(self) -> None:
        options, view = self._scene.options, self._scene.view
        if "at" not in options:
            return
        is_named = options["at"][:1].isalpha()
        if view != "watch" and (view != "compare" or is_named or "chapter" in options):
            raise InputError("course.error.no_moment", found=excerpt(options["at"]), view=view)
        if self._scene.algorithms == ["@file"]:
            self._require_within("at", self._linked_cost())
        if any(name.startswith("@") for name in self._scene.algorithms):
            return  # A reader's own game may be of any length.
        runs = self._shown()
        if "chapter" in options:
            self._require_within("chapter", runs[0].chapter_count - (options["at"] != "0"))
        if is_named:
            self._require_events(runs[0])
        elif "chapter" in options:
            events = next(runs[0].chapters(self._count("chapter"), 1), [])
            self._require_within("at", sum(not kind["silent"] for kind, _ in events))
        else:
            field = "work" if options.get("clock") == "work" else "cost"
            self._require_within("at", max(getattr(run.result, field) for run in runs))

    def require_questions(self) -> None:
        """Further questions may come from other puzzles, so this run need not ask them all."""
        if self._scene.options.get("predict") != "1" or not self._scene.algorithms:
            return
        run = self._shown()[0]
        if not run.game.algorithm(run.name).asks:
            raise InputError("course.error.asks_nothing", name=run.name)
        for name in self._scene.listed("asks"):
            require_among("asks", name, question_names(run.game.name))

    def figure(self, name: str) -> int:
        field, _, event = name.partition("@")
        if not event:
            field, _, algorithm = name.partition(":")
            found = getattr(self._run(algorithm).result, field) if field in RESULT_FIELDS else None
            if found is None:
                raise InputError("course.error.result_figure", name=name)
            return int(found)
        offered = dict[str, None]()
        for kind, values in self._shown()[0].events(self._count("chapter")):
            if _word(kind["name"]) == event and field in values:
                return values[field]
            offered |= {f"{each}@{_word(kind['name'])}": None for each in values}
        alike = [each for each in offered if each.endswith(f"@{event}")]
        raise InputError("course.error.event_figure", name=name, known=", ".join(alike or offered))


def _tried(step: Callable[[], object], place: Scene | Figure) -> Iterator[InputError]:
    try:
        step()
    except TrieurError as error:
        mistake = error.as_input_error()
        mistake.file, mistake.line = place.file, place.line
        yield mistake


def mistakes_in_runs(
    scene: Scene, figures: Sequence[Figure], known: KnownRuns
) -> Iterator[InputError]:
    if fatal := list(_tried(lambda: SceneRuns(scene, known).require_runs(), scene)):
        yield from fatal
        return
    runs = SceneRuns(scene, known)
    yield from _tried(runs.require_moment, scene)
    yield from _tried(runs.require_questions, scene)
    for figure in figures:
        yield from _tried(partial(runs.figure, figure.name), figure)
