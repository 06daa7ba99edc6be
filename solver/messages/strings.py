"""Locale files: reading them, and filling them in.

A string names its values in braces: `{count}`, or `{count|step|steps}` to agree with a number.
A language with more forms names them between those two: `{count|krok|few=kroki|kroków}`.

What programs read is always `english`. What the command line tells people comes from `t`.
"""

import json
import re
from collections import ChainMap
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any, Self

FALLBACK = "en"
_ROOTS = [Path(__file__).parent.parent]
_PLACEHOLDER = re.compile(r"\{(\w+)(?:\|([^|}]*)\|([^}]*))?\}")
_spoken = [FALLBACK]


class Translatable(str):
    """English text that a message in another language can quote in that language.

    JSON and CSV take it as it is. `wording` must survive pickling, to come back from a worker.
    """

    wording: Callable[[str], str]

    def __new__(cls, wording: Callable[[str], str]) -> Self:
        text = super().__new__(cls, wording(FALLBACK))
        text.wording = wording
        return text

    def __reduce__(self) -> tuple[Any, ...]:
        return Translatable, (self.wording,)


def translated(value: object, language: str | None = None) -> str:
    """By default, in the spoken language."""
    return value.wording(language or spoken()) if isinstance(value, Translatable) else str(value)


def _flatten(tree: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for name, value in tree.items():
        if isinstance(value, dict):
            yield from _flatten(value, f"{prefix}{name}.")
        else:
            yield prefix + name, "\n".join(value) if isinstance(value, list) else value


@cache
def read_strings(root: Path, language: str) -> dict[str, str]:
    """Every string under `root`, by dotted key. A list of lines reads as one string."""
    strings: dict[str, str] = {}
    for file in sorted(root.glob(f"**/locales/{language}.json")):
        strings.update(_flatten(json.loads(file.read_text(encoding="utf-8"))))
    return strings


def add_strings(root: Path) -> None:
    """For a package that uses this one, and raises errors of its own."""
    _ROOTS.append(root)


def solver_strings(language: str) -> Mapping[str, str]:
    return ChainMap(*(read_strings(root, language) for root in _ROOTS))


def find_string(language: str, key: str) -> str | None:
    """Reads no more folders than it must, so that `trieur --help` stays quick."""
    found = (read_strings(root, language).get(key) for root in reversed(_ROOTS))
    return next((text for text in found if text is not None), None)


def _convention(language: str, name: str) -> str:
    key, here = f"number.{name}", Path(__file__).parent
    return read_strings(here, language).get(key) or read_strings(here, FALLBACK)[key]


def number(value: float, form: str = ",", language: str | None = None) -> str:
    """`format(value, form)`, with the language's separators. By default, the spoken one's."""
    names = {",": "thousands", ".": "point", "%": "percent"}
    marks = {ord(mark): _convention(language or spoken(), name) for mark, name in names.items()}
    return format(value, form).translate(marks)


def fill_in(text: str, values: Mapping[str, object], language: str = FALLBACK) -> str:
    def fill(match: re.Match[str]) -> str:
        name, singular, plural = match.groups()
        value = values[name]
        if singular is not None:
            is_singular = value in [*map(int, _convention(language, "singular").split())]
            return singular if is_singular else plural.rpartition("|")[2]
        if isinstance(value, int) and abs(value) > 9999:
            return number(value, ",", language)
        if isinstance(value, float):
            return number(value, "", language)
        return translated(value, language)

    return _PLACEHOLDER.sub(fill, text)


def in_language(language: str, key: str, values: Mapping[str, object]) -> str:
    for tried in (language, FALLBACK):
        if (text := find_string(tried, key)) is not None:
            return fill_in(text, values, tried)
    raise KeyError(key)


def english(key: str, values: Mapping[str, object]) -> str:
    return in_language(FALLBACK, key, values)


def spoken() -> str:
    """The language of the command that this process runs; English in a library or a server."""
    return _spoken[-1]


@contextmanager
def speaking(language: str) -> Iterator[None]:
    _spoken.append(language)
    try:
        yield
    finally:
        _spoken.pop()


def t(key: str, /, **values: object) -> str:
    """A string in the spoken language."""
    return in_language(spoken(), key, values)
