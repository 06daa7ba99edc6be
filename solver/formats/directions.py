"""The four directions as people name them, in English, French or arrows."""

import re

_NAMES = {
    "N": ("↑", "up", "north", "nord", "haut", "upward", "upwards"),
    "W": ("←", "left", "west", "ouest", "gauche", "leftward", "leftwards"),
    "S": ("↓", "down", "south", "sud", "bas", "downward", "downwards"),
    "E": ("→", "right", "east", "est", "droite", "rightward", "rightwards"),
}
ARROWS = {letter: names[0] for letter, names in _NAMES.items()}
BY_NAME = {name: letter for letter, names in _NAMES.items() for name in names}
# In each, the letters for N, W, S and E. D is down in one, and droite in another.
ALPHABETS = ("NWSE", "NOSE", "ULDR", "HGBD")

_ARROW = re.compile("[↑←↓]")


def without_arrows(text: str) -> str | None:
    """Among spelt moves, → only separates them, and another arrow must repeat a word near it."""
    for arrow in _ARROW.finditer(text):
        letter = BY_NAME[arrow[0]]
        initials = (alphabet["NWSE".index(letter)].lower() for alphabet in ALPHABETS)
        near = re.findall(r"[a-z]+", text[max(0, arrow.start() - 20) : arrow.end() + 20].lower())
        if {*_NAMES[letter], *initials}.isdisjoint(near):
            return None
    return re.sub("[↑←↓→]", " ", text)
