"""`trieur tables`."""

import argparse
from functools import partial

from server.cli import console
from solver.messages.errors import InputError, excerpt
from solver.messages.strings import number, t
from solver.native.tables import Listed, list_tables, remove_table, tables_folder


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("names", metavar="NAME", nargs="*", help=t("cli.tables.names"))
    add("--remove", action="store_true", help=t("cli.tables.remove"))
    add("--json", action="store_true", help=t("cli.tables.json"))


def _chosen(starts: list[str]) -> list[Listed]:
    tables = list_tables()
    for start in starts:
        if not (start and any(table.name.startswith(start) for table in tables)):
            raise InputError("error.unknown_table", found=excerpt(start))
    return [table for table in tables if not starts or table.name.startswith(tuple(starts))]


def _tell(tables: list[Listed], are_removed: bool) -> None:
    if not tables:
        console.say(t("cli.tables.none", folder=tables_folder()))
        return
    width = max(len(table.name) for table in tables)
    for name, size, is_finished in tables:
        key = "cli.tables.size" if is_finished else "cli.tables.unfinished"
        console.say(f"{name:{width}}  {t(key, size=number(size / 1e6, '6.1f'))}")
    total = number(sum(table.size for table in tables) / 1e6, ".1f")
    key = "cli.tables.removed" if are_removed else "cli.tables.total"
    console.say(t(key, size=total, folder=tables_folder()))


def run(options: argparse.Namespace) -> int:
    tables = _chosen(options.names)
    for name, size, is_finished in tables:
        if options.remove:
            remove_table(name, partial(console.show_progress, t("cli.tables.waiting", name=name)))
        if options.json:
            console.say_json({"name": name, "bytes": size, "finished": is_finished})
    if not options.json:
        _tell(tables, options.remove)
    return console.SUCCESS
