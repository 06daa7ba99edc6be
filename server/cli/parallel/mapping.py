"""What each way of running in parallel offers."""

import logging
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any

from solver.messages.strings import speaking, spoken

# Like `map`, in order. An item that keeps killing its worker gives an error in place of a result.
ParallelMap = Callable[[Callable[[Any], Any], Iterable[Any]], Iterator[Any]]


def _call_speaking(language: str, function: Callable[[Any], Any], item: Any) -> Any:
    logging.getLogger("solver").setLevel(logging.WARNING)  # A worker starts out silent.
    with speaking(language):
        return function(item)


def in_spoken_language(function: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """The function, for another process, whose warnings must be in this command's language."""
    return partial(_call_speaking, spoken(), function)
