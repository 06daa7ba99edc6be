"""Sliding moves as letters, words or arrows, in English or French."""

import re
from collections.abc import Iterable
from itertools import groupby

from solver.formats.directions import (
    ALPHABETS,
    BY_NAME,
    is_like_a_direction,
    tokens_of,
    without_arrows,
)
from solver.formats.move_lists import MoveSyntax
from solver.formats.prose import WORD
from solver.games.sliding.rules import LETTERS, to_edges
from solver.games.tiles.board import Board
from solver.messages.errors import InputError, TrieurError

_NAME = re.compile("|".join(sorted(BY_NAME, key=len, reverse=True)))


def _parse(text: str) -> list[str] | None:
    """Each word as its direction in lower case. Letters stay as they are, in upper case."""
    found, tokens = [], tokens_of(text)
    spelt = without_arrows(tokens) if any(token.isalpha() for token in tokens) else tokens
    if spelt is None:
        return None
    for token in spelt:
        if not _NAME.sub("", token):
            found.append("".join(BY_NAME[name] for name in _NAME.findall(token)).lower())
        elif any(not token.upper().strip(alphabet) for alphabet in ALPHABETS):
            # "New", or the "on" of "move on", is a word and not a string of letters.
            is_plain = token in text and len(spelt) == len(re.findall(WORD, text))
            if len(token) > 1 and not (token.upper() in text or is_plain):
                return None
            found.append(token.upper())
        else:
            return None
    return found and ["".join(found)]


def _resembles(text: str) -> bool:
    tokens = [token for token in tokens_of(text[:1000]) if not token.isdigit()]
    alike = sum(map(is_like_a_direction, tokens))
    runs = [len(list(run)) for is_name, run in groupby(tokens, BY_NAME.__contains__) if is_name]
    return 2 * alike > len(tokens) or max(runs, default=0) > 1


SYNTAX = MoveSyntax(_parse, _resembles, "sliding.error.words")


def to_compass(board: Board, parts: Iterable[str]) -> str:
    """What `SYNTAX` has read, as N, W, S and E. The letters must all be of one alphabet."""
    text = "".join(parts)
    letters = set(text) - set(LETTERS.lower())
    readings = {
        text.translate(str.maketrans(alphabet, LETTERS)).upper(): None
        for alphabet in ALPHABETS
        if letters <= set(alphabet)
    }
    if not readings:
        raise InputError("sliding.error.alphabets", found=", ".join(sorted(letters)))
    legal = [
        moves
        for moves in readings
        if len(readings) == 1
        or not any(isinstance(edge, TrieurError) for edge in to_edges(board, moves))
    ]
    if len(legal) > 1:
        raise InputError("sliding.error.down_or_droite")
    return (legal or list(readings))[0]
