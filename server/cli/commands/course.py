"""`trieur course`."""

import argparse
import shlex
from pathlib import Path

from server.cli import console
from server.cli.course_check import checked_library
from solver.courses.writing import copy_ours, write_example
from solver.games.registry import GAMES
from solver.messages.strings import t


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", metavar="FOLDER", type=Path, help=t("cli.course.folder"))
    about = t("cli.course.copy", games=", ".join(GAMES))
    parser.add_argument("--copy", metavar="GAME", help=about)


def _is_new(folder: Path) -> bool:
    """A folder that has only `.git` or the like counts as empty."""
    return not folder.exists() or (folder.is_dir() and not any(folder.glob("[!.]*")))


def _check(folder: Path, language: str) -> int:
    library, mistakes = checked_library(folder)
    for mistake in mistakes:
        unplaced = mistake.as_input_error()
        unplaced.file = unplaced.line = None
        console.say(f"{mistake.file}:{mistake.line or 1}: {unplaced.text(language)}")
    summary = "cli.course.mistakes" if mistakes else "cli.course.sound"
    console.say(t(summary, count=len(mistakes), files=len(library.course.entries)))
    return console.UNSOLVED if mistakes else console.SUCCESS


def run(options: argparse.Namespace) -> int:
    if options.copy is not None:
        copy_ours(options.copy, options.folder)
    elif _is_new(options.folder):
        write_example(options.folder, options.lang)
    else:
        return _check(options.folder, options.lang)
    word = shlex.quote(str(options.folder))
    console.say(t("cli.course.written", folder=options.folder, word=word))
    return console.SUCCESS
