"""What several test modules share."""

import json
import os
import re
import subprocess
import sys
import time
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import psutil
import pytest

ROOT = Path(__file__).parent.parent
# Seconds. With an empty cache, the first answer waits for the compiler.
PATIENCE = int(os.environ.get("TRIEUR_TEST_PATIENCE", "240"))


def cases(name):
    lines = (ROOT / "tests" / "cases" / f"{name}.jsonl").read_text().splitlines()
    return [json.loads(line) for line in lines]


def public(name):
    path = ROOT.parent / "shared" / "cases" / "public" / name
    if not path.exists():
        pytest.skip(f"{name} is other people's data, and ../shared/cases/public is absent")
    return path


def wait_until(condition, seconds=PATIENCE):
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "the condition never came true"
        time.sleep(0.02)
    return value


@dataclass
class Server:
    process: subprocess.Popen
    url: str
    said: str

    @property
    def main(self):
        """In a Windows virtual environment, the process that we started is only a launcher."""
        started = psutil.Process(self.process.pid)
        is_launcher = os.name == "nt" and sys.prefix != sys.base_prefix
        return started.children()[0] if is_launcher else started

    def workers(self):
        return self.main.children(recursive=True)


@contextmanager
def serving(data_dir, *options, command=(sys.executable, "-m", "server"), **popen):
    arguments = [*command, "serve", "--no-browser", "--data-dir", str(data_dir), *options]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, text=True, **popen) as process:
        try:
            said = ""
            while "Trieur is at" not in said:
                said += (line := process.stdout.readline())
                assert line, f"the server ended, saying: {said}"
            yield Server(process, said.split("Trieur is at ")[1].split()[0], said)
        finally:
            process.terminate()


def as_people_save(text):
    """The same text in every form that the reader promises to take, by name."""
    titled = "Résultats, groupe 2\n" + text
    forms = {
        "crlf": text.replace("\n", "\r\n"),
        "cr": text.replace("\n", "\r"),
        "tabs": text.replace(" ", "\t"),
        "runs of spaces": text.replace(" ", "   "),
        "empty lines": "\n\n" + text.replace("\n", "\n\n"),
        "trailing spaces": text.replace("\n", "  \n"),
        "no final newline": text.rstrip("\n"),
        "lower case": text.lower(),
        "title": titled,
    }
    if not text.startswith("{"):
        forms |= {"commas": text.replace(" ", ","), "semicolons": text.replace(" ", ";")}
    encodings = ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")
    return {name: form.encode() for name, form in forms.items()} | {
        encoding: titled.encode(encoding) for encoding in encodings
    }


def code_blocks(page, language):
    text = (ROOT / page).read_text(encoding="utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.MULTILINE | re.DOTALL)
