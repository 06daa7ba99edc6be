"""What a command is given to work on: files, standard input, or a seeded puzzle."""

import argparse
import glob
import os
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from server.cli import console
from server.cli.settings import (
    add_settings,
    named_settings,
    read_settings,
    settings_title,
    usage_of_settings,
)
from solver.api import load_as
from solver.core.game import AnyGame
from solver.formats.limits import COMMAND_LINE
from solver.formats.text import whole_number
from solver.messages.errors import InputError
from solver.messages.strings import t


class Source(NamedTuple):
    name: str
    get_puzzle: Callable[[], Any]
    path: str | None = None  # of the file that it comes from


def expand_wildcards(words: list[str]) -> list[str]:
    """Windows shells leave that to the program."""

    def matches(word: str) -> list[str]:
        is_pattern = "*" in word and not os.path.lexists(word)
        return (is_pattern and sorted(glob.glob(word))) or [word]  # noqa: PTH207

    return [path for word in words for path in matches(word)]


@contextmanager
def paths_of(names: list[str]) -> Iterator[dict[str, str]]:
    """Where each file can be read. Standard input is copied, so that any process can read it."""
    paths = {name: name for name in names}
    if names.count(console.STANDARD) > 1:
        raise InputError("error.input_twice")
    if console.STANDARD not in paths:
        yield paths
        return
    with tempfile.TemporaryDirectory(prefix="trieur-") as folder:
        with (copy := Path(folder, "input")).open("wb") as output:
            shutil.copyfileobj(sys.stdin.buffer, output)
        yield paths | {console.STANDARD: str(copy)}


def add_puzzle_arguments(parser: argparse.ArgumentParser, **of_game: Any) -> None:
    console.add_game(parser, **of_game)
    parser.add_argument(
        "inputs", metavar="FILE", nargs="*", help=t("cli.inputs", usage=usage_of_settings())
    )
    add_settings(parser)


@contextmanager
def puzzle_sources(game: AnyGame, options: argparse.Namespace) -> Iterator[list[Source]]:
    words, named = expand_wildcards(options.inputs), named_settings(options)
    if not words or (
        whole_number(words[0]) is not None and not all(Path(word).exists() for word in words)
    ):
        title = settings_title(game, words, named)
        yield [
            Source(title, lambda: game.generate(read_settings(game, words, named), COMMAND_LINE))
        ]
        return
    game.require_variant(named)

    def read(name: str, path: str) -> Any:
        return load_as(name, path, game.name, named)._position

    with paths_of(words) as paths:
        yield [Source(name, partial(read, name, paths[name]), paths[name]) for name in words]
