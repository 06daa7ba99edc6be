"""One file's way to a worker and back, which may be on a machine without the file."""

import gzip
import io
import shutil
import tempfile
from dataclasses import dataclass
from pathlib import Path

from solver import InputError, Puzzle, Report
from solver.api import check_as


@dataclass(frozen=True)
class Submission:
    name: str
    packed: bytes | InputError | None = None  # None: the worker reads the file itself.


def pack(name: str) -> Submission:
    packed = io.BytesIO()
    try:
        with Path(name).open("rb") as file, gzip.open(packed, "wb", compresslevel=1) as output:
            shutil.copyfileobj(file, output)
    except OSError as error:
        return Submission(name, InputError("error.unreadable", reason=error.strerror))
    return Submission(name, packed.getvalue())


def grade(puzzle: Puzzle | None, submission: Submission) -> Report | InputError:
    name, packed = submission.name, submission.packed
    if isinstance(packed, InputError):
        return packed
    try:
        if packed is None:
            return check_as(name, name, puzzle)
        with tempfile.TemporaryDirectory(prefix="trieur-") as folder:
            with gzip.open(io.BytesIO(packed)) as file, Path(folder, "copy").open("wb") as output:
                shutil.copyfileobj(file, output)
            return check_as(name, Path(folder, "copy"), puzzle)
    except InputError as error:
        return error
