"""Large tables, built on first need and kept in the user's cache folder with a checksum."""

import zlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from solver.formats.text import replace_file
from solver.messages.errors import InputError
from solver.native.kernels import cache_folder, exclusively

Table = NDArray[np.uint8]
Report = Callable[[float], None]  # the share built so far

UNREACHED = 255
_CHECKSUM = 4
_WORTH_KEEPING = 1 << 20  # A smaller table is built about as fast as it is read.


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
    """A missing or damaged file is built again. `name` must change whenever the content would."""
    if size < _WORTH_KEEPING:
        return build()
    path = cache_folder() / "tables" / f"{name}.bin"
    with exclusively(path.with_suffix(".lock")):
        if (table := _read(path, size)) is None:
            table = build()
            with suppress(InputError), replace_file(path) as output:  # It serves even if unsaved.
                output.write(table.data)
                output.write(_checksum(table))
    return table
