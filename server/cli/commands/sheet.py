"""`trieur sheet`."""

import argparse
import os
from pathlib import Path

from server.cli import console
from server.cli.inputs import add_puzzle_arguments, puzzle_sources
from server.cli.settings import named_settings
from server.cli.sheets import make_sheets
from solver.core.game import AnyGame, Json
from solver.formats.writing import replace_file, require_writable
from solver.games.registry import GAMES
from solver.messages.errors import InputError
from solver.messages.strings import number, t


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_puzzle_arguments(parser, nargs="?", default=next(iter(GAMES)))
    add = parser.add_argument
    add("--algorithm", metavar="NAME", help=t("cli.sheet.algorithm"))
    add("--questions", action="store_true", help=t("cli.sheet.questions"))
    add("--variants", metavar="N", type=int, default=1, help=t("cli.sheet.variants"))
    add("--output", metavar="FILE", type=Path, help=t("cli.sheet.output"))
    add("--force", action="store_true", help=t("cli.sheet.force"))


def _given_puzzle(game: AnyGame, options: argparse.Namespace) -> Json | None:
    """That which `solve` would take. None if its size is left to the task."""
    named = named_settings(options).keys()
    needed = set(list(game.settings)[: game.required_settings]) - {"seed"}
    if not options.inputs and not (needed <= named and named - {"seed", *game.choices}):
        return None
    with puzzle_sources(game, options) as sources:
        if len(sources) > 1:
            raise InputError("cli.sheet.one_puzzle", count=len(sources))
        puzzle = sources[0].get_puzzle()
    settings = game.settings_of(puzzle)
    return {"settings": settings} if settings else {"data": game.to_json(puzzle)}


def _free_paths(worksheet: Path, *, replaces: bool) -> dict[str, Path]:
    if worksheet.suffix.lower() not in (".html", ".htm"):
        raise InputError("cli.sheet.not_html").at(file=str(worksheet))
    paths = {"worksheet": worksheet, "key": worksheet.with_stem(f"{worksheet.stem}-key")}
    for path in paths.values():
        if os.path.lexists(path) and not replaces:
            raise InputError("cli.sheet.exists").at(file=str(path))
        require_writable(path)
    return paths


def _show_progress(share: float) -> None:
    console.show_progress(t("cli.sheet.progress", share=number(share, ".0%")))


def run(options: argparse.Namespace) -> int:
    game = GAMES[options.game]
    paths = options.output and _free_paths(options.output, replaces=options.force)
    puzzle, changes = _given_puzzle(game, options), named_settings(options)
    request = {
        "game": game.name,
        "algorithm": options.algorithm and game.algorithm(options.algorithm).name,
        "questions": options.questions,
        "variants": options.variants,
        "puzzle": puzzle,
        "changes": changes,
    }
    sheets = make_sheets(request, options.lang, _show_progress)
    if "problem" in sheets:
        console.complain(sheets["problem"])
        return console.BAD_INPUT
    paths = paths or _free_paths(Path(f"{sheets['stem']}.html"), replaces=options.force)
    with replace_file(paths["worksheet"]) as worksheet, replace_file(paths["key"]) as key:
        worksheet.write(sheets["worksheet"].encode())
        key.write(sheets["key"].encode())

    console.say(f"{sheets['title']}\n{sheets['about']}".strip())
    console.say(t("cli.sheet.written", **paths))
    if not options.algorithm:
        console.say(t("cli.sheet.others", known=sheets["known"]))
    return console.SUCCESS
