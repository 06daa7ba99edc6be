"""What can go wrong, in a form that the page can translate."""

from typing import Any, Self

from solver.messages.strings import english


class TrieurError(Exception):
    """A problem to tell the user: the key of a locale string, and the values that fill it."""

    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(key)
        self.key = key
        self.values = values
        self.file: str | None = None
        self.line: int | None = None
        self.hint: TrieurError | None = None  # a further sentence

    def at(self, *, file: str | None = None, line: int | None = None) -> Self:
        self.file = self.file or file
        self.line = self.line or line
        return self

    def with_hint(self, key: str, /, **values: object) -> Self:
        self.hint = self.hint or TrieurError(key, **values)
        return self

    def as_input_error(self) -> "InputError":
        error = InputError(self.key, **self.values).at(file=self.file, line=self.line)
        error.hint = self.hint
        return error

    def __str__(self) -> str:
        place = ", ".join(filter(None, (self.file, f"line {self.line}" if self.line else None)))
        text = english(self.key, self.values) + (f" {self.hint}" if self.hint else "")
        return f"{place}: {text}" if place else text

    def to_json(self) -> dict[str, Any]:
        place = {"file": self.file, "line": self.line}
        hint = {"hint": self.hint.to_json()} if self.hint else {}
        return {"key": self.key, "values": self.values, "message": str(self), **place} | hint


class InputError(TrieurError):
    """The file, the puzzle or the request is wrong."""


class LimitError(TrieurError):
    """The algorithm ran out of time or memory before it had a solution."""


class UnsolvableError(TrieurError):
    """The puzzle is proven to have no solution."""


def excerpt(found: object) -> str:
    """What the user wrote, short and printable enough to quote in a message."""
    start = str(found).strip()[:61].replace("\t", " ")
    text = "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in start)
    return text if len(text) <= 60 else text[:60] + "…"


def cell_name(cell: int, columns: int) -> str:
    """A cell as messages write it: (row,column)."""
    return "({},{})".format(*divmod(cell, columns))
