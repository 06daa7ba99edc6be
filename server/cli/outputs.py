"""Where a command writes its results: a file, or standard output for `-`."""

import sys
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext, redirect_stdout
from pathlib import Path
from typing import Any, BinaryIO

from server.cli.console import STANDARD
from solver.formats.spreadsheet import to_csv
from solver.formats.writing import replace_file, require_writable
from solver.messages.errors import InputError


class Output:
    """Made before the work, so that it is refused before the work."""

    def __init__(self, path: str, inputs: Sequence[str] = (), *, has_json: bool = False) -> None:
        self.path, self._standard = path, sys.stdout
        if path == STANDARD and has_json:
            raise InputError("error.output_twice")
        if path != STANDARD:
            require_writable(path)
            if Path(path).resolve() in {Path(file).resolve() for file in inputs}:
                raise InputError("error.same_file").at(file=path)

    def open(self) -> AbstractContextManager[BinaryIO]:
        return (
            nullcontext(self._standard.buffer) if self.path == STANDARD else replace_file(self.path)
        )

    def alone(self) -> AbstractContextManager[object]:
        """If this is standard output, all else that is said meanwhile goes to standard error."""
        return redirect_stdout(sys.stderr) if self.path == STANDARD else nullcontext()


@contextmanager
def csv_rows(output: Output | None, columns: Sequence[str]) -> Iterator[list[dict[str, Any]]]:
    """A list for the rows. Even after Ctrl-C or a failure, those that it holds are written."""
    rows: list[dict[str, Any]] = []
    try:
        with output.alone() if output else nullcontext():
            yield rows
    finally:
        if output and rows:
            _write(output, to_csv(columns, rows))


def _write(output: Output, content: bytes) -> None:
    try:
        with output.open() as file:
            file.write(content)
    except InputError as error:  # Excel may have opened it during the work.
        target = Path(output.path)
        names = (target.with_stem(f"{target.stem}-{number}") for number in range(2, 1000))
        with replace_file(spare := next(name for name in names if not name.exists())) as file:
            file.write(content)
        raise error.with_hint("error.saved_instead", name=str(spare)) from None
