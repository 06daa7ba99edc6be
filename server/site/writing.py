"""Putting a site into a folder that may hold an earlier one, and other people's files.

The new folders arrive beside the old ones, one rename then replaces the page, and only after that
is anything removed. Whenever a run stops, the page that is there has all its files.
"""

import os
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock

from server.site.layout import (
    FOLDER_NAME,
    LISTING,
    PAGE,
    SERVICE_WORKER,
    Folder,
    Site,
    digest,
    is_stamped,
    read_listing,
)
from solver.messages.errors import InputError

_LOCK, _DRAFT = ".trieur-publish-lock", ".trieur-publish-draft"


def _in_the_way(path: Path) -> InputError:
    return InputError("publish.error.in_the_way").at(file=str(path))


@contextmanager
def _naming_failures(root: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError("error.unwritable", reason=error.strerror).at(file=str(root)) from None


def _is_behind_link(folder: Path, path: str) -> bool:
    return any((folder / part).is_symlink() for part in (Path(path), *Path(path).parents))


def _content(folder: Path, path: str) -> bytes | None:
    """None unless it is an ordinary file, reached through no link."""
    file = folder / path
    return file.read_bytes() if file.is_file() and not _is_behind_link(folder, path) else None


def _has_hash(content: bytes | None, wanted: str) -> bool:
    """Git may have changed its line ends, which is nobody's edit."""
    return content is not None and any(
        digest(form) == wanted for form in (content, content.replace(b"\r\n", b"\n"))
    )


def require_free(root: Path, course: Path | None = None) -> None:
    """Refuse a folder where publishing would replace something, or expose a course's answers."""
    with _naming_failures(root):
        if course and course.exists() and root.exists():
            course = course.resolve()
            if any(root.samefile(place) for place in (course, *course.parents)):
                raise InputError("publish.error.holds_course").at(file=str(root))
        nearest = next(
            place for place in (root, *root.absolute().parents) if os.path.lexists(place)
        )
        if not nearest.is_dir():
            raise InputError("publish.error.no_folder").at(file=str(nearest))
        for name in (PAGE, SERVICE_WORKER):
            if os.path.lexists(root / name) and not is_stamped(
                name, _content(root.resolve(), name) or b""
            ):
                raise _in_the_way(root / name)
        if os.path.lexists(root / _LOCK) and _content(root.resolve(), _LOCK) != b"":
            raise _in_the_way(root / _LOCK)
        if (draft := root / _DRAFT).is_symlink() or draft.is_file():
            raise _in_the_way(draft)


def _missing(root: Path, folder: Folder) -> dict[str, bytes]:
    """The files that are not there yet. Any that is there must be as we would write it."""
    home, missing = root / folder.name, {}
    for path, content in folder.files.items():
        if not os.path.lexists(home / path) and not _is_behind_link(home, path):
            missing[path] = content
        elif not _has_hash(_content(home, path), digest(content)):
            raise _in_the_way(home / path)
    return missing


def _place(root: Path, files: Mapping[str, bytes]) -> None:
    """All are written before the first is moved, so that a full disk changes nothing."""
    drafts = {path: root / _DRAFT / str(rank) for rank, path in enumerate(files)}
    for path, draft in drafts.items():
        draft.write_bytes(files[path])
    for path, draft in drafts.items():
        (root / path).parent.mkdir(parents=True, exist_ok=True)
        draft.replace(root / path)


def _remove(home: Path) -> bool:
    """What is as we wrote it in one of our folders. Gives whether anything else is left there."""
    hashes = read_listing(home.name, _content(home, LISTING) or b"")
    if hashes is None:
        return False
    for path, wanted in hashes.items():
        if _has_hash(_content(home, path), wanted):
            (home / path).unlink()
    folders = {parent for path in hashes for parent in Path(path).parents} - {Path()}
    for folder in sorted(folders, reverse=True):
        if not _is_behind_link(home, str(folder)):
            with suppress(OSError):  # It is not empty.
                (home / folder).rmdir()
    (home / LISTING).unlink()  # Last, so that the next run can finish what this one could not.
    with suppress(OSError):
        home.rmdir()
    return home.exists()


def _tidy(root: Path) -> list[Path]:
    """Remove the folders that the page does not name. Gives those that had to stay."""
    shutil.rmtree(root / _DRAFT, ignore_errors=True)
    page, kept = _content(root, PAGE) or b"", []
    for home in sorted(root.iterdir()):
        if FOLDER_NAME.fullmatch(home.name) and home.name.encode() not in page:
            try:
                kept += [home] if _remove(home) else []
            except OSError:
                kept.append(home)
    return kept


def write_site(site: Site, root: Path) -> list[Path]:
    """Gives the earlier site's folders that were left, because someone has changed them."""
    require_free(root)
    with _naming_failures(root):
        root.mkdir(parents=True, exist_ok=True)
        root = root.resolve()
        with FileLock(root / _LOCK):
            require_free(root)
            files = {
                f"{folder.name}/{path}": content
                for folder in site.folders
                for path, content in _missing(root, folder).items()
            }
            try:
                (root / _DRAFT).mkdir(exist_ok=True)
                _place(root, files | dict(site.named))
            finally:
                kept = _tidy(root)
    return kept
