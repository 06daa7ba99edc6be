"""An answer's text as lines, each of which holds a whole list or one field of an object."""

import re
from collections.abc import Iterable, Iterator

from solver.formats.json_objects import OBJECT_START
from solver.formats.limits import MAX_ANSWER_LINES
from solver.formats.text import SEPARATORS, TERMINAL_CODE, Line
from solver.messages.errors import InputError

_LINE = re.compile(r"[^\n]+")
_NEXT_FIELD = re.compile(r""",\s?(?=["']\w{1,40}["']:)""")
_GOES_ON = ("[", ",", "]", ")")


def _numbered(text: str, number: int) -> Iterator[Line]:
    end = 0
    for rank, found in enumerate(_LINE.finditer(text)):
        if rank == MAX_ANSWER_LINES:
            raise InputError("error.many_lines", limit=MAX_ANSWER_LINES)
        number, end, line = number + found.start() - end, found.end(), found[0]
        if line.strip(SEPARATORS):
            parts = _NEXT_FIELD.split(line) if OBJECT_START.match(line.lstrip()) else [line]
            yield from (Line(number, part) for part in parts)


def _with_whole_lists(lines: Iterable[Line]) -> Iterator[Line]:
    held, depth = list[Line](), 0
    for line in lines:
        opened = line.text.count("[") - line.text.count("]")
        if not held and (opened <= 0 or not line.text.rstrip().endswith(_GOES_ON)):
            yield line
            continue
        held.append(line)
        if (depth := depth + opened) <= 0:
            yield Line(held[0].number, " ".join(part.text.strip() for part in held))
            held, depth = [], 0
    yield from held


def answer_lines(text: str, first_number: int = 1) -> list[Line]:
    plain = TERMINAL_CODE.sub("", text).replace("\xa0", " ")  # French puts one before a colon.
    return list(_with_whole_lists(_numbered(plain, first_number)))
