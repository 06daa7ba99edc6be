"""What people type: room codes, nicknames and titles."""

import re
import secrets
import unicodedata
from typing import Any

from solver.messages.errors import InputError, excerpt

CODE_LENGTH = 6
LONGEST_NICKNAME = 30
LONGEST_TITLE = 80

_CODE_LETTERS = "CDFGHJKLMNPQRTVWXZ34679"  # No words, and no two that look alike on a projector.
_JOINERS = "\u200c\u200d"  # Some scripts and emoji need them.
_BLANK_LOOKING = re.compile("[\u115f\u1160\u2800\u3164\ufe00-\ufe0f\u034f\u200c\u200d]")


def new_code() -> str:
    return "".join(secrets.choice(_CODE_LETTERS) for _ in range(CODE_LENGTH))


def read_code(typed: Any) -> str:
    """In any case, with any spaces or dashes. What cannot be a code matches no room."""
    return re.sub(r"[^A-Z0-9]", "", typed[:40].upper()) if isinstance(typed, str) else ""


def _read_line(typed: Any, name: str, longest: int) -> str:
    if not isinstance(typed, str):
        raise InputError("error.message", name=name)
    text = unicodedata.normalize("NFC", " ".join(typed[: 10 * longest].split()))
    if len(text) > longest:
        raise InputError(f"room.error.long_{name}", limit=longest)
    for letter in text:
        if unicodedata.category(letter) in ("Cc", "Cf", "Cs") and letter not in _JOINERS:
            raise InputError("room.error.invisible", found=excerpt(text))
    return text


def read_title(typed: Any) -> str:
    return _read_line(typed, "title", LONGEST_TITLE)


def read_nickname(typed: Any) -> str:
    nickname = _read_line(typed, "nickname", LONGEST_NICKNAME)
    if not folded(nickname):
        raise InputError("room.error.no_nickname")
    return nickname


def folded(nickname: str) -> str:
    """The same for nicknames that differ only by case, spaces, or what does not show."""
    plain = unicodedata.normalize("NFKC", nickname).casefold()
    return "".join(_BLANK_LOOKING.sub("", plain).split())


def file_stem(title: str) -> str:
    """Letters and digits only, which every file system and every header takes."""
    return "-".join(re.findall(r"[^\W_]+", title))[:60]
