"""Socket.IO's packets, such that every faulty message gets exactly one answer.

The library's own class drops in silence what it cannot read, and searches every list for bytes.
"""

import json
import re
from typing import Any

from socketio import packet

from server.common.encoded_json import encoded
from solver.messages.errors import InputError, TrieurError, excerpt

MAX_MESSAGE_BYTES = 8 << 20  # The largest custom grid takes 3.5 MB.
EVENT = "event"  # The one name that the library sees, so that none of its own can be forged.

_UNASKED = -1  # The acknowledgement of an event that asked for none: only an error is sent.
_HEAD = re.compile(r"2([0-9]{1,15}(?=\[))?")


def fault(error: TrieurError) -> str:
    return f'{packet.EVENT}["fault",{encoded({"error": error.to_json()})}]'


def _read_event(text: str) -> tuple[str, Any] | TrieurError:
    if len(text) > MAX_MESSAGE_BYTES - 32:
        return InputError("error.large_message", megabytes=MAX_MESSAGE_BYTES >> 20)
    try:
        parts = json.loads(text)
    except (ValueError, RecursionError):
        parts = None
    match parts:
        case [str(name), dict(message)]:
            return name, message
    return InputError("error.malformed", found=excerpt(text))


class Packet(packet.Packet):  # type: ignore[misc]
    uses_binary_events = False

    def decode(self, text: Any) -> None:
        """An event's one argument is its name and message, or else what is wrong with it."""
        text = str(text)
        if text[:1] in ("0", "1") and text[1:2] in ("", "{"):  # Joining, and leaving.
            self.packet_type = int(text[0])
            return
        head = _HEAD.match(text)
        self.id = int(head[1]) if head and head[1] else _UNASKED
        self.data = [EVENT, _read_event(text[head.end() :] if head else "")]

    def encode(self) -> str | list[str]:
        if self.packet_type not in (packet.EVENT, packet.ACK):
            return str(super().encode())
        if self.id == _UNASKED:
            [answer] = self.data
            is_error = isinstance(answer, dict) and "error" in answer
            return f'{packet.EVENT}["fault",{encoded(answer)}]' if is_error else []
        number = "" if self.id is None else self.id
        return f"{self.packet_type}{number}[{','.join(map(encoded, self.data))}]"
