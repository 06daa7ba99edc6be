"""Rate limits, as token buckets."""

import math
from collections.abc import Hashable
from time import monotonic

from server.common.errors import RateLimitError

_MOST_KEYS = 10_000


class RateLimit:
    """Allows each key `burst` attempts at once, then one more every `seconds`."""

    def __init__(self, burst: int, seconds: float, error_key: str) -> None:
        self._burst, self._seconds, self._error_key = burst, seconds, error_key
        self._full_at: dict[Hashable, float] = {}  # when each bucket will have refilled

    def spend(self, key: Hashable = None) -> None:
        now = monotonic()
        full_at = max(self._full_at.get(key, now), now) + self._seconds
        if (wait := full_at - now - self._burst * self._seconds) > 1e-6:
            raise RateLimitError(self._error_key, seconds=math.ceil(wait))
        if len(self._full_at) >= _MOST_KEYS:
            self._full_at = {key: time for key, time in self._full_at.items() if time > now}
        self._full_at[key] = full_at

    def refund(self, key: Hashable = None) -> None:
        """For an attempt that turned out not to count."""
        if key in self._full_at:
            self._full_at[key] -= self._seconds
