"""What each way of running in parallel offers."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

# Like `map`, in order. An item that keeps killing its worker gives an error in place of a result.
ParallelMap = Callable[[Callable[[Any], Any], Iterable[Any]], Iterator[Any]]
