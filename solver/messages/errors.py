"""What can go wrong, in a form that the page can translate."""

import errno
import os
from typing import Any, Literal, Self

from solver.messages.strings import FALLBACK, find_string, in_language

Kind = Literal[
    "input", "unsolvable", "time", "memory", "unsuited", "denied", "taken", "busy", "internal"
]


def _system_reason(reason: object, language: str) -> object:
    """Translates the commonest of the system's own messages, which Python gives in English."""
    names = (name for code, name in errno.errorcode.items() if os.strerror(code) == reason)
    return find_string(language, f"system.{next(names, '').removeprefix('WSA')}") or reason


class TrieurError(Exception):
    """A problem to tell the user: the key of a locale string, and the values that fill it.

    Catch this class, but raise one of those below, since the class gives the error its kind.
    """

    kind: Kind = "internal"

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
        if not self.hint:
            self.hint = type(self)(key, **values)
            self.hint.kind = self.kind
        return self

    def as_input_error(self) -> "InputError":
        """The same error, of the same kind, as a reason to refuse a request."""
        error = InputError(self.key, **self.values).at(file=self.file, line=self.line)
        error.kind, error.hint = self.kind, self.hint
        return error

    def text(self, language: str = FALLBACK) -> str:
        line = self.line and in_language(language, "page.line", {"line": str(self.line)})
        place = ", ".join(filter(None, (self.file, line or None)))
        hint = f" {self.hint.text(language)}" if self.hint else ""
        values = dict(self.values)
        if language != FALLBACK and "reason" in values:
            values["reason"] = _system_reason(values["reason"], language)
        text = in_language(language, self.key, values) + hint
        return (
            in_language(language, "page.placed", {"place": place, "text": text}) if place else text
        )

    def __str__(self) -> str:
        return self.text()

    def to_json(self) -> dict[str, Any]:
        place = {"file": self.file, "line": self.line}
        hint = {"hint": self.hint.to_json()} if self.hint else {}
        text = {"key": self.key, "values": self.values, "message": str(self)}
        return {"kind": self.kind, **text, **place, **hint}


class InputError(TrieurError):
    """The request, the file, the moves or the user's program is wrong."""

    kind: Kind = "input"


class UnsuitedError(InputError):
    """The puzzle is sound, but this algorithm does not apply to it."""

    kind: Kind = "unsuited"


class LimitError(TrieurError):
    """The algorithm reached one of the two limits below before it had a solution."""


class OutOfTimeError(LimitError):
    """Time ran out, or the user would wait no longer."""

    kind: Kind = "time"


class OutOfMemoryError(LimitError):
    """Memory ran out, or the room set aside for states or for output."""

    kind: Kind = "memory"


class UnsolvableError(TrieurError):
    """The puzzle is proven to have no solution."""

    kind: Kind = "unsolvable"


class InternalError(TrieurError):
    """A bug in Trieur, or in one of its algorithms."""

    kind: Kind = "internal"


def excerpt(found: object) -> str:
    """What the user wrote, short and printable enough to quote in a message."""
    start = str(found).strip()[:61].replace("\t", " ")
    text = "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in start)
    return text if len(text) <= 60 else text[:60] + "…"


def cell_name(cell: int, columns: int) -> str:
    """A cell as messages write it: (row,column)."""
    return "({},{})".format(*divmod(cell, columns))
