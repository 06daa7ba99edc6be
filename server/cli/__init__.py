"""The `trieur` command. Each subcommand is a module with `add_arguments` and `run`."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib.metadata import version

from server.cli.commands import algorithms, bench, check, generate, serve, solve
from server.cli.console import BAD_INPUT, complain
from solver.messages.errors import TrieurError

_COMMANDS = {
    "serve": serve,
    "solve": solve,
    "check": check,
    "generate": generate,
    "algorithms": algorithms,
    "bench": bench,
}
_INTERRUPTED = 130


def _parse(arguments: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="trieur", description="A playground for grid puzzles.")
    parser.add_argument("--version", action="version", version=f"trieur {version('trieur')}")
    choices = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, module in _COMMANDS.items():
        command = choices.add_parser(name, help=module.__doc__, description=module.__doc__)
        command.set_defaults(run=module.run)
        module.add_arguments(command)
    if arguments and arguments[0] in _COMMANDS:
        # Only a parser without subcommands lets options stand between the files.
        return choices.choices[arguments[0]].parse_intermixed_args(arguments[1:])
    return parser.parse_args(arguments)


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # A console's code page may lack “ or ×.
    options = _parse(list(sys.argv[1:] if arguments is None else arguments))
    try:
        status: int = options.run(options)
        sys.stdout.flush()
    except TrieurError as error:
        complain(error)
        return BAD_INPUT
    except MemoryError:
        complain(TrieurError("error.out_of_memory"))
        return 1
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        # Python flushes again on exit, and would complain again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    return status
