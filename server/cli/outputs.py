"""Where a command writes its results: a file, or standard output for `-`."""

import argparse
import sys
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext, redirect_stdout
from itertools import count
from pathlib import Path
from typing import Any, BinaryIO

from server.cli.console import STANDARD, complain
from solver.formats.spreadsheet import to_csv
from solver.formats.writing import replace_file, require_writable
from solver.messages.errors import InputError
from solver.messages.strings import t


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

    def spare_path(self) -> Path:
        target = Path(self.path)
        names = (target.with_stem(f"{target.stem}-{number}") for number in count(2))
        return next(name for name in names if not name.exists())

    def write(self, content: bytes) -> None:
        try:
            with self.open() as file:
                file.write(content)
        except InputError as error:  # Excel may have opened it during the work.
            with replace_file(spare := self.spare_path()) as file:
                file.write(content)
            raise error.with_hint("error.saved_instead", name=str(spare)) from None


def add_csv_options(parser: argparse.ArgumentParser, about: str) -> None:
    parser.add_argument("--csv", metavar="FILE", help=about)
    parser.add_argument("--semicolons", action="store_true", help=t("cli.semicolons"))


@contextmanager
def csv_rows(
    output: Output | None, columns: Sequence[str], *, semicolons: bool
) -> Iterator[list[dict[str, Any]]]:
    """A list for the rows. After Ctrl-C or a failure they are kept, beside any earlier file."""
    rows: list[dict[str, Any]] = []
    try:
        with output.alone() if output else nullcontext():
            yield rows
    except BaseException:
        if output and rows and output.path != STANDARD and Path(output.path).is_file():
            output = Output(str(output.spare_path()))
            complain(t("cli.stopped", file=output.path))
        raise
    finally:
        if output and rows:
            output.write(to_csv(columns, rows, semicolons=semicolons))
