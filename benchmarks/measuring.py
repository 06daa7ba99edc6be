"""What the benchmarks share."""

import json
import os
import shlex
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import psutil

from benchmarks.server_process import Server, serving


def run_watched(*command: object, text: str = "") -> tuple[str, float, float]:
    """A command's output, its seconds from start to end, and its peak memory in MB."""
    with tempfile.TemporaryFile() as given:
        given.write(text.encode())
        given.seek(0)
        started, peak, words = time.perf_counter(), 0, [str(word) for word in command]
        with subprocess.Popen(words, stdin=given, stdout=subprocess.PIPE, text=True) as process:
            watched = psutil.Process(process.pid)
            while True:
                with suppress(psutil.Error):
                    peak = max(peak, watched.memory_info().rss)
                with suppress(subprocess.TimeoutExpired):
                    output, _ = process.communicate(timeout=0.02)
                    return output, time.perf_counter() - started, peak / 1e6


def trieur(*arguments: object) -> tuple[list[dict[str, Any]], float]:
    """The JSON results of a fresh `trieur` process, and its peak memory in MB."""
    output, _, peak = run_watched(sys.executable, "-m", "server", *arguments, "--json")
    results = [json.loads(line) for line in output.splitlines()]
    assert not any("interpreted" in result for result in results), "too small to time"
    return results, peak


def peer(template: str, text: str = "", **values: object) -> str:
    """What another program prints, given its command with {placeholders}."""
    return run_watched(*shlex.split(template.format(**values)), text=text)[0]


def show(*cells: object) -> None:
    print(
        " | ".join(f"{cell:.3g}" if isinstance(cell, float) else str(cell) for cell in cells),
        flush=True,
    )


@contextmanager
def scratch_server(*, warm: bool = True) -> Iterator[Server]:
    """A server without rooms: warmed up, or with empty caches."""
    with tempfile.TemporaryDirectory() as folder:
        environment = os.environ | ({} if warm else {"TRIEUR_CACHE_DIR": folder})
        with serving(folder, "--port", "0", env=environment) as server:
            while warm and not server.is_idle():
                time.sleep(0.1)
            yield server
