"""What several test modules share."""

import json
import os
import re
import time
from pathlib import Path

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
