"""The page's libraries, and what its Python worker needs."""

import json
from functools import cache
from pathlib import Path

from solver.core.game import Json
from solver.own.packing import student_modules


@cache
def packed_index(static: Path) -> Json:
    """As hatch_build.py wrote it. Without it, every view but Code still works."""
    file = static / "vendor" / "packed" / "index.json"
    empty = {"version": "", "imports": {}, "python": {}}
    return json.loads(file.read_text(encoding="utf-8")) if file.exists() else empty


def import_map(static: Path, served: str, packed: str) -> dict[str, str]:
    """`served` is the address of `static`, and `packed` that of the editor's files."""
    return {
        "socket.io-client": f"./{served}/vendor/socket.io.js",
        "uplot": f"./{served}/vendor/uplot.js",
        "gifenc": f"./{served}/vendor/gifenc.js",
        **{name: f"./{packed}{file}" for name, file in packed_index(static)["imports"].items()},
    }


def sandbox_scripts(static: Path) -> dict[str, str]:
    """As texts, since the sandbox can fetch nothing."""
    folder = static / "backend" / "python"
    return {
        name: (folder / f"{name}.js").read_text(encoding="utf-8") for name in ("frame", "worker")
    }


def python_index(static: Path, folder: str) -> Json:
    """What static/backend/python/download.js reads. `folder` is the address of Pyodide's files."""
    return {
        "folder": folder,
        "sizes": packed_index(static)["python"],
        "modules": student_modules(),
        "scripts": sandbox_scripts(static),
    }
