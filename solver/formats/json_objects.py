"""Finding a JSON object at the top of a file."""

import re
from typing import Any

from solver.formats.text import Line, TextFile

OBJECT_START = re.compile(r"""\{\s*(["'}]|$)""")  # and not a list in C, such as {{1, 2}, {3, 0}}


def read_object(file: TextFile) -> tuple[dict[str, Any], Line | None] | None:
    """The object and any line above it; None, with nothing read, if the file starts otherwise."""
    head = file.peek(8192)
    starts = [found.start() for found in re.finditer(r"(?m)^.*?[^\s,;]", head)][:2]
    for start in starts:
        if OBJECT_START.match(head[start:].lstrip()):
            title = Line(file.line + head.count("\n", 0, starts[0]), head[:start].strip())
            file.skip(head[: head.index("{", start)])
            return file.read_json(), title if title.text else None
    return None


def require_end(file: TextFile) -> None:
    if (rest := file.peek_line()).strip() == "```":  # the end of a block of code
        file.skip(rest)
    if rest := file.peek_line():
        raise Line(file.line, rest).error("error.after_json")
