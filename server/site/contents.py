"""A site's files. The page asks for them by the server's paths, and finds their folders itself."""

import base64
import gzip
import json
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping

from server.common.encoded_json import encoded
from server.site.layout import LISTING, PAGE, SERVICE_WORKER, Folder, Site, digest, sealed, stamped
from server.site.recording import Recorded
from server.web.exercises import offered_exercises
from server.web.languages import languages, page_strings
from server.web.libraries import import_map, packed_index, python_index
from server.web.preloading import scripts_for
from server.web.template import STATIC, allowing, policy, render_page, start_strings
from solver.courses.library import Library
from solver.games.registry import GAMES
from solver.markdown.pictures import PICTURE_FOLDER
from solver.messages.errors import InputError
from solver.messages.strings import FALLBACK

Files = dict[str, bytes]

_SERVICE_WORKER = "backend/site/service-worker.js"
_LEFT_OUT = re.compile(
    rf"(^|/)(locales/|\.|__pycache__)|\.d\.ts$|^{_SERVICE_WORKER}$"
    r"|^(backend/server/|headless/|views/room/(?!no-rooms)|vendor/socket\.io|vendor/packed/)"
)
_INLINE_SCRIPT = re.compile(r'<script(?: type="importmap")?>(.*?)</script>', re.DOTALL)
_PICTURE = re.compile(rf'(?<=<img src=\\"){PICTURE_FOLDER}([\w.]+)')  # in JSON
_FIRST_VIEWS = ("home", "play", "watch", "compare")
_HEAVY = ("pyodide", "computing")  # A visitor who saves data gets these only when they need them.


def _json(value: object) -> bytes:
    return encoded(value).encode()


def _strings(language: str) -> dict[str, str]:
    """A key that ends in `_site` replaces its plain form."""
    strings = page_strings(STATIC, language)
    own = {
        key.removesuffix("_site"): text for key, text in strings.items() if key.endswith("_site")
    }
    return {
        key: text
        for key, text in (strings | own).items()
        if not key.startswith("cli.") and not key.endswith("_site")
    }


def _manifest() -> bytes:
    icons = [
        {"src": f"icons/{side}.png", "sizes": f"{side}x{side}", "type": "image/png", "purpose": use}
        for side in (192, 512)
        for use in ("any", "maskable")
    ]
    colours = {"background_color": "#ffffff", "theme_color": "#ffffff"}
    place = {"start_url": "../", "scope": "../", "display": "standalone"}
    return _json({"name": "Trieur", "short_name": "Trieur", **place, **colours, "icons": icons})


def _page_files() -> Files:
    files = {"static/manifest.json": _manifest()}
    for file in (*STATIC.rglob("*"), *(STATIC / "vendor").rglob("*")):  # The second may be a link.
        path = file.relative_to(STATIC).as_posix()
        if file.is_file() and not _LEFT_OUT.search(path):
            files[f"static/{_served_name(path)}"] = file.read_bytes()
    for language in languages(STATIC):
        files[f"strings/{language}.json"] = _json(_strings(language))
    return files


def _served_name(path: str) -> str:
    """A host may run a Python file instead of sending it, and may refuse a kind that it lacks."""
    return f"{path}.txt" if path.endswith((".py", "LICENSE")) else path


def _library_files() -> Files:
    """Pyodide's stay compressed, under a name that no host interprets."""
    index, packed = packed_index(STATIC), STATIC / "vendor" / "packed"
    if not index["python"]:
        raise InputError("publish.error.no_libraries")
    files = {
        "python/index.json": _json(python_index(STATIC, "pyodide/") | {"zipped_suffix": ".bin"})
    }
    for name in index["python"]:
        files[f"pyodide/{name}.bin"] = (packed / f"{name}.gz").read_bytes()
    for name in index["imports"].values():
        files[f"editor/{name}"] = gzip.decompress((packed / f"{name}.gz").read_bytes())
    for file in packed.glob("*.LICENSE"):
        folder = "pyodide" if file.stem == "pyodide" else "editor"
        files[f"{folder}/{_served_name(file.name)}"] = file.read_bytes()
    return files


