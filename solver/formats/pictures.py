"""Small boards drawn in plain text, for a terminal."""

import re

BORDER = re.compile(r"\+-+\+\s*")


def framed(lines: list[str]) -> list[str]:
    border = "+" + "-" * len(lines[0]) + "+"
    return [border, *(f"|{line}|" for line in lines), border]


def table(rows: list[list[str]]) -> list[str]:
    width = max(len(entry) for row in rows for entry in row)
    return framed([f" {' '.join(entry.rjust(width) for entry in row)} " for row in rows])
