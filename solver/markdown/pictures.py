"""The pictures that a course's files name. Nothing else in its folder is ever served."""

import hashlib
from pathlib import Path, PureWindowsPath
from urllib.parse import quote, unquote_to_bytes

from solver.formats.text import decode
from solver.markdown.files import as_typed, is_shared
from solver.messages.errors import InputError, excerpt

PICTURE_FOLDER = "api/pictures/"
PICTURE_TYPES = {
    "png": "image/png",
    "jpg": "image/jpeg",
    "jpeg": "image/jpeg",
    "gif": "image/gif",
    "webp": "image/webp",
    "avif": "image/avif",
    "svg": "image/svg+xml",
}


def _kind(path: Path) -> str:
    return path.suffix[1:].lower()


def is_picture_in(path: Path, folder: Path) -> bool:
    return is_shared(path, folder) and _kind(path.resolve()) in PICTURE_TYPES and path.is_file()


def _entry(folder: Path, name: str) -> Path | None:
    """Windows and macOS ignore case, so a course that was written there may too."""
    try:
        entries = sorted(folder.iterdir())
    except OSError:
        return None
    alike = [path for path in entries if as_typed(path.name).casefold() == name.casefold()]
    return min(alike, key=lambda path: as_typed(path.name) != name, default=None)


def embedded_address(name: str, folder: Path) -> str:
    """Obsidian names a picture without the subfolder that it keeps it in."""
    places = (folder, *sorted(folder.glob("[!.]*/")))
    found = next(filter(None, (_entry(place, name) for place in places)), None)
    return quote(as_typed(found.relative_to(folder).as_posix()) if found else name)


def find_picture(address: str, folder: Path | None) -> tuple[str, Path]:
    """The plain name that it is served under, and its file."""
    name = as_typed(decode(unquote_to_bytes(address)))
    written, found = PureWindowsPath(name), excerpt(name)
    if "://" in name or name.lower().startswith(("//", "data:")):
        raise InputError("markdown.error.remote_picture", found=found)
    if written.anchor or ".." in written.parts:
        raise InputError("markdown.error.outside_picture", found=found)
    if not folder:
        raise InputError("markdown.error.no_folder", found=found)
    path: Path | None = folder
    for part in written.parts:
        path = path and _entry(path, part)
    if not path or not path.is_file():
        raise InputError("markdown.error.missing_picture", found=found)
    if not is_shared(path, folder):
        raise InputError("markdown.error.outside_picture", found=found)
    if _kind(path) not in PICTURE_TYPES or not is_picture_in(path, folder):
        raise InputError("markdown.error.no_picture", found=found, known=", ".join(PICTURE_TYPES))
    digest = hashlib.sha256(as_typed(path.relative_to(folder).as_posix()).encode())
    return f"{digest.hexdigest()[:16]}.{_kind(path)}", path
