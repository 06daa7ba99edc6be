"""The `trieur` command."""

import atexit
import codecs
import gc
import io
import os
import sys
from collections.abc import Sequence
from contextlib import ExitStack
from importlib import import_module

from server.cli.commands import COMMANDS
from server.cli.language import locale_language, named_language, take_language
from server.cli.parsing import answer_without_command, parse_command
from solver.messages.errors import OutOfMemoryError, TrieurError
from solver.messages.strings import speaking

_INTERRUPTED = 130
_PLAINER = "trieur_plainer"
_PLAIN_SIGNS = str.maketrans("\u202f\xa0“”«»’×", '  """"\'x') | {ord("œ"): "oe", ord("…"): "..."}


def _plainer(error: UnicodeError) -> tuple[str, int]:
    """Writes what a console's code page lacks with plainer signs, and letters without accents."""
    from unicodedata import combining, normalize

    assert isinstance(error, UnicodeEncodeError)
    text = normalize("NFD", error.object[error.start : error.end].translate(_PLAIN_SIGNS))
    letters = "".join(letter for letter in text if not combining(letter))
    return letters.encode("ascii", "replace").decode(), error.end


codecs.register_error(_PLAINER, _plainer)


def _run(arguments: list[str], stack: ExitStack) -> int:
    """Only the chosen command is imported. `stack` keeps its language until errors are told."""
    words = take_language(arguments)[1]
    is_command = bool(words) and words[0] in COMMANDS
    module = import_module(f"server.cli.commands.{words[0]}") if is_command else None
    named, words = take_language(arguments, getattr(module, "OWN_LANG_VALUES", ()))
    if named:
        stack.enter_context(speaking(named_language(named)))
    if not module:
        answer_without_command(words)
    words.remove(name := module.__name__.rpartition(".")[2])
    status: int = module.run(parse_command(name, module, words))
    sys.stdout.flush()
    return status


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_PLAINER)
    # Nothing here multiplies matrices, and the threads for it are slow to start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    atexit.register(gc.freeze)  # Collecting Numba's objects would delay the exit by 0.2 s.
    with speaking(locale_language()), ExitStack() as stack:
        try:
            return _run(list(sys.argv[1:] if arguments is None else arguments), stack)
        except (TrieurError, MemoryError) as error:
            from server.cli.console import BAD_INPUT, UNSOLVED, complain

            is_input = isinstance(error, TrieurError)
            complain(error if is_input else OutOfMemoryError("error.out_of_memory"))
            return BAD_INPUT if is_input else UNSOLVED
        except KeyboardInterrupt:
            return _INTERRUPTED
        except BrokenPipeError:
            # Python flushes again on exit, and would complain again.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return 1
