"""What a line says about a solution: its length, or that there is none."""

import re
from enum import Enum, auto
from typing import NamedTuple

_LONGEST = 1000  # Of a longer line, only the two ends are read.

# With one of these, a figure or a list is about the search or the puzzle, and not the answer.
ASIDE = re.compile(
    r"scrambl|shuffl|m[ée]lang|limit|bound|borne|\bmax|explor|expan[ds]|distance|heurist|\btp\b"
    r"|generat|visit|\btr(?:y|ied)|essa[iy]|consider|evaluat|\bpossible m|\b(?:il)?legal|available"
    r"|\bvalid m|neighbo|voisin|successor|\bchild|\border\b|\bordre\b|frontier|average|remaining",
    re.IGNORECASE,
)
_MOVES = "moves?|mouvements?|coups?|swaps?|[ée]changes?|d[ée]placements?|permutations?"
_MOVES += "|transpositions?|actions?"
_STEPS = "steps?|pas|[ée]tapes?"
_OF_A_SOLUTION = re.compile(
    rf"{_MOVES}|{_STEPS}|solution|solved?|r[ée]solue?|found|trouv[ée]e?|total|number|nombre|nb|path"
    r"|chemin|length|longueur|cost|co[uû]t|min|minim\w+|fewest|shortest|optimale?|best|needed|taken"
    r"|required|puzzle|goal|reached|the|of|to|in|with|is|has|took|and|de|du|la|le|en|et|an?|s"
)
_NUMBER = r"(?P<number>\d{1,3}(?:,\d{3}){1,5}|\d{1,18})"
# Before a number: in "tile 5 moves left", it counts nothing.
NOT_A_MOVER = r"(?i:(?!(?:(?<=\btile )|(?<=\bpiece )|(?<=\brobot ))\d{1,4} [a-z]{1,9} \w))"
_COUNTS = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"(?:\b[ei]n )?(?<![\w.#-])(?<!step )(?<!move ){NOT_A_MOVER}{_NUMBER}"
        rf"[ \t,;-]{{1,9}}(?P<unit>{_MOVES}|{_STEPS})\b"
        r"(?:\(s\))?(?! left\W*$)",
        rf"(?<![^\W_])(?P<unit>(?:{_MOVES}|{_STEPS})(?<=s)|cost|co[uû]t|length|longueur|depth)"
        r"(?![ _]left\b)"
        rf"""(?:[ _][^\W\d]{{1,12}}){{0,4}}?["']?[ \t]{{0,9}}[:= ][ \t]{{0,9}}{_NUMBER}"""
        r"(?=[ .,;)}]{0,9}$|[,;|)]? {1,9}[|(]? ?[^\W\d]{2}[\w ]{0,20}[:=]|\) ?(?::|$))",
        rf"(?P<unit>solution) \({_NUMBER}\)",
    )
]
_CANNOT = (
    r"(?:can ?not|can['’]t|could ?n[o'’]t|unable to|no way to|ne peu[tx](?: pas)?"
    r"|(?:im|not |pas )possible (?:to|de|d['’]|[àa]))"
)
_NO_SOLUTION = re.compile(
    r"\bno (?!other|better|shorter|more|further)(?:\w+ )?(?:solution|path)"
    r"|(?:pas de|aucune?|sans) (?:solution|chemin)"
    r"|\b(?:un|in|non[- ]?)(?:solvable|solveable|soluble|reachable)|\birr[ée]soluble"
    r"|(?:\bnot|n['’]t|\bpas|\bnon) (?:be |être |an? )?"
    r"(?:solve?able|soluble|r[ée]solu?[bv]|reachable|atteignable)|\binatteignable"
    rf"|{_CANNOT} ?(?:(?:be |être |l[ea] )?(?:solve|r[ée]so[lu])|be reached|be sorted|être attei"
    r"|(?:reach|get to|atteindre) [\w '’]{0,12}(?:goal|target|final|but|objectif|cible))"
    rf"|(?:not|n['’]t|{_CANNOT}) (?:have|find|trouver|any) (?:an?y? |une |de )?sol"
    r"|(?:final|but|objectif|cible) (?:est )?inaccessible"
    r"|solution (?:does ?n[o'’]t exist|not found|impossible|inexistante|introuvable|non trouvée)"
    r"|impossible puzzle|(?:is|est|puzzle|taquin|grille|configuration) impossible"
    r"|(?:puzzle|board|taquin|grille) (?:is not|n['’]est pas) (?:possible|faisable)"
    r"|(?:^|[>,]|donc)\W{0,9}impossible\W{0,9}$"
    r"|\b(?:is_?)?(?:solve?able|soluble)\W{1,5}(?:false|no|non|faux)\W*$",
    re.IGNORECASE,
)
_NOTHING = re.compile(
    r"\W{0,9}?(?:(?:solution|path|chemin|result|r[ée]sultat|length|cost"
    r"|(?:\w+ ){0,3}(?:moves|steps))"
    r"\W{1,5}?)?(?:-1|none|null|nil|false|no)[\s.!]*",
    re.IGNORECASE,
)
_HEDGE = re.compile(
    r"\b(?:if|whether|si|yet|encore|within|may|might|maybe|probably|checking|testing|otherwise"
    r"|when|unless|quand|lorsqu\w*|peut-être|sinon|time ?out|timed|depth|profondeur|threshold|seuil"
    r"|too|trop|g[ai]v\w+ up|overflow|imparti|écoulé|half|moitié|usage|prints?|affiche|return)\b"
    r"|limit|bound|borne|\bmax|m[ée]mo[ir]|abandon|abort|interr[ou]|exceed|dépass"
    r"|\b(?:in|en|under|than|after|après|of|de) \d|\?\s*$",
    re.IGNORECASE,
)
_NEGATED = re.compile(  # "not unsolvable", "Unsolvable boards: 0"
    r"(?:\bnot|n['’]t|\bpas) (?:un|in|irr[ée])sol"
    r"|\b(?:un|in)sol\w{3,7}(?: \w{1,12})?\W{0,3}[:=?]\W{0,3}(?:false|no|non|faux|0)\W*$"
    r"|(?:solution|path)s?(?: (?:file|given|specified|provided|argument)|\.[a-z]{2,3}\b)",
    re.IGNORECASE,
)
_DENIED = re.compile(r"\W*(?:\w+[ _]){0,3}(?:solve?able|soluble)\W+\w+\W*", re.IGNORECASE)
_OUR_SUMMARY = re.compile(r" \([^()]+, (\d+[.,]\d{3} s|too short to time|trop bref [\w ]+)\)\s*$")


