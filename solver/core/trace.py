"""The events that an algorithm reports while it works.

A run is a series of *chapters* (one search, one circuit), each a list of events: a kind and up to
four whole numbers. A trace keeps only a window of chapters, and the algorithm runs again for the
next window, so memory is bounded however long the run. A chapter must make sense alone: it opens
with *silent* events that describe the data structure, which the page draws but does not narrate.
"""

import zlib
from dataclasses import dataclass
from typing import Any

import numpy as np

from solver.native.kernels import Longs, helper

Tape = Longs | None  # One event a row; row 0 holds their count. None when tracing is off.

EVENT_WIDTH = 5
WINDOW_EVENTS = 20_000
WINDOW_CHAPTERS = 64
TAPE_EVENTS = 600_000
ALL_THE_REST = 1 << 40  # the work of an event that sums up what its chapter has left untold


@dataclass(frozen=True)
class EventKind:
    name: str  # "<game>.event.<word>" is also the key of its narration
    fields: tuple[str, ...]
    work: int
    silent: bool
    plays: bool  # The chapter's moves are played right after this event, rather than at its end.


@dataclass(frozen=True)
class Question:
    name: str  # "<game>.question.<word>"; the string of that name and ".text" words it
    field: str  # that holds the answer. With none, the answer is which of `kinds` happens.
    kinds: tuple[str, ...]
    after: tuple[str, ...]  # It is asked after the latest of these, or else just before its event.


_KINDS: dict[int, EventKind] = {}
_QUESTIONS: dict[int, Question] = {}


def event_kind(
    name: str, fields: str = "", *, work: int = 0, silent: bool = False, plays: bool = False
) -> int:
    """Declare a kind of event. The code depends on the name alone, since kernels bake it in."""
    code = zlib.crc32(name.encode()) >> 1
    kind = EventKind(name, tuple(fields.split()), work, silent, plays)
    if _KINDS.setdefault(code, kind) != kind:
        raise ValueError(f"two different events are named {name}")
    return code


def ask(name: str, *kinds: int, field: str = "", after: tuple[int, ...] = ()) -> None:
    """Mark kinds of event as decisions, which Watch's Predict mode asks the reader to foresee."""
    names, earlier = (tuple(_KINDS[code].name for code in codes) for codes in (kinds, after))
    _QUESTIONS.update(dict.fromkeys(kinds, Question(name, field, names, earlier)))


def question_names(game: str) -> list[str]:
    """The last word of each question that a run of this game may ask."""
    names = {question.name for question in _QUESTIONS.values()}
    owned = (name for name in names if name.partition(".")[0] in (game, "search"))
    return sorted({name.rpartition(".")[2] for name in owned})


def _describe(code: int) -> dict[str, Any]:
    question = _QUESTIONS.get(code)
    return vars(_KINDS[code]) | ({"asks": vars(question)} if question else {})


@helper
def emit(tape: Tape, kind: int, a: int, b: int, c: int, d: int) -> None:
    """Record an event from a kernel. Given None, it compiles to nothing."""
    if tape is not None:
        tape[0, 0] += 1
        row = tape[0, 0]
        if row < len(tape):
            tape[row, 0] = kind
            tape[row, 1] = a
            tape[row, 2] = b
            tape[row, 3] = c
            tape[row, 4] = d


class WindowFull(Exception):  # noqa: N818
    """Ends a traced run that has nothing more to record."""


class Trace:
    """Records whole chapters from `first` on, until the window is full."""

    def __init__(self, first: int = 0) -> None:
        self.first = first
        self.chapter = 0
        self.tape = np.zeros((TAPE_EVENTS + 1, EVENT_WIDTH), np.int64)
        self._ends: list[int] = []

    @property
    def recording(self) -> bool:
        return self.chapter >= self.first

    def emit(self, kind: int, a: int = 0, b: int = 0, c: int = 0, d: int = 0) -> None:
        if self.recording:
            emit(self.tape, kind, a, b, c, d)

    def emit_many(self, kind: int, *columns: Any) -> None:
        """One event for each row of the given arrays."""
        if self.recording:
            start = self.tape[0, 0] + 1
            rows = self.tape[start : start + len(columns[0])]
            rows[:, 0] = kind
            for field, column in enumerate(columns, 1):
                rows[:, field] = column[: len(rows)]
            self.tape[0, 0] += len(columns[0])

    def end_chapter(self) -> None:
        if self.recording:
            self._ends.append(end := min(int(self.tape[0, 0]), TAPE_EVENTS))
            has_room = end + end // len(self._ends) <= WINDOW_EVENTS  # for one more such chapter
            if not has_room or len(self._ends) == WINDOW_CHAPTERS:
                raise WindowFull
        self.chapter += 1

    def to_json(self) -> dict[str, Any]:
        """The window, each chapter as one flat list of (kind, a, b, c, d)."""
        events = self.tape[1 : 1 + max(self._ends, default=0)].copy()
        codes, events[:, 0] = np.unique(events[:, 0], return_inverse=True)
        return {
            "start": self.first,
            "kinds": [_describe(code) for code in codes.tolist()],
            "chapters": [part.ravel().tolist() for part in np.split(events, self._ends)[:-1]],
            "cut_short": bool(self.tape[0, 0] > TAPE_EVENTS),
        }
