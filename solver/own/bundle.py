"""The files that a user's code needs, carried to a worker that may not have them."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import chain, islice
from pathlib import Path
from typing import Self

_MOST_BYTES, _MOST_FILES = 32 << 20, 2000


def _companions(path: Path) -> Iterator[Path]:
    """What a named file or folder brings along."""
    if path.is_dir():
        yield from path.rglob("*")
    elif path.suffix == ".py":
        yield from path.parent.glob("*.py")
        for marker in path.parent.glob("*/__init__.py"):
            yield from marker.parent.rglob("*.py")


def _is_here(path: Path, content: bytes) -> bool:
    with suppress(OSError):
        return path.read_bytes() == content
    return False


@dataclass(frozen=True)
class Bundle:
    files: dict[Path, bytes] = field(default_factory=dict)  # by absolute path

    @classmethod
    def of(cls, paths: Iterable[Path]) -> Self:
        named, files, room = list(paths), {}, _MOST_BYTES
        for path in islice(chain(named, *map(_companions, named)), _MOST_FILES):
            with suppress(OSError):
                if path.is_file() and path not in files and path.stat().st_size <= room:
                    files[path] = path.read_bytes()
                    room -= len(files[path])
        return cls(files)

    def unpack(self, scratch: Path) -> Callable[[Path], Path]:
        """Gives where each of the user's paths is on this machine."""
        if all(_is_here(path, content) for path, content in self.files.items()):
            return lambda path: path

        def place(path: Path) -> Path:
            return scratch.joinpath("files", *path.parts[1:])

        for path, content in self.files.items():
            place(path).parent.mkdir(parents=True, exist_ok=True)
            place(path).write_bytes(content)
            place(path).chmod(0o700)
        return place