def _pictures(library: Library) -> tuple[Folder, dict[str, str]]:
    """With the address of each. An SVG file that is opened by itself could run its scripts as the
    site's, so it is written into its address instead."""
    try:
        contents = {name: path.read_bytes() for name, path in library.course.pictures.items()}
    except OSError as error:
        problem = InputError("error.unreadable", reason=error.strerror)
        raise problem.at(file=error.filename) from None
    inline = {
        name: f"data:image/svg+xml;base64,{base64.b64encode(contents.pop(name)).decode()}"
        for name in list(contents)
        if name.endswith(".svg")
    }
    folder = sealed("pictures", contents)
    return folder, inline | {name: f"{folder.name}/{name}" for name in contents}


def _course_files(library: Library, pictures: Mapping[str, str]) -> Files:
    def placed(found: re.Match[str]) -> str:
        return pictures.get(found[1], found[0])

    texts = {path: each for tag in languages(STATIC) for path, each in library.files(tag).items()}
    for game in GAMES:
        texts[f"api/exercises/{game}.json"] = offered_exercises(library.exercises(game))
    return {
        path.replace("api/", "course/", 1): _PICTURE.sub(placed, encoded(each)).encode()
        for path, each in texts.items()
    }


def _recorded_files(recordings: Iterable[tuple[str, Recorded]]) -> Files:
    files: Files = {}
    indexes: dict[str, dict[str, object]] = {game: {} for game in GAMES}
    for game, recorded in recordings:
        files |= recorded.files
        indexes[game][recorded.path] = recorded.specs
    return files | {f"recorded/{game}.json": _json(index) for game, index in indexes.items()}


def _in_folders(files: Files) -> dict[str, Folder]:
    kinds = defaultdict[str, Files](dict)
    for path, content in files.items():
        kind, _, rest = path.partition("/")
        kinds[kind][rest] = content
    return {kind: sealed(kind, each) for kind, each in sorted(kinds.items())}


def _page(folders: Mapping[str, str]) -> str:
    starts = {language: start_strings(_strings(language)) for language in languages(STATIC)}
    imports = import_map(STATIC, folders["static"], f"{folders['editor']}/")
    del imports["socket.io-client"]

    always = scripts_for(STATIC, "site")
    wanted = {game: scripts_for(STATIC, "site", game) for game in GAMES}
    wanted |= {view: scripts_for(STATIC, "site", None, view) for view in _FIRST_VIEWS}
    preloads = {name: [x for x in each if x not in always] for name, each in wanted.items()}

    def render(**more: object) -> str:
        return render_page(
            STATIC,
            static=folders["static"],
            language=FALLBACK,
            strings=starts,
            scripts=always,
            preloads=preloads,
            imports=imports,
            folders=folders,
            **more,
        )

    # Hashes, since a nonce in a file would be the same for everyone.
    scripts = " ".join(map(allowing, _INLINE_SCRIPT.findall(render())))
    return render(policy=policy(STATIC, scripts, "'unsafe-inline'")) + "\n"


def _service_worker(folders: Mapping[str, Folder]) -> str:
    listed = {folder.name: digest(folder.files[LISTING]) for folder in folders.values()}
    heavy = [folders[kind].name for kind in _HEAVY]
    site = json.dumps({"folders": listed, "heavy": heavy})
    return (STATIC / _SERVICE_WORKER).read_text(encoding="utf-8") + f"\nserve({site});\n"


def assemble(library: Library, python: Files, recordings: Iterable[tuple[str, Recorded]]) -> Site:
    """`python` is what the computing worker needs. Each recording comes with its game's name."""
    pictures, addresses = _pictures(library)
    files = _page_files() | _library_files() | _course_files(library, addresses) | python
    folders = _in_folders(files | _recorded_files(recordings)) | {"pictures": pictures}
    page = stamped(PAGE, _page({kind: folder.name for kind, folder in folders.items()}))
    worker = stamped(SERVICE_WORKER, _service_worker(folders))
    return Site(list(folders.values()), {PAGE: page, SERVICE_WORKER: worker})
