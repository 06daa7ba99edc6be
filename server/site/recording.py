"""Answers worked out at publishing. static/backend/site/recordings.js reads them."""

import gzip
import hashlib
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import chain

from server.common.encoded_json import encoded
from server.computing.answers import answer
from server.site.known_puzzles import Group, Known
from solver.core.game import DEFAULT_ALGORITHM, Json
from solver.core.preparing import prepare
from solver.core.trace import EVENT_WIDTH
from solver.games.registry import find_game
from solver.messages.errors import TrieurError, UnsuitedError

_BRIEF_SECONDS = 2  # for an algorithm that no link names
# In numbers, five to an event. The browser works out whatever lies beyond a trace's share.
_TRACE_SHARE, _BRIEF_TRACE_SHARE = 25_000_000, 500_000
_FILE_SHARE = 400_000
_MOST_WINDOWS = 300


@dataclass
class Recorded:
    """One group's files, by their paths in the site, and the puzzles that its own file answers."""

    folder: str
    files: dict[str, bytes] = field(default_factory=dict)
    specs: list[Json] = field(default_factory=list)
    path: str = ""

    def add(self, content: object) -> str:
        """Compressed here, since many hosts compress nothing. Some hosts unzip a .gz."""
        text = encoded(content).encode()
        path = f"{self.folder}/{hashlib.sha256(text).hexdigest()[:16]}.bin"
        self.files[path] = gzip.compress(text, 6, mtime=0)
        return path


def _size(window: Json) -> int:
    return sum(window["lengths"])


def _by_column(window: Json) -> Json:
    """Each field of all the events in a list of its own, which compresses ten times better."""
    chapters = window.pop("chapters") or [[]]
    values = list(chain.from_iterable(chapters))
    columns = [values[rank::EVENT_WIDTH] for rank in range(EVENT_WIDTH)]
    return {**window, "lengths": [len(chapter) for chapter in chapters], "columns": columns}


def _windows(message: Json, found: Json, share: int) -> Iterator[Json]:
    start = 0
    for _ in range(_MOST_WINDOWS):
        if start >= found["result"]["chapter_count"] or share <= 0:
            return
        asked = {**message, "earlier": found["earlier"], "start": start}
        yield (window := _by_column(answer("trace", asked)))
        start, share = start + len(window["lengths"]), share - _size(window)


def _run(message: Json, known: Known) -> Json | None:
    """None where the browser had better try for itself."""
    is_named = message["algorithm"] in known.algorithms
    try:
        found = answer("run", message if is_named else {**message, "time_limit": _BRIEF_SECONDS})
    except UnsuitedError as error:
        return {"result": {"problem": error.to_json()}, "windows": []}
    if not is_named and found["result"]["status"] not in ("solved", "unsolvable"):
        return None
    # Its time is this machine's, and the large tables of a longer proof are not in the site.
    result = {**found["result"], "seconds": 0, "interpreted": True}
    result.pop("proof", None)
    share = _TRACE_SHARE if message["algorithm"] in known.followed else _BRIEF_TRACE_SHARE
    windows = list(_windows(message, found, share)) if found["earlier"] else []
    return {
        "result": result,
        "moves": found["moves"],
        "outline": found["outline"],
        "windows": windows,
    }


def _records(game: str, known: Known) -> Iterator[Json]:
    asked = {"game": game, "puzzle": known.spec}
    described = answer("puzzle", asked)
    drawn = {"data": described["data"]}
    others = [each.name for each in find_game(game).algorithms if known.tries_all]
    runs = {
        name: run
        for name in sorted({*known.algorithms, *others})
        if (run := _run({**asked, "algorithm": name}, known))
    }
    own = {"settings": described["settings"]} if described["settings"] else drawn
    specs = [known.spec] if own == known.spec else [known.spec, own]
    yield {"specs": specs, "described": described, "runs": runs}
    if known.is_edited or known.needs_distances:
        as_drawn = {"game": game, "puzzle": drawn}
        best = {DEFAULT_ALGORITHM: {**runs[DEFAULT_ALGORITHM], "windows": []}}
        record = {"specs": [drawn], "described": answer("puzzle", as_drawn), "runs": best}
        with suppress(TrieurError):
            record |= {"distances": answer("distances", as_drawn)} if known.needs_distances else {}
        yield record


def _set_traces_apart(records: list[Json], recorded: Recorded) -> None:
    """Each window becomes its first chapter, its count of chapters, its file and its rank there."""
    batches: list[list[tuple[list[object], Json]]] = []
    room = 0
    for run in (run for record in records for run in record["runs"].values()):
        windows, run["windows"] = run["windows"], []
        for window in windows:
            if _size(window) >= room:
                batches.append([])
                room = _FILE_SHARE
            room -= _size(window)
            run["windows"].append([window["start"], len(window["lengths"])])
            batches[-1].append((run["windows"][-1], window))
    for batch in batches:
        path = recorded.add([window for _, window in batch])
        for rank, (place, _) in enumerate(batch):
            place += [path, rank]


def record(group: Group) -> Recorded:
    if group.is_daily:  # Each is small enough for the interpreter, but a year of them is not.
        game = find_game(group.game)
        prepare(game, game.algorithm(DEFAULT_ALGORITHM), game.sample())
    records = [each for known in group.puzzles for each in _records(group.game, known)]
    recorded = Recorded("daily" if group.is_daily else "runs")
    _set_traces_apart(records, recorded)
    recorded.specs = [spec for each in records for spec in each["specs"]]
    recorded.path = recorded.add(records)
    return recorded
