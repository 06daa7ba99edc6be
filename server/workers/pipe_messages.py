"""Messages between the server and its own workers: a length, then a pickle."""

import pickle
from typing import IO, Any

_HEADER = 8


def send(pipe: IO[bytes], message: object) -> None:
    body = pickle.dumps(message, pickle.HIGHEST_PROTOCOL)
    pipe.write(len(body).to_bytes(_HEADER, "little") + body)
    pipe.flush()


def _read_exactly(pipe: IO[bytes], size: int) -> bytes:
    data = pipe.read(size)
    if len(data) < size:
        raise EOFError
    return data


def receive(pipe: IO[bytes]) -> Any:
    """Raises EOFError once the other side has gone."""
    return pickle.loads(_read_exactly(pipe, int.from_bytes(_read_exactly(pipe, _HEADER), "little")))
