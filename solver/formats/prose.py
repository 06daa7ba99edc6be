"""The words that people put round boards and moves: labels, comments, dates and counts."""

import re

WORD = r"[^\W\d_]+"

_DATE_OR_TIME = re.compile(
    r"\b(\d{1,2}[/.-]\d{1,2}[/.-]\d{4}|\d{4}-\d\d-\d\d|\d\d?:\d\d:\d\d)(?![\d/-])"
    r"|(?<=[a-z] )\d+\.\d+\.\d+(?![\d.])"  # or a version
)
# Up to the `=` of an assignment, types and all, or else up to the first colon.
_LABEL = re.compile(
    r"""[\s"'>]*[^\W\d_](?:[^=]{0,200}=(?=\s*(?:[^\W\d]|[\[({]))|[^=:]{0,200}[=:])"""
)
_COMMENT = re.compile(r"^\s*%|#|//")
_REMARK = re.compile(
    r"\W*(?:(?:groupe?|section|classe?|niveau|level|auteurs?|authors?|noms?|names?|student|date"
    r"|target|cible|time|temps|durée)\s*[:=]"
    r"|[^\W\d][^\d:=]{1,40}[:=] ?\d[\d.]*\s*$"
    r"|(?:done|solved|résolu|terminé)\W*$)",
    re.IGNORECASE,
)
# Before a number, these make it something other than the solution's length.
_OTHER_FIGURE = re.compile(
    r"(scrambl|shuffl|m[ée]lang|limit|bound|borne|\bmax|explor|expand|distance|heurist|\btp\b)"
    r"[^\d,;.]{0,25}$",
    re.IGNORECASE,
)
_UNITS = (
    "moves?|mouvements?|coups?|swaps?|[ée]changes?|steps?|pas|d[ée]placements?|[ée]tapes?"
    "|actions?|permutations?|transpositions?"
)
_NUMBER = r"(\d{1,3}(?:,\d{3})+|\d{1,18})"
_COUNTS = (
    re.compile(
        rf"(?:\b[ei]n\W)?(?<![\d.]){_NUMBER}[ \t,;-]{{1,9}}(?:{_UNITS})\b(?:\(s\))?", re.IGNORECASE
    ),
    re.compile(
        rf"\b(?:(?:{_UNITS})[ \t]?[:=]|(?:cost\w*|co[uû]t|length|longueur)[ \t]?[:= ])"
        rf"[ \t]{{0,9}}{_NUMBER}[ .,;]*$",
        re.IGNORECASE,
    ),
    re.compile(rf"(?<=solution )\({_NUMBER}\)", re.IGNORECASE),
)


def without_dates(text: str) -> str:
    return _DATE_OR_TIME.sub(" ", text)


def is_prose(text: str) -> bool:
    """Whether it holds a word, a name such as A* or a date, as any title does."""
    return bool(re.search(r"[^\W\d_]{2}|^A\*|^v\d", text) or _DATE_OR_TIME.search(text))


def is_remark(text: str) -> bool:
    """Whether it gives a name or a figure, as "Groupe : D" does, however like moves it may look."""
    return bool(_REMARK.match(text))


def without_label(text: str) -> str:
    """Spaces take the place of `name =` or `Label:`, so that the columns stay where they are."""
    end = label.end() if (label := _LABEL.match(text)) else 0
    return " " * end + text[end:]


def without_comment(text: str) -> str:
    return _COMMENT.split(text, 1)[0]


def stated_count(text: str) -> tuple[int | None, str]:
    """The number of moves that the text claims, and the text without that claim."""
    for pattern in _COUNTS:
        for claim in reversed(list(pattern.finditer(text[:1000]))):
            if not _OTHER_FIGURE.search(text, max(0, claim.start(1) - 40), claim.start(1)):
                rest = f"{text[: claim.start()]} {text[claim.end() :]}"
                return int(claim[1].replace(",", "")), rest
    return None, text
