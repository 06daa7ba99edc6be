"""How a site's files are named, so that they can be cached for good and told from anybody else's.

Two files keep their names, and each ends in the hash of the rest of itself. All the others are in
folders such as `static-0123456789ab`. Each folder lists its files' hashes in `files.json`, and is
named after the hash of that list. A file that has been altered therefore shows it, and there is no
record of past runs to lose or to trust.
"""

import hashlib
import json
import re
from collections.abc import Mapping
from dataclasses import dataclass

PAGE, SERVICE_WORKER, LISTING = "index.html", "service-worker.js", "files.json"
FOLDER_NAME = re.compile(r"[a-z]+-[0-9a-f]{12}")

_STAMPS = {PAGE: "<!-- trieur publish {} -->\n", SERVICE_WORKER: "// trieur publish {}\n"}
_PLAIN_PATH = re.compile(r"[a-z0-9][\w.-]*(/[a-z0-9][\w.-]*)*", re.ASCII | re.IGNORECASE)
_MAKER = "trieur publish"


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def stamped(name: str, text: str) -> bytes:
    return (text + _STAMPS[name].format(digest(text.encode()))).encode()


def is_stamped(name: str, content: bytes) -> bool:
    """Git may have changed its line ends, which is nobody's edit."""
    content = content.replace(b"\r\n", b"\n")
    rest = content[: -len(_STAMPS[name].format(digest(b"")))]
    return content == stamped(name, rest.decode(errors="replace"))


def _suffix(listing: bytes) -> str:
    return f"-{digest(listing)[:12]}"


def read_listing(folder_name: str, listing: bytes) -> dict[str, str] | None:
    """Each file's hash, or None unless this is the list that gave the folder its name."""
    try:
        fields = json.loads(listing)
        is_ours = folder_name.endswith(_suffix(listing)) and fields["made_by"] == _MAKER
        hashes = dict(fields["sha256"])
        return hashes if is_ours and all(map(_PLAIN_PATH.fullmatch, hashes)) else None
    except (ValueError, LookupError, TypeError, RecursionError):
        return None


@dataclass(frozen=True)
class Folder:
    name: str
    files: Mapping[str, bytes]  # with its listing


def sealed(kind: str, files: Mapping[str, bytes]) -> Folder:
    # Jekyll hides names that start with a dot or an underscore, and some disks ignore case.
    assert all(map(_PLAIN_PATH.fullmatch, files)), list(files)
    assert len({path.lower() for path in (*files, LISTING)}) == len(files) + 1
    hashes = {path: digest(content) for path, content in sorted(files.items())}
    listing = json.dumps({"made_by": _MAKER, "sha256": hashes}).encode()
    return Folder(kind + _suffix(listing), {LISTING: listing, **files})


@dataclass(frozen=True)
class Site:
    folders: list[Folder]
    named: Mapping[str, bytes]  # the page, and then the service worker

    @property
    def size(self) -> int:
        parts = (self.named, *(folder.files for folder in self.folders))
        return sum(len(content) for files in parts for content in files.values())
