"""NumPy for Pyodide. Only `publish` needs it, so it is fetched then, and not at install time."""

import hashlib
import importlib.util
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

from solver.formats.writing import replace_file
from solver.messages.errors import InputError
from solver.native.cache import cache_folder

# It must suit the Pyodide of package.json.
_VERSION, _PYTHON, _PLATFORM = "2.6.0rc1", "314", "pyemscripten_2026_0_wasm32"
NAME = f"numpy-{_VERSION}-cp{_PYTHON}-cp{_PYTHON}-{_PLATFORM}.whl"
SHA256 = "e716de8a724cf127b8a0accf200d13cc1f985021dfa99894085ea60c16755da8"

_PIP_SECONDS = 300


def _is_right(content: bytes) -> bool:
    return hashlib.sha256(content).hexdigest() == SHA256


def _read(path: Path) -> bytes:
    try:
        content = path.read_bytes()
    except OSError as error:
        raise InputError("wheel.unreadable", reason=error.strerror).at(file=str(path)) from None
    if not _is_right(content):
        raise InputError("wheel.other", name=NAME, hash=SHA256).at(file=str(path))
    return content


def _download() -> bytes:
    if not importlib.util.find_spec("pip"):  # as in an environment made by uv or pipx
        raise InputError("wheel.no_pip").with_hint("wheel.by_hand", name=NAME, version=_VERSION)
    with tempfile.TemporaryDirectory(prefix="trieur-") as made:
        pinned = Path(made, "requirements.txt")
        pinned.write_text(f"numpy=={_VERSION} --hash=sha256:{SHA256}\n", encoding="utf-8")
        command = [
            *(sys.executable, "-P", "-m", "pip", "download", "--quiet", "--no-input", "--no-deps"),
            *("--disable-pip-version-check", "--retries=1", "--only-binary=:all:"),
            *(f"--platform={_PLATFORM}", f"--python-version={_PYTHON}", f"--abi=cp{_PYTHON}"),
            *("--implementation=cp", f"--dest={made}", f"--requirement={pinned}"),
        ]
        try:
            ended = subprocess.run(command, capture_output=True, timeout=_PIP_SECONDS, check=False)
        except subprocess.TimeoutExpired:
            problem = InputError("wheel.slow", seconds=_PIP_SECONDS)
        else:
            if not ended.returncode:
                return _read(Path(made, NAME))
            lines = ended.stderr.decode(errors="replace").strip().splitlines() or ["?"]
            errors = [line for line in lines if line.startswith("ERROR")] or lines
            problem = InputError("wheel.failed", reason=errors[-1].removeprefix("ERROR: "))
    raise problem.with_hint("wheel.by_hand", name=NAME, version=_VERSION)


def numpy_wheel(copy: Path | None = None) -> bytes:
    """The user's `copy`, or else the cache's, or else pip's. Either way it is kept in the cache."""
    cached = cache_folder() / "wheels" / NAME
    if not copy:
        with suppress(InputError):
            return _read(cached)
    content = _read(copy) if copy else _download()
    with suppress(OSError, InputError):  # It serves even if unsaved.
        cached.parent.mkdir(parents=True, exist_ok=True)
        with replace_file(cached) as output:
            output.write(content)
    return content
