"""JSON that is written once, however many clients it goes to."""

import json


class Encoded(str):
    """JSON that is written already."""


def encoded(value: object) -> Encoded:
    if isinstance(value, Encoded):
        return value
    return Encoded(json.dumps(value, separators=(",", ":"), allow_nan=False))
