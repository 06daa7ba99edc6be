"""`trieur kit`."""

import argparse
from pathlib import Path

from server.cli import console
from solver.exercises.finding import find_exercise
from solver.exercises.kit.contents import make_kit, write_kit
from solver.exercises.kit.recipes import LANGUAGES
from solver.messages.strings import t

OWN_LANG_VALUES = LANGUAGES  # With these, `--lang` is short for `--language`.


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("exercise", metavar="EXERCISE", help=t("cli.exercise"))
    add("folder", metavar="FOLDER", type=Path, help=t("cli.kit.folder"))
    add("--language", choices=LANGUAGES, help=t("cli.kit.language"))


def run(options: argparse.Namespace) -> int:
    kit = make_kit(find_exercise(options.exercise), options.language)
    write_kit(kit, options.folder)
    console.say(t("exercise.kit.written", folder=options.folder, source=kit.source))
    if kit.has_own_commands:
        console.say(t("exercise.kit.own_copy", file=options.folder / "exercise.md"))
    if kit.dropped:
        console.say(t("exercise.kit.dropped", kinds=", ".join(kit.dropped)))
    return console.SUCCESS
