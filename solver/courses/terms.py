"""Trieur's terms, which a lesson marks as `[[term]]`.

A term is the string `GAME.term.NAME`, or `term.NAME` for every game. Its first line has the words
that stand for it, between bars, and its second the meaning.
"""

import unicodedata
from functools import cache

from solver.games.registry import GAMES
from solver.markdown.files import LANGUAGES
from solver.messages.strings import FALLBACK, solver_strings


def _spelling(word: str) -> str:
    word = unicodedata.normalize("NFC", word).casefold().replace("’", "'").replace("_", " ")
    return " ".join(word.split())


@cache
def _written(game: str, language: str) -> dict[str, list[str]]:
    """Each term's words, by its key. The game's own come last, and so prevail."""
    strings = solver_strings(language)
    return {
        key: strings[key].partition("\n")[0].split("|")
        for prefix in ("term.", f"{game}.term.")
        for key in strings
        if key.startswith(prefix)
    }


def term_names(game: str) -> list[str]:
    return sorted({key.rpartition(".")[2] for key in _written(game, FALLBACK)})


@cache
def _glossary(game: str, language: str) -> dict[str, str]:
    keys = {_spelling(key.rpartition(".")[2]): key for key in _written(game, FALLBACK)}
    for tried in (*LANGUAGES, language):
        keys |= {
            _spelling(word): key for key, words in _written(game, tried).items() for word in words
        }
    return keys


def find_term(word: str, game: str | None, language: str) -> str | None:
    """Its key. The word may be of any language or game, but those given are tried first."""
    found = (_glossary(name, language).get(_spelling(word)) for name in (game, *GAMES) if name)
    return next(filter(None, found), None)
