"""Which scripts a page will ask for, so that the browser can fetch them all in one round."""

import posixpath
import re
from functools import cache
from pathlib import Path

_IMPORT = re.compile(r'^(?:import|}) [^"\n]*"(\.[^"]+)";$', re.MULTILINE)


@cache
def _imports(static: Path, script: str) -> list[str]:
    found = _IMPORT.findall((static / script).read_text(encoding="utf-8"))
    return [posixpath.normpath(posixpath.join(posixpath.dirname(script), path)) for path in found]


def scripts_for(
    static: Path, backend: str, game: str | None = None, view: str | None = None
) -> list[str]:
    """`game` is a known one; `view` is whatever the address says."""
    scripts = [
        "main.js",
        f"backend/{backend}/{backend}.js",
        *([f"games/{game}/game.js"] if game else []),
    ]
    views = [folder.name for folder in (static / "views").iterdir() if folder.is_dir()]
    scripts += [f"views/{name}/{name}.js" for name in views if name == view]
    for script in scripts:
        scripts += [other for other in _imports(static, script) if other not in scripts]
    return scripts
