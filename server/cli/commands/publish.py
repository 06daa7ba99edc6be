"""`trieur publish`."""

import argparse
import os
from collections.abc import Iterator
from datetime import date, timedelta
from pathlib import Path

from server.cli import console
from server.cli.course_check import checked_library
from server.cli.parallel.cores import on_cores
from server.computing.files import worker_files
from server.site.contents import assemble
from server.site.known_puzzles import DAYS_AFTER, Group, known_groups
from server.site.recording import Recorded, record
from server.site.writing import require_free, write_site
from solver.courses.library import Library
from solver.games.registry import GAMES
from solver.messages.errors import InputError, TrieurError
from solver.messages.strings import t

_MOST_CORES = 4  # Each loads the solvers for itself, so more gain little.


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("folder", metavar="FOLDER", type=Path, help=t("cli.publish.folder"))
    add("--course", metavar="FOLDER", type=Path, help=t("cli.publish.course"))
    add("--numpy-wheel", metavar="FILE", type=Path, help=t("cli.publish.numpy_wheel"))


def _sound_library(course: Path | None) -> Library:
    library, mistakes = checked_library(course)
    if mistakes:
        for mistake in mistakes:
            console.complain(mistake)
        raise InputError("publish.error.mistakes", count=len(mistakes))
    return library


def _recorded(groups: list[Group]) -> Iterator[tuple[str, Recorded]]:
    with on_cores(min(os.cpu_count() or 1, _MOST_CORES)) as parallel_map:
        for done, found in enumerate(parallel_map(record, groups)):
            if isinstance(found, TrieurError):
                raise found
            console.show_progress(t("cli.publish.recording", done=done + 1, count=len(groups)))
            yield groups[done].game, found


def run(options: argparse.Namespace) -> int:
    folder, today = options.folder, date.today()
    require_free(folder, options.course)
    library = _sound_library(options.course)
    console.show_progress(t("cli.publish.fetching"))
    in_page = [exercise for exercise in library.taught_exercises() if not exercise.run]
    python = worker_files(options.numpy_wheel, in_page)
    lessons = library.lessons()
    groups = [group for game in GAMES.values() for group in known_groups(game, lessons, today)]
    site = assemble(library, python, list(_recorded(groups)))
    for kept in write_site(site, folder):
        console.inform(t("cli.publish.kept", folder=kept))
    last = (today + timedelta(DAYS_AFTER)).isoformat()
    console.say(t("cli.publish.written", folder=folder, megabytes=round(site.size / 1e6), day=last))
    return console.SUCCESS
