"""What the benchmarks share."""

import json
import shlex
import subprocess
import sys
import time
from contextlib import suppress
from typing import Any

import psutil


def run_watched(*command: object, text: str = "") -> tuple[str, float, float]:
    """A command's output, its seconds from start to end, and its peak memory in MB."""
    started, peak = time.perf_counter(), 0
    pipes: dict[str, Any] = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([str(word) for word in command], **pipes) as process:
        watched, unsent = psutil.Process(process.pid), text or None
        while True:
            with suppress(psutil.Error):
                peak = max(peak, watched.memory_info().rss)
            with suppress(subprocess.TimeoutExpired):
                given, unsent = unsent, None
                output, _ = process.communicate(given, timeout=0.02)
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
