"""Sorting a text's lines into moves, boards, counts, claims and chatter, in one pass."""

import re
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise

from solver.core.reader.spelling import Shown, Spelling
from solver.formats.move_lists import Doubt, Phrase, phrase_in
from solver.formats.statements import Claim, Count, claim_in, is_our_summary, stated_count
from solver.formats.text import Line

_EMPTY_LIST = re.compile(
    r"\W{0,9}(?:(?:sol|mov|mouv|coup|path|chemin|swap|action)[\w ]{0,30}\W{1,4})?(?:\[ ?\]|\(\))\W*"
    r"|\W{0,9}(?:moves|coups)[\w ]{0,20}: ?(?:none|aucun)?\W*",
    re.IGNORECASE,
)
_DIGIT, _SIGN = re.compile(r"\d"), re.compile(r"[\w↑←↓→\[(]")
_FIGURES, _LONGEST_SHAPE = re.compile(r"\d+"), 200
_DRAWN_ARROW = re.compile(r"[\s|\\/]*[vV]+[\s|\\/]*")
_ELLIPSIS = re.compile(r"\W{0,9}(?:\.\.\.|…)")


@dataclass
class Evidence:
    """Each table is by the rank of the line in `lines`."""

    lines: list[Line]
    boards: list[Shown]
    phrases: dict[int, Phrase] = field(default_factory=dict)
    counts: dict[int, Count] = field(default_factory=dict)
    claims: dict[int, Claim] = field(default_factory=dict)
    doubts: dict[int, Doubt] = field(default_factory=dict)
    empty_lists: list[int] = field(default_factory=list)

    @property
    def is_chatter(self) -> bool:
        has_moves = any(not phrase.is_weak for phrase in self.phrases.values())
        return not (has_moves or self.claims or self.empty_lists)

    def doubt_near(self, first: int, last: int, *kinds: Doubt) -> Line | None:
        near = (rank for rank in range(first - 1, last + 2) if self.doubts.get(rank) in kinds)
        return next((self.lines[rank] for rank in near), None)


def _is_lone_number(texts: list[str], rank: int) -> bool:
    """On the first line, above anything but another, it counts the moves."""
    is_number = [text.strip().isdecimal() and len(text) < 19 for text in texts[:2]]
    return rank == 0 and is_number == [True, False]


def _without_separators(texts: list[str], boards: list[Shown]) -> None:
    """The same arrow, again and again beside the boards, only leads from one to the next."""
    for board, following in pairwise(boards):
        for rank in range(board.last + 1, following.first):
            texts[rank] = "" if _DRAWN_ARROW.fullmatch(texts[rank]) else texts[rank]
    arrows = {arrow for text in texts for arrow in "↑←↓→" if arrow in text}
    if boards[1:] and arrows in ({"↓"}, {"→"}):
        for rank in range(max(0, boards[0].first - 1), min(len(texts), boards[-1].last + 2)):
            if sum(map(texts[rank].count, arrows)) == 1:
                texts[rank] = texts[rank].replace(min(arrows), " ")


def gather(lines: list[Line], spelling: Spelling) -> Evidence:
    boards, texts = spelling.boards(lines)
    _without_separators(texts, boards)
    evidence = Evidence(lines, boards)

    @lru_cache(4096)  # Logs and lists of moves repeat their lines.
    def read(text: str) -> tuple[Claim | None, Count | None, Phrase | Doubt | None]:
        count, rest = stated_count(text) if _DIGIT.search(text) else (None, text)
        claim = claim_in(text)
        return (
            claim,
            count,
            None if claim or is_our_summary(text) else phrase_in(rest, spelling.find),
        )

    for rank, text in enumerate(texts):
        if _ELLIPSIS.match(text):
            evidence.doubts[rank] = Doubt.ELLIPSIS
        if not _SIGN.search(text):
            continue
        if _is_lone_number(texts, rank):
            evidence.counts[rank] = Count(int(text), "number")
            continue
        shape, figures = _FIGURES.subn("1", text[:_LONGEST_SHAPE])
        if 0 < figures < 4 and len(text) < _LONGEST_SHAPE and not any(read(shape)):
            continue  # A log's lines differ only by their figures.
        claim, count, found = read(text)
        if claim:
            evidence.claims[rank] = claim
        elif count:
            evidence.counts[rank] = count
        if isinstance(found, Phrase):
            evidence.phrases[rank] = found
        elif found:
            evidence.doubts[rank] = found
        elif _EMPTY_LIST.fullmatch(text[:100]) and text == lines[rank].text:
            is_heading = text.rstrip().endswith(":")
            evidence.empty_lists += [] if is_heading else [rank]
    return evidence
