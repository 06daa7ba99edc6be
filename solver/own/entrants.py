"""A user's algorithm as the command line names it: `[NAME=]FILE.py` or `[NAME=]COMMAND`."""

import re
from collections.abc import Iterable
from dataclasses import replace
from itertools import count
from pathlib import Path

from solver.core.game import AnyGame
from solver.own.program import Program
from solver.own.python import PythonFile

Entrant = PythonFile | Program

_NAMED = re.compile(r"(\w[\w.+*'’ -]*?)=(.+)", re.DOTALL)


def is_python_file(word: object) -> bool:
    return isinstance(word, str) and word.lower().endswith(".py")


def read_python_file(word: str) -> PythonFile:
    named = None if Path(word).exists() else _NAMED.fullmatch(word)
    return PythonFile.read(*(named.groups() if named else (word, word)))


def read_program(command: str, game: AnyGame) -> Program:
    named = _NAMED.fullmatch(command)
    if named and not re.search(r"\s", named[1]):  # In `java -Dx=1 Main`, nothing is a name.
        return Program.read(named[1], named[2], game)
    return Program.read(None, command, game)


def by_name(entrants: Iterable[Entrant], taken: Iterable[str]) -> dict[str, Entrant]:
    """Those that share a name are numbered, so that no rows are merged."""
    names, found = set(taken), {}
    for entrant in entrants:
        numbered = (f"{entrant.name} ({rank})" for rank in count(2))
        name = entrant.name
        while name in names:
            name = next(numbered)
        names.add(name)
        found[name] = replace(entrant, name=name)
    return found
