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
    return [json.loads(line) for line in output.splitlines()], peak


def peer(template: str, text: str = "", **values: object) -> str:
    """What another program prints, given its command with {placeholders}."""
    return run_watched(*shlex.split(template.format(**values)), text=text)[0]


def show(*cells: object) -> None:
    print(
        " | ".join(f"{cell:.3g}" if isinstance(cell, float) else str(cell) for cell in cells),
        flush=True,
    )


@contextmanager
def serving(*, warm: bool = True) -> Iterator[tuple[str, psutil.Process]]:
    """The address and the process of a server on loopback: warmed up, or with empty caches."""
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "server", "serve", "--no-browser", "--port", "0"]
        command += ["--data-dir", folder]
        environment = os.environ | ({} if warm else {"TRIEUR_CACHE_DIR": folder})
        with subprocess.Popen(command, stdout=subprocess.PIPE, env=environment) as server:
            assert server.stdout
            try:
                url, process = server.stdout.readline().split()[3], psutil.Process(server.pid)
                time.sleep(warm)
                while warm and any(worker.cpu_percent(1) for worker in process.children()):
                    pass
                yield url.decode(), process
            finally:
                server.terminate()
