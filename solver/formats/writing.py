"""Writing files, such that nothing is lost when that fails."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from solver.messages.errors import InputError


def _draft_of(target: Path) -> Path:
    return target.with_name(f".{target.name}.{os.getpid()}.part")


@contextmanager
def replace_file(path: str | os.PathLike[str]) -> Iterator[BinaryIO]:
    """Open a file for writing, such that a failure halfway leaves the old one whole."""
    target = Path(path)
    try:
        if target.exists() and not target.is_file():  # a pipe or a device
            with target.open("wb") as output:
                yield output
            return
        target = target.resolve()
        draft = _draft_of(target)
        try:
            with draft.open("wb") as output:
                yield output
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError("error.unwritable", reason=error.strerror).at(file=str(path)) from None


def require_writable(path: str | os.PathLike[str]) -> None:
    """Refuse before long work, rather than after it, a file that could not be written."""
    target = Path(path)
    try:
        if target.is_file() or target.is_dir():
            target.open("r+b").close()  # On Windows this fails while Excel has the file open.
        elif target.exists():
            return
        (draft := _draft_of(target.resolve())).touch()
        draft.unlink()
    except OSError as error:
        key = "error.locked" if isinstance(error, PermissionError) else "error.unwritable"
        raise InputError(key, reason=error.strerror).at(file=str(path)) from None
