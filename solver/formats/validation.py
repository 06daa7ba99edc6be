"""Checks on the numbers that callers, sockets and forms hand in."""

import math
from collections.abc import Sequence
from typing import Any

from solver.messages.errors import InputError, excerpt

_LARGEST = 10**18


def whole(value: Any, name: str, low: int = -_LARGEST, high: int = _LARGEST) -> int:
    if isinstance(value, bool) or not hasattr(value, "__index__") or abs(value) > _LARGEST:
        raise InputError("error.whole_number", name=name, found=excerpt(value))
    if not low <= value <= high:
        raise InputError("error.range", name=name, found=int(value), low=low, high=high)
    return int(value)


def seconds(value: Any, most: float = math.inf) -> float | None:
    """A time limit, if one is given."""
    if value is None:
        return None
    if isinstance(value, bool) or not isinstance(value, int | float) or not value > 0:
        raise InputError("error.seconds", found=excerpt(value))
    return float(min(value, most, _LARGEST))


def choice(value: Any, name: str, names: Sequence[str]) -> str:
    if not isinstance(value, str) or value not in names:
        raise InputError("error.choice", name=name, found=excerpt(value), known=", ".join(names))
    return value