class Count(NamedTuple):
    value: int
    unit: str  # "moves", "length", or one that programs use loosely: "steps" or "depth"


class Claim(Enum):
    """That there is no solution."""

    PLAIN = auto()
    TERSE = auto()  # "-1" or "None", which may mean something else beside an answer
    HEDGED = auto()  # "no solution at depth 5"


def _unit(word: str, clause: str) -> str:
    """Under any word that is not known, such as "queue length", a figure is taken loosely."""
    words = re.findall(r"[^\W\d_]+", clause.lower())
    is_plain, word = all(map(_OF_A_SOLUTION.fullmatch, words)), word.lower()
    if re.fullmatch(_STEPS, word):
        return "steps" if is_plain else "depth"
    if word in ("length", "longueur", "cost", "cout", "coût"):  # A path may count its boards.
        is_loose = "path" in words or word.startswith("co")
        return "depth" if not is_plain else "steps" if is_loose else "length"
    return "depth" if word == "depth" else "moves" if is_plain else "steps"


def stated_count(text: str) -> tuple[Count | None, str]:
    """The length that the text gives to a solution, and the text without that."""
    for start in dict.fromkeys((0, max(0, len(text) - _LONGEST))):
        for pattern in _COUNTS:
            for found in pattern.finditer(text, start, start + _LONGEST):
                before = text[max(0, found.start() - 30) : found.start("number")]
                about = re.split(r"[\d,;.]", before)[-1] + text[found.end() :][:10]
                lead = re.split(r"[,;.:(]", text[max(0, found.start() - 60) : found.start()])[-1]
                tail = re.match(r"(?: [a-z]{2,20})?", text[found.end() : found.end() + 21])
                unit = _unit(found["unit"], f"{lead} {found[0]} {tail[0] if tail else ''}")
                if not ASIDE.search(about):
                    rest = f"{text[: found.start()]} moves {text[found.end() :]}"
                    return Count(int(found["number"].replace(",", "")), unit), rest
    return None, text


def is_our_summary(text: str) -> bool:
    """Whether it is the first line of `trieur solve`, whose figures could pass for tiles."""
    return bool(_OUR_SUMMARY.search(text[-200:]))


def claim_in(text: str) -> Claim | None:
    text = text[-_LONGEST:].replace("_", " ")
    if _NO_SOLUTION.search(text):
        if _NEGATED.search(text):
            return None
        return Claim.HEDGED if _HEDGE.search(text) and not _DENIED.fullmatch(text) else Claim.PLAIN
    return Claim.TERSE if _NOTHING.fullmatch(text) else None
