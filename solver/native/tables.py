"""Tables, built on first need and kept in the user's cache folder.

A file is a series of *parts*, each behind a header with its size and checksum. A part is written as
soon as it is built, so an interrupted build goes on from there, as does that of a damaged file.
Large files are mapped into memory, so that all processes share one copy.
"""

import mmap
import struct
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.messages.errors import InputError
from solver.native.browser import IN_BROWSER
from solver.native.cache import cache_folder, exclusively
from solver.native.interpreter import current_attempt
from solver.native.threads import Report, side_by_side

Table = NDArray[np.uint8]

_MARK = b"Trieur table"
_HEADER = struct.Struct("<12sIIQI32x")  # the mark; this part's rank; of how many; size; checksum
_WORTH_KEEPING = 2000  # states: a smaller table is built about as fast as it is read
_BUILT_IN_PASSING = 20_000  # Even the interpreter takes under half a second.
_WORTH_MAPPING = 40_000_000  # bytes


class MissingTableError(Exception):
    """The caller should make do with a weaker bound."""


class Part(NamedTuple):
    build: Callable[[Report], NDArray[Any]]
    states: int  # about how many it takes to build


class Stored(NamedTuple):
    content: Table
    parts: list[slice]


class Listed(NamedTuple):
    name: str
    size: int
    is_finished: bool


def tables_folder() -> Path:
    return cache_folder() / "tables"


def _path(name: str) -> Path:
    return tables_folder() / f"{name}.bin"


def _padded(size: int) -> int:
    return size + -size % _HEADER.size


def _packed(rank: int, count: int, array: NDArray[Any]) -> Table:
    body = array.reshape(-1).view(np.uint8)
    header = _HEADER.pack(_MARK, rank, count, len(body), zlib.crc32(body.data, count - rank - 1))
    padding = np.zeros(_padded(len(body)) - len(body), np.uint8)
    return np.concatenate((np.frombuffer(header, np.uint8), body, padding))


def _headers(path: Path) -> list[tuple[slice, int, int]]:
    """For each part that was written to its end: its place, its checksum, and how many follow."""
    found: list[tuple[slice, int, int]] = []
    with suppress(OSError, struct.error), path.open("rb") as file:
        length = path.stat().st_size
        while not found or found[-1][2]:
            mark, rank, count, size, checksum = _HEADER.unpack(file.read(_HEADER.size))
            start = file.tell()
            if (mark, rank) != (_MARK, len(found)) or start + _padded(size) > length:
                break
            found.append((slice(start, start + size), checksum, count - rank - 1))
            file.seek(start + _padded(size))
    return found


def _content(path: Path, size: int) -> Table:
    if size < _WORTH_MAPPING:
        return np.fromfile(path, np.uint8, size)
    with path.open("rb") as file:
        # Never written, but Numba would compile each kernel again for a read-only array.
        mapped = mmap.mmap(file.fileno(), size, access=mmap.ACCESS_COPY)
    with suppress(AttributeError, OSError):
        mapped.madvise(mmap.MADV_HUGEPAGE)
    return np.frombuffer(mapped, np.uint8)


def _read(path: Path) -> Stored:
    """The parts before the first that is missing or damaged."""
    content, parts = np.empty(0, np.uint8), list[slice]()
    with suppress(OSError, ValueError):
        if headers := _headers(path):
            content = _content(path, _padded(headers[-1][0].stop))
        for part, checksum, following in headers:
            if zlib.crc32(content[part].data, following) != checksum:
                break
            parts.append(part)
    return Stored(content[: _padded(parts[-1].stop) if parts else 0], parts)


def _write(path: Path, place: int, packed: Table) -> None:
    """In place, since shortening a file would crash the processes that have it mapped."""
    with suppress(OSError):  # It serves even if unsaved.
        path.touch()
        with path.open("r+b") as file:
            file.seek(place)
            file.write(packed.data)


def _built(parts: Sequence[Part], first: int, report: Report) -> Iterator[NDArray[Any]]:
    states = np.array([part.states for part in parts], np.int64)
    if states.sum() <= _BUILT_IN_PASSING:
        return (part.build(lambda _: None) for part in parts[first:])
    return side_by_side(
        [part.build for part in parts[first:]],
        lambda shares: report(float(states @ ([1] * first + shares) / states.sum())),
    )


def _finish(path: Path | None, begun: Stored, parts: Sequence[Part], report: Report) -> Stored:
    pieces, places = [begun.content], list(begun.parts)
    for array in _built(parts, len(places), report):
        start = sum(map(len, pieces))
        pieces.append(_packed(len(places), len(parts), array))
        places.append(slice(start + _HEADER.size, start + _HEADER.size + array.nbytes))
        if path:
            _write(path, start, pieces[-1])
    if path and len((saved := _read(path)).parts) == len(parts):
        return saved
    return Stored(np.concatenate(pieces), places)


def stored(name: str, parts: Sequence[Part], report: Report) -> Stored:
    """Read tables, building what is missing. `name` must change whenever their content would.

    During an attempt, large tables that are not on the disk raise MissingTableError instead. In a
    browser they always do.
    """
    states = [part.states for part in parts]
    if IN_BROWSER and sum(states) > _BUILT_IN_PASSING:
        raise MissingTableError
    if IN_BROWSER or sum(states) < _WORTH_KEEPING:
        return _finish(None, Stored(np.empty(0, np.uint8), []), parts, report)
    path = _path(name)
    if len((found := _read(path)).parts) == len(parts):
        return found
    if sum(states) > _BUILT_IN_PASSING and (attempt := current_attempt.get()):
        attempt.go_without_table()
        raise MissingTableError

    def follow_other_process() -> None:
        report(sum(states[: len(_headers(path))]) / sum(states))

    with exclusively(path.with_suffix(".lock"), follow_other_process):
        found = _read(path)
        return found if len(found.parts) == len(parts) else _finish(path, found, parts, report)


def is_finished(name: str) -> bool:
    """Whether every part has been written. Only reading them tells whether one is damaged."""
    return any(following == 0 for *_, following in _headers(_path(name)))


def list_tables() -> list[Listed]:
    listed = []
    for path in sorted(tables_folder().glob("*.bin")):
        with suppress(OSError):
            listed.append(Listed(path.stem, path.stat().st_size, is_finished(path.stem)))
    return listed


def remove_table(name: str, while_waiting: Callable[[], None]) -> None:
    """It waits for a process that is building it. One that is reading it is not disturbed."""
    with exclusively(_path(name).with_suffix(".lock"), while_waiting):
        try:
            _path(name).unlink(missing_ok=True)
        except OSError as error:  # Windows refuses while the file is mapped.
            raise InputError("error.unremovable", name=name, reason=error.strerror) from None
