"""The words that people put round boards and moves: labels, comments, dates and counts."""

import re

WORD = r"[^\W\d_]+"

_DATE_OR_TIME = re.compile(
    r"\b(\d{1,2}[/.-]\d{1,2}[/.-]\d{4}|\d{4}-\d\d-\d\d|\d\d?:\d\d:\d\d)(?![\d/-])"
)
# Up to the `=` of an assignment, types and all, or else up to the first colon.
_LABEL = re.compile(
    r"""[\s"'>]*[^\W\d_](?:[^=]{0,200}=(?=\s*(?:[^\W\d]|[\[({]))|[^=:]{0,200}[=:])"""
)
_COMMENT = re.compile(r"^\s*%|#|//")
_UNITS = "moves?|mouvements?|coups?|swaps?|[ée]changes?|steps?|pas|d[ée]placements?|[ée]tapes?"
_NUMBER = r"(\d{1,3}(?:,\d{3})+|\d{1,18})"
_COUNTS = (
    re.compile(
        rf"(?:\b[ei]n\W)?(?<![\d.]){_NUMBER}[ \t,;]{{1,9}}(?:{_UNITS})\b(?:\(s\))?", re.IGNORECASE
    ),
    re.compile(
        rf"\b(?:{_UNITS}|cost|co[uû]t|length|longueur)[ \t]?[:=][ \t]{{0,9}}{_NUMBER}[ .,;]*$",
        re.IGNORECASE,
    ),
)


def without_dates(text: str) -> str:
    return _DATE_OR_TIME.sub(" ", text)


def is_prose(text: str) -> bool:
    """Whether it holds a word or a date, as any title does."""
    return bool(re.search(r"[^\W\d_]{2}", text) or _DATE_OR_TIME.search(text))


def without_label(text: str) -> str:
    """Spaces take the place of `name =` or `Label:`, so that the columns stay where they are."""
    end = label.end() if (label := _LABEL.match(text)) else 0
    return " " * end + text[end:]


def without_comment(text: str) -> str:
    return _COMMENT.split(text, 1)[0]


def stated_count(text: str) -> tuple[int | None, str]:
    """The number of moves that the text claims, and the text without that claim."""
    for pattern in _COUNTS:
        if found := list(pattern.finditer(text[:1000])):
            claim = found[-1]
            return int(claim[1].replace(",", "")), f"{text[: claim.start()]} {text[claim.end() :]}"
    return None, text
