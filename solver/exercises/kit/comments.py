"""A starter's comments and messages in another language.

Each of their sentences is a string under `cli.starter`, which is found by its English.
"""

import re
import textwrap

from solver.messages.strings import FALLBACK, solver_strings

_WIDTH = 100
_CLOSING = len(" */")


def _wrapped(text: str, before: str) -> str:
    """`before` is what stands on its first line. The next lines go on with the same comment."""
    if before.strip() not in ("", "#", "//", "/*", '"""'):
        return text  # It follows some code.
    indent = before.replace("/*", "  ").replace('"""', "")
    width = _WIDTH - _CLOSING
    return textwrap.fill(text, width, initial_indent=before, subsequent_indent=indent)[
        len(before) :
    ]


def translate_starter(source: str, language: str) -> str:
    if language == FALLBACK:
        return source
    english = solver_strings(FALLBACK)
    own = {
        english[key]: text
        for key, text in solver_strings(language).items()
        if key.startswith("cli.starter.")
    }
    for sentence in sorted(own, key=len, reverse=True):  # A long one may quote a short one.
        pattern = r"\s+(?://\s)?".join(map(re.escape, sentence.split()))
        for found in reversed(list(re.finditer(pattern, source))):
            start = source[: found.start()]
            text = _wrapped(own[sentence], start.rpartition("\n")[2])
            source = start + text.replace("\xa0", " ") + source[found.end() :]
    return source
