"""Reading the arguments, and writing the help, in the spoken language."""

import argparse
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from types import ModuleType
from typing import NoReturn

from server.cli.commands import COMMANDS, GROUPS, RARE
from server.cli.language import LANGUAGES, OPTION, metavar, translations
from solver.messages.strings import spoken, t


@contextmanager
def _argparse_translated() -> Iterator[None]:
    """Stands in for the gettext functions that argparse calls, since Python has no catalogue."""
    words, names = translations("cli.argparse.", spoken()), vars(argparse)
    usual = {name: names[name] for name in ("_", "ngettext")}
    names["_"] = lambda text: words.get(text, text)
    names["ngettext"] = lambda one, many, count: names["_"](one if count == 1 else many)
    try:
        yield
    finally:
        names.update(usual)


class _CommandParser(argparse.ArgumentParser):
    def format_help(self) -> str:
        about = t("cli.lang", known=", ".join(LANGUAGES))
        self.add_argument(OPTION, metavar=metavar("LANGUAGE"), help=about)
        return super().format_help()

    def translate_metavars(self) -> None:
        for action in self._actions:
            if isinstance(action.metavar, str):
                action.metavar = metavar(action.metavar)
            elif action.metavar:
                action.metavar = tuple(map(metavar, action.metavar))
        # Left to itself, argparse would cut off as many letters as the English prefix has.
        self.usage = self.format_usage().removeprefix(t("cli.argparse.usage")).replace("%", "%%")


class _MainParser(argparse.ArgumentParser):
    def format_help(self) -> str:
        width, parts = max(map(len, COMMANDS)), [self.format_usage(), t("cli.about") + "\n"]
        for group, names in GROUPS.items():
            lines = (f"  {name:{width}}  {t(f'cli.{name}.about')}\n" for name in names)
            parts.append(t(f"cli.group.{group}") + "\n" + "".join(lines))
        more = t("cli.more", rare=", ".join(RARE), known=", ".join(LANGUAGES))
        return "\n".join([*parts, more + "\n"])


def parse_command(name: str, module: ModuleType, arguments: list[str]) -> argparse.Namespace:
    with _argparse_translated():
        parser = _CommandParser(prog=f"trieur {name}", description=t(f"cli.{name}.about"))
        parser.set_defaults(lang=spoken())
        module.add_arguments(parser)
        parser.translate_metavars()
        # Only a parser without subcommands lets options stand between the files.
        return parser.parse_intermixed_args(arguments)


def answer_without_command(arguments: list[str]) -> NoReturn:
    """Prints the help or the version, or says what is wrong."""
    with _argparse_translated():
        parser = _MainParser(prog="trieur", usage=t("cli.usage"))
        parser.add_argument("--version", action="store_true")
        parser.add_argument("command", metavar=metavar("COMMAND"), nargs="?", choices=COMMANDS)
        if not parser.parse_args(arguments).version:
            parser.error(t("cli.argparse.required") % metavar("COMMAND"))
    from importlib.metadata import version

    print(f"trieur {version('trieur')}")
    sys.exit(0)
