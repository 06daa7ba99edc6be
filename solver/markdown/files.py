"""The Markdown files of a folder, each with its translations."""

import os
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from solver import games
from solver.formats.text import decode, open_text
from solver.messages.errors import InputError
from solver.messages.strings import FALLBACK

LANGUAGES = sorted(path.stem for path in (Path(__file__).parent / "locales").glob("*.json"))
# No other tag makes a translation, or `graphs.td.md` would be hidden behind `graphs.md`.
_FILE = re.compile(rf"(.+?)(?:\.({'|'.join(LANGUAGES)}))?\.md", re.IGNORECASE)


def our_course(game: str) -> Path:
    return Path(games.__file__).parent / game / "course"


def read_text(path: Path) -> str:
    with open_text(path) as file:
        file.require_small()
        return "".join(iter(file.read, ""))


def as_typed(name: str) -> str:
    """A file's name, also if macOS keeps its accents apart or an archive left it in Latin-1."""
    return unicodedata.normalize("NFC", decode(os.fsencode(name)))


def stem_and_language(name: str) -> tuple[str, str | None]:
    named = _FILE.fullmatch(name := as_typed(name))
    return (named[1], named[2] and named[2].lower()) if named else (Path(name).stem, None)


def unnumbered(stem: str) -> str:
    """A number in front only sets the order in the course: `2-naive` is `naive`."""
    return re.sub(r"^\d+[-_ ](?=.)", "", stem)


def is_shared(path: Path, folder: Path) -> bool:
    """Whether it really lies in the folder, and is not hidden there."""
    try:
        parts = path.resolve().relative_to(folder.resolve()).parts
    except (ValueError, OSError, RuntimeError):
        return False
    return not any(part.startswith(".") for part in parts)


@dataclass(frozen=True)
class Document:
    stem: str
    path: Path
    translations: dict[str, Path]  # by language

    def require_shared(self) -> None:
        for path in (self.path, *self.translations.values()):
            if not is_shared(path, path.parent):
                raise InputError("markdown.error.linked_file").at(file=str(path), line=1)


def _order(stem: str) -> list[str | int]:
    """As file managers sort: 2 comes before 10."""
    parts = re.split(r"([0-9]+)", unicodedata.normalize("NFD", stem).casefold())
    return [int(part) if rank % 2 else part for rank, part in enumerate(parts)]


def documents(folder: Path) -> list[Document]:
    """In the order of their names. `STEM.fr.md` is the original where there is no `STEM.md`."""
    if folder.is_file():
        raise InputError("markdown.error.lone_file").at(file=str(folder))
    found: dict[str, dict[str | None, Path]] = {}
    try:
        paths = sorted(folder.iterdir())
    except OSError as error:
        raise InputError("error.unreadable", reason=error.strerror).at(file=str(folder)) from None
    for path in paths:
        if _FILE.fullmatch(path.name) and path.name[0] not in ".~" and not path.is_dir():
            stem, language = stem_and_language(path.name)
            found.setdefault(stem, {})[language] = path
    listed = []
    # A README describes the folder, unless it is all that there is.
    stems = [stem for stem in found if stem.casefold() != "readme"] or found
    for stem in sorted(stems, key=_order):
        versions = found[stem]
        original = versions.pop(next(tag for tag in (None, FALLBACK, *versions) if tag in versions))
        listed.append(Document(stem, original, {str(tag): path for tag, path in versions.items()}))
    return listed


def translations_of(path: Path) -> dict[str, Path]:
    found = (each for each in documents(path.parent) if each.path.name == path.name)
    return next((each.translations for each in found), {})
