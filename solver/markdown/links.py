"""Where a course's links lead: to Trieur wherever it runs, to another lesson, or to the web."""

import re
from urllib.parse import parse_qs, quote, unquote, urlsplit

from solver.games.registry import GAMES
from solver.markdown.files import stem_and_language
from solver.messages.errors import InputError, excerpt

_TELLING = {"game", "play", "lesson", "algorithm", "algorithms", "exercise"}
_COMMON = {"view", "seed", "rows"}  # Other sites use one of these too.


def is_safe(address: str) -> bool:
    scheme = re.match(r"\s*([a-z][a-z0-9+.-]+):", address, re.IGNORECASE)
    return not scheme or scheme[1].lower() in ("http", "https", "mailto")


def trieur_link(address: str) -> str | None:
    """Its `?query#fragment`, if it is a link to Trieur under any host and path."""
    try:
        parts = urlsplit(address)
    except ValueError:
        return None
    options = parse_qs(parts.query, keep_blank_values=True)
    is_page = parts.path.rpartition("/")[2].lower() in ("", "index.html", "trieur")
    is_ours = options.get("game", [""])[0] in GAMES or parts.fragment.startswith("puzzle=")
    is_alike = options.keys() & _TELLING or len(options.keys() & _COMMON) > bool(parts.netloc)
    if parts.scheme in ("", "http", "https") and (is_ours or (is_page and is_alike)):
        return f"?{parts.query}" + (f"#{parts.fragment}" if parts.fragment else "")
    return None


def link_attributes(address: str, own_stem: str) -> dict[str, str]:
    """Raises InputError for a link to a file that is not served."""
    if inner := trieur_link(address):
        return {"href": inner}
    if is_safe(address) and re.match(r"https?:|mailto:", address, re.IGNORECASE):
        return {"href": address, "target": "_blank", "rel": "noopener noreferrer"}
    name, _, page = unquote(address).removeprefix("./").partition("#")
    if name and not re.fullmatch(r"[^/\\]+\.md", name, re.IGNORECASE):
        raise InputError("markdown.error.file_link", found=excerpt(name))
    stem = stem_and_language(name)[0] if name else own_stem
    return {"href": f"?lesson={quote(stem)}" + (f"&page={quote(page)}" if page else "")}
