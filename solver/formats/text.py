"""One reader for every text format, whichever way the file was saved."""

import ast
import codecs
import io
import json
import os
import re
import shutil
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple, Self

from solver.formats.limits import COMMAND_LINE, MAX_FILE_BYTES, MAX_FILE_MEGABYTES
from solver.messages.errors import InputError, excerpt

# Quotes too, since spreadsheets put them round cells; \x1a is the end-of-file mark of old editors.
SEPARATORS = " \t\n\f\v,;\"'\x1a\xa0\u202f\u200b\ufeff"
CHUNK = 1 << 20


TERMINAL_CODE = re.compile(r"\x1b\[[\d;?]{0,20}[A-Za-z]")
_WORD = re.compile(f"[^{SEPARATORS}]+")
_WHOLE_NUMBER = re.compile(r"[+\-−]?[0-9]{1,30}")
_MOST_VALUES = 2 * COMMAND_LINE.cells + 1000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class Line(NamedTuple):
    number: int | None  # None for text that comes from no file
    text: str  # as it was typed

    def error(self, key: str, **values: object) -> InputError:
        """An error that quotes this line."""
        return InputError(key, found=excerpt(self.text), **values).at(line=self.number)


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error("trieur-1252", _as_windows_1252)


def _encoding(head: bytes) -> str:
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    if head.count(0) * 3 > len(head):
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    return "utf-8-sig"


def decode(content: bytes) -> str:
    """A whole file, read as `TextFile` would, but with its line ends as they are."""
    encoding = _encoding(content[:256])
    return content.decode(encoding, "trieur-1252" if encoding == "utf-8-sig" else "replace")


def words(line: str) -> list[re.Match[str]]:
    return list(_WORD.finditer(line))


def whole_number(word: str) -> int | None:
    return int(word.replace("−", "-")) if _WHOLE_NUMBER.fullmatch(word) else None


def _number(text: str) -> float:
    """Many programs write whole numbers as 3.0."""
    return int(value) if (value := float(text)).is_integer() and abs(value) < 2**53 else value


class TextFile:
    """A stream of text that knows which line it has reached."""

    def __init__(self, binary: BinaryIO) -> None:
        encoding, self._size = _encoding(binary.read(256)), binary.seek(0, os.SEEK_END)
        binary.seek(0)
        errors = "trieur-1252" if encoding == "utf-8-sig" else "replace"
        self._text = io.TextIOWrapper(binary, encoding, errors, newline=None)
        self._unread = ""
        self.line = 1

    @classmethod
    def of(cls, text: str) -> Self:
        return cls(io.BytesIO(text.encode(errors="replace")))

    @property
    def is_small(self) -> bool:
        return self._size <= MAX_FILE_BYTES

    def read(self, size: int = CHUNK) -> str:
        """Up to `size` characters; nothing at the end of the file."""
        text, self._unread = self._unread[:size], self._unread[size:]
        text += self._text.read(size - len(text))
        self.line += text.count("\n")
        return text

    def unread(self, text: str) -> None:
        self._unread = text + self._unread
        self.line -= text.count("\n")

    def peek_line(self, longest: int = 4096) -> str:
        """Skip to the next word and return the rest of its line, unread. Empty at the end."""
        while text := self.read(longest):
            if rest := text.lstrip(SEPARATORS):
                rest += self.read(longest - len(rest))
                self.unread(rest)
                return rest.partition("\n")[0]
        return ""

    def peek(self, size: int) -> str:
        self.unread(text := self.read(size))
        return text

    def require_small(self) -> None:
        if not self.is_small:
            raise InputError("error.large_file", megabytes=MAX_FILE_MEGABYTES)

    def lines(self) -> Iterator[Line]:
        """The lines that hold anything, for formats with short lines in a file of bounded size."""
        self.require_small()
        number, rest = self.line, ""
        while rest := rest + (text := self.read()):
            *whole, rest = rest.split("\n") if text else (rest, "")
            for line in whole:
                if _WORD.search(plain := TERMINAL_CODE.sub("", line)):
                    yield Line(number, plain)
                number += 1
            if len(rest) >= CHUNK:
                raise InputError("error.long_line").at(line=number)

    def first_lines(self, count: int, size: int) -> list[Line]:
        """The first lines that hold anything, as far as they lie whole within `size`."""
        number, text = self.line, self.read(size)
        plain = TERMINAL_CODE.sub("", text).replace("\xa0", " ")
        texts = plain.split("\n")[: -1 if len(text) == size else None]
        lines = (Line(*pair) for pair in enumerate(texts, number) if _WORD.search(pair[1]))
        return list(islice(lines, count))

    def read_json(self) -> Any:
        """One JSON value. What follows it stays unread."""
        first_line = self.line
        text = self.read(MAX_FILE_BYTES)
        # Parsed, a value takes up to thirty times its room in the file.
        if text.count(",", 0, text.rfind("}")) > _MOST_VALUES:
            self.require_small()
            raise InputError("error.many_values", limit=COMMAND_LINE.cells)
        if re.match(r"\{\s*'", text) and len(text) < CHUNK:  # as Python prints a dictionary
            end = text.rfind("}") + 1
            mistakes = ValueError, SyntaxError, TypeError, RecursionError, MemoryError
            with suppress(*mistakes), warnings.catch_warnings(action="ignore"):
                text = json.dumps(ast.literal_eval(text[:end])) + text[end:]
        try:
            data, end = json.JSONDecoder(parse_float=_number).raw_decode(text)
        except (ValueError, RecursionError) as error:
            self.require_small()
            place = error.pos if isinstance(error, json.JSONDecodeError) else 0
            found = excerpt(text[place : place + 20].partition("\n")[0])
            problem = (
                InputError("error.json", found=found) if found else InputError("error.json_cut")
            )
            raise problem.at(line=first_line + text.count("\n", 0, place)) from None
        self.unread(text[end:])
        return data

    def rest(self) -> str:
        self.require_small()
        return self.read(MAX_FILE_BYTES)

    def rewind(self) -> None:
        self._text.seek(0)
        self._unread, self.line = "", 1

    def skip(self, text: str) -> None:
        self.read(len(text))


@contextmanager
def open_text(path: str | os.PathLike[str], name: str | None = None) -> Iterator[TextFile]:
    """Open a file for reading. Any InputError raised meanwhile is told the file's name."""
    name = name or os.fspath(path)
    try:
        with Path(path).open("rb") as binary:
            if binary.seekable():
                yield TextFile(binary)
                return
            with tempfile.TemporaryFile() as copy:  # A pipe can be read only once.
                shutil.copyfileobj(binary, copy)
                copy.seek(0)
                yield TextFile(copy)
    except InputError as error:
        raise error.at(file=name) from None
    except OSError as error:
        raise InputError("error.unreadable", reason=error.strerror).at(file=name) from None
