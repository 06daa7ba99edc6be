"""The key of whoever started the server. It is kept in the data folder, so its link lasts."""

import os
import re
import secrets
from pathlib import Path

from solver.messages.errors import InputError

FILE_NAME = "host-key"


def _private(path: str, flags: int) -> int:
    return os.open(path, flags, 0o600)


class HostKey:
    def __init__(self, folder: Path) -> None:
        path = folder / FILE_NAME
        try:
            found = path.read_text("ascii", "replace").strip() if path.exists() else ""
            self.text = (
                found if re.fullmatch(r"[\w-]{20,100}", found) else secrets.token_urlsafe(24)
            )
            if self.text != found:
                with open(path, "w", encoding="ascii", opener=_private) as file:
                    file.write(f"{self.text}\n")
        except OSError as error:
            raise InputError("error.unwritable", reason=error.strerror).at(file=str(path)) from None

    def matches(self, given: object) -> bool:
        return secrets.compare_digest(str(given).encode("ascii", "replace"), self.text.encode())
