"""The four directions as people name them, in English, French or arrows."""

import re
from difflib import get_close_matches

from solver.formats.prose import WORD

_NAMES = {
    "N": ("↑", "up", "north", "nord", "haut"),
    "W": ("←", "left", "west", "ouest", "gauche"),
    "S": ("↓", "down", "south", "sud", "bas"),
    "E": ("→", "right", "east", "est", "droite"),
}
ARROWS = {letter: names[0] for letter, names in _NAMES.items()}
ARROW_WORDS = {ord(names[0]): names[1] for names in _NAMES.values()}  # for `str.translate`
BY_NAME = {name: letter for letter, names in _NAMES.items() for name in names}
# In each, the letters for N, W, S and E. D is down in one, and droite in another.
ALPHABETS = ("NWSE", "NOSE", "ULDR", "HGBD")

_TOKEN = re.compile(rf"[↑←↓→]|\d+|{WORD}")
_NUMBERING = re.compile(r"^\s*(\d+[.):]|solution\s*→)\s", re.IGNORECASE)
_FILLER = re.compile(
    r"solution|moves?|mouvements?|coups?|path|chemin|go|then|puis|and|et|direction|robot|none"
    r"|blank|vide|deque|list|just|some"
)


def tokens_of(text: str) -> list[str]:
    """Its words, numbers and arrows in lower case, less any that only join moves together."""
    found = _TOKEN.findall(_NUMBERING.sub("", text).lower())
    return [token for token in found if not _FILLER.fullmatch(token)]


def without_arrows(tokens: list[str]) -> list[str] | None:
    """Among spelt moves, → only separates them, and another arrow must repeat a word beside it."""
    for rank, token in enumerate(tokens):
        if token in ("↑", "←", "↓"):
            way = "NWSE".index(BY_NAME[token])
            spellings = {*_NAMES[BY_NAME[token]][1:], *(each[way].lower() for each in ALPHABETS)}
            if not spellings.intersection(tokens[max(rank - 1, 0) : rank + 2]):
                return None
    return [token for token in tokens if token not in ARROWS.values()]


def is_like_a_direction(token: str) -> bool:
    """A misspelt one counts, since it must not pass for a title."""
    if len(token) < 12 and get_close_matches(token, BY_NAME, 1, 0.75):
        return True
    letters = token.upper()
    return any(sum(map(letters.count, alphabet)) > 0.7 * len(token) for alphabet in ALPHABETS)
