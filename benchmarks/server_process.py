"""A real `trieur serve` on loopback, for the tests and the benchmarks alike."""

import os
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import psutil

from server.web.hosting import WARM_UP_DELAY


@dataclass
class Server:
    process: "subprocess.Popen[str]"
    url: str
    said: str
    announced: float = field(default_factory=time.monotonic)

    @property
    def host_key(self) -> str:
        return self.said.split("#host=")[1].split()[0]

    @property
    def main(self) -> psutil.Process:
        """In a Windows virtual environment, the process that we started is only a launcher."""
        started = psutil.Process(self.process.pid)
        is_launcher = os.name == "nt" and sys.prefix != sys.base_prefix
        return started.children()[0] if is_launcher else started

    def workers(self) -> list[psutil.Process]:
        return self.main.children(recursive=True)

    def busy_workers(self) -> list[psutil.Process]:
        with suppress(psutil.NoSuchProcess):
            return [worker for worker in self.workers() if worker.cpu_percent(0.2) > 5]
        return self.busy_workers()

    def is_idle(self) -> bool:
        has_begun_warming = time.monotonic() > self.announced + WARM_UP_DELAY
        return has_begun_warming and not any(self.busy_workers() for _ in range(3))


@contextmanager
def serving(
    data_dir: Path | str, *options: str, module: str = "server", **popen: Any
) -> Iterator[Server]:
    command = [sys.executable, "-m", module, "serve", "--no-browser", "--data-dir", str(data_dir)]
    with subprocess.Popen(
        [*command, "--lang", "en", *options], stdout=subprocess.PIPE, text=True, **popen
    ) as process:
        assert process.stdout
        try:
            said = ""
            while "Trieur is at" not in said:
                said += (line := process.stdout.readline())
                assert line, f"the server ended, saying: {said}"
            yield Server(process, said.split("Trieur is at ")[1].split()[0], said)
        finally:
            process.terminate()
