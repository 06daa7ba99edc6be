"""Reading the values of a TOML table, and keeping every mistake with its line."""

import math
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any, Self, TypeVar

from solver.core.game import Json
from solver.exercises.front_matter import FrontMatter, Keys
from solver.messages.errors import InputError, excerpt
from solver.messages.strings import FALLBACK, Translatable

Value = TypeVar("Value")


class MistakesError(InputError):
    """All that is wrong in some files. Read as one error, it is the first of them."""

    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(key, **values)
        self.mistakes: list[InputError] = []

    @classmethod
    def of(cls, mistakes: list[InputError]) -> Self:
        first = mistakes[0]
        error = cls(first.key, **first.values).at(file=first.file, line=first.line)
        error.hint, error.mistakes = first.hint, mistakes
        return error

    def text(self, language: str = FALLBACK) -> str:
        return "\n".join(mistake.text(language) for mistake in self.mistakes)


@dataclass(frozen=True)
class Table:
    values: Json
    keys: Keys
    front: FrontMatter
    mistakes: list[InputError]  # of the whole file

    @property
    def line(self) -> int:
        return self.front.line_of(self.keys)

    def inner(self, values: Json, *keys: str | int) -> Self:
        return replace(self, values=values, keys=(*self.keys, *keys))

    def refuse(self, mistake: InputError, *keys: str | int) -> None:
        if mistake.file:  # It is in a puzzle's file, at a line of that one.
            mistake = InputError("exercise.error.puzzle_file", problem=Translatable(mistake.text))
        mistake.line = self.front.line_of((*self.keys, *keys))
        if str(mistake) not in map(str, self.mistakes):
            self.mistakes.append(mistake)

    @contextmanager
    def at(self, *keys: str | int) -> Iterator[None]:
        """Keeps an InputError as a mistake in that value, and goes on."""
        try:
            yield
        except InputError as mistake:
            self.refuse(mistake, *keys)

    def allow_only(self, known: Collection[str]) -> None:
        for name in self.values:
            if name not in known:
                values = {"found": excerpt(name), "known": ", ".join(known)}
                self.refuse(InputError("exercise.error.unknown_key", **values), name)

    def optional(self, name: str, read: Callable[[Any, str], Value]) -> Value | None:
        if name in self.values:
            with self.at(name):
                return read(self.values[name], name)
        return None

    def required(self, name: str, read: Callable[[Any, str], Value]) -> Value | None:
        """None after a mistake."""
        if name not in self.values:
            self.refuse(InputError("exercise.error.missing", name=name))
        return self.optional(name, read)


def _is_number(value: Any) -> bool:
    return type(value) is int or (type(value) is float and math.isfinite(value))


def positive(value: Any, name: str) -> float:
    if not _is_number(value) or not 0 < value <= 10**6:
        raise InputError("exercise.error.positive", name=name, found=excerpt(value))
    return value  # type: ignore[no-any-return]


def zero_or_positive(value: Any, name: str) -> float:
    return 0 if _is_number(value) and not value else positive(value, name)


def text(value: Any, name: str) -> str:
    if not isinstance(value, str) or not value.strip():
        raise InputError("exercise.error.text", name=name, found=excerpt(value))
    return value


def flag(value: Any, name: str) -> bool:
    if not isinstance(value, bool):
        raise InputError("exercise.error.flag", name=name, found=excerpt(value))
    return value


def filled_list(value: Any, name: str) -> list[Any]:
    if not isinstance(value, list) or not value:
        raise InputError("exercise.error.list", name=name, found=excerpt(value))
    return value
