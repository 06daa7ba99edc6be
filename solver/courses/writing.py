"""What a teacher starts from: a short example, or a copy of one of our courses."""

from pathlib import Path

from solver.games.registry import find_game
from solver.markdown.files import our_course
from solver.messages.errors import InputError
from solver.messages.strings import FALLBACK

_EXAMPLES = Path(__file__).parent / "example"


def _copy(origin: Path, folder: Path) -> None:
    """Writes nothing if it would replace anything."""
    sources = (path for path in sorted(origin.rglob("*")) if path.is_file())
    contents = {folder / path.relative_to(origin): path.read_bytes() for path in sources}
    try:
        missing = [path for path in contents if not (path.exists() or path.is_symlink())]
        for path, content in contents.items():
            if path not in missing and path.read_bytes() != content:
                raise InputError("course.error.would_replace").at(file=str(path))
        for path in missing:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(contents[path])
    except OSError as error:
        raise InputError("course.error.unwritable", reason=error.strerror).at(
            file=str(folder)
        ) from None


def write_example(folder: Path, language: str) -> None:
    """In one language, so that changing it leaves no translation behind."""
    _copy(_EXAMPLES / (language if (_EXAMPLES / language).is_dir() else FALLBACK), folder)


def copy_ours(game: str, folder: Path) -> None:
    _copy(our_course(find_game(game).name), folder)
