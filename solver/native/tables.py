"""Large tables, built on first need and kept in the user's cache folder with a checksum."""

import zlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from solver.formats.writing import replace_file
from solver.messages.errors import InputError
from solver.native.cache import cache_folder, exclusively
from solver.native.interpreter import current_attempt

Table = NDArray[np.uint8]
Report = Callable[[float], None]  # the share built so far

UNREACHED = 255
_CHECKSUM = 4
_WORTH_KEEPING = 2000  # A smaller table is built about as fast as it is read.
_BUILT_IN_PASSING = 20_000  # Even the interpreter takes under half a second.


class MissingTableError(Exception):
    """The caller should make do with a weaker bound."""


def _read(path: Path, size: int) -> Table | None:
    with suppress(OSError):
        if path.stat().st_size == size + _CHECKSUM:
            content = np.fromfile(path, np.uint8)
            if content[size:].tobytes() == _checksum(content[:size]):
                return content[:size]
    return None


def _checksum(table: Table) -> bytes:
    return zlib.crc32(table.data).to_bytes(_CHECKSUM, "little")


def cached_table(name: str, size: int, build: Callable[[], Table]) -> Table:
    """A missing or damaged file is built again. `name` must change whenever the content would.

    During an attempt, a large table that is not on the disk raises MissingTableError instead.
    """
    if size < _WORTH_KEEPING:
        return build()
    path = cache_folder() / "tables" / f"{name}.bin"
    if (table := _read(path, size)) is not None:
        return table
    if size > _BUILT_IN_PASSING and (attempt := current_attempt.get()):
        attempt.go_without_table()
        raise MissingTableError
    with exclusively(path.with_suffix(".lock")):
        if (table := _read(path, size)) is None:
            table = build()
            with suppress(InputError), replace_file(path) as output:  # It serves even if unsaved.
                output.write(table.data)
                output.write(_checksum(table))
    return table
