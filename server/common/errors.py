"""The server's own reasons to refuse, and what a client is told of any failure."""

import traceback

from solver.messages.errors import InputError, TrieurError


class DeniedError(InputError):
    """The key or the token does not allow it."""


class RateLimitError(InputError):
    """Too many attempts in too short a time."""


def as_user_error(error: Exception) -> TrieurError:
    """A bug is logged in full, and costs the client that met it one message."""
    if isinstance(error, TrieurError):
        return error
    traceback.print_exception(error)
    return TrieurError("error.internal", reason=type(error).__name__)
