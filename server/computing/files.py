"""The Python that a site's computing worker unpacks, as archives that are fetched when needed."""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from importlib import metadata
from pathlib import Path

import server
import solver
from server.computing.numpy_wheel import numpy_wheel
from solver.exercises.exercise import Exercise

Member = tuple[str, bytes]

# What `import numpy` does not load, and the solver does not use.
_SPARE_NUMPY = re.compile(
    r"\.(pyi|pxd|h|a|ini|pc)$|/tests/|/RECORD$"
    r"|^numpy/(random|fft|f2py|polynomial|testing|distutils|_pyinstaller)/"
)
_SERVER_PARTS = ("__init__.py", "common", "computing", "workers")
_COURSE_PARTS = {"exercises", "courses", "course", "markdown"}
_COURSE_LIBRARIES = ("markdown-it-py", "mdit-py-plugins", "mdurl")


def _zipped(members: Iterable[Member]) -> bytes:
    """The same members give the same bytes, so that visitors keep what has not changed."""
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        for name, body in sorted(dict(members).items()):
            archive.writestr(zipfile.ZipInfo(name), body, zipfile.ZIP_DEFLATED)
    return content.getvalue()


def _numpy(wheel: bytes) -> Iterator[Member]:
    with zipfile.ZipFile(io.BytesIO(wheel)) as archive:
        for name in archive.namelist():
            if "/licenses/" in name or not (_SPARE_NUMPY.search(name) or name.endswith("/")):
                yield name, archive.read(name)


def _ours() -> Iterator[Member]:
    ours, parts = Path(solver.__file__).parent, Path(server.__file__).parent
    for top in (ours, *(parts / part for part in _SERVER_PARTS)):
        for path in top.rglob("*") if top.is_dir() else [top]:
            if path.is_file() and "__pycache__" not in path.parts:
                yield (
                    path.relative_to((ours if top is ours else parts).parent).as_posix(),
                    path.read_bytes(),
                )


def _is_for_courses(name: str) -> bool:
    """Strings are read once, so they all come at the start."""
    return "/locales/" not in name and not _COURSE_PARTS.isdisjoint(name.split("/"))


def _library(name: str) -> Iterator[Member]:
    """As it is installed here, with its licence."""
    for file in metadata.files(name) or []:
        if ".." not in file.parts and (file.suffix == ".py" or "LICEN" in file.name.upper()):
            yield file.as_posix(), file.read_binary()


def _teachers(exercise: Exercise) -> Iterator[Member]:
    """Only what its checks read, since the folder may also hold the answers."""
    home = f"server/computing/course/{exercise.game_name}"
    yield f"{home}/{exercise.name}.md", exercise.path.read_bytes()
    for case in (*exercise.cases, *exercise.heuristic_cases):
        if case.file:
            yield f"{home}/{Path(case.name).as_posix()}", case.file.read_bytes()


def worker_files(numpy: Path | None = None, exercises: Sequence[Exercise] = ()) -> dict[str, bytes]:
    """By path in the site. `numpy` is a local copy of the wheel; `exercises` are the teacher's."""
    ours = list(_ours())
    archives = {
        "numpy": _zipped(_numpy(numpy_wheel(numpy))),
        "solver": _zipped(member for member in ours if not _is_for_courses(member[0])),
        "courses": _zipped(
            [
                *(member for member in ours if _is_for_courses(member[0])),
                *(member for name in _COURSE_LIBRARIES for member in _library(name)),
                *(member for exercise in exercises for member in _teachers(exercise)),
            ]
        ),
    }
    return {f"computing/{name}.zip": content for name, content in archives.items()}
