"""Stored tables outlive interruptions and damage, and can be listed and removed."""

import mmap
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from threading import Event

import numpy as np
import pytest

from solver.native import tables
from solver.native.tables import Part, is_finished, stored
from tests.support import PATIENCE

CONTENTS = [[7] * 100, [8] * 3, [9] * 64]


@pytest.fixture(autouse=True)
def path(tmp_path, monkeypatch):
    monkeypatch.setattr(tables, "cache_folder", lambda: tmp_path)
    return tmp_path / "tables" / "three.bin"


def load(before_last=lambda report: None, report=lambda share: None):
    """Checks the contents, and returns the ranks of the parts that had to be built."""
    built = []

    def build(rank, report):
        if rank == 2:
            before_last(report)
        built.append(rank)
        return np.array(CONTENTS[rank], np.uint8)

    file = stored("three", [Part(partial(build, rank), 10**6) for rank in range(3)], report)
    assert [file.content[part].tolist() for part in file.parts] == CONTENTS
    return sorted(built)


def interrupt(path):
    def report_for_ever(report):
        while not Event().wait(0.01):
            report(0.5)

    def stop_once_two_are_written(_):
        if len(tables._headers(path)) == 2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        load(report_for_ever, stop_once_two_are_written)


def test_an_interrupted_build_keeps_its_finished_parts(path):
    interrupt(path)
    assert not is_finished("three")
    shares = []
    assert load(report=shares.append) == [2]
    assert (min(shares) >= 2 / 3, shares[-1], is_finished("three")) == (True, 1, True)
    assert load() == []


def test_any_damage_is_mended(path):
    load()
    whole = path.read_bytes()
    cuts = [whole[:size] for size in (0, 30, 100, 200, len(whole) - 1)]
    flips = [whole[:at] + bytes([whole[at] ^ 1]) + whole[at + 1 :] for at in range(0, 32, 2)]
    for damaged in (*cuts, *flips, whole[:-1] + b"\0", whole[192:], b"\xff" * 999):
        path.write_bytes(damaged)
        assert load()
        assert (load(), is_finished("three")) == ([], True)


def test_with_nowhere_to_write_tables_still_serve(path):
    path.parent.touch()
    assert load() == load() == [0, 1, 2]


def test_a_second_builder_follows_the_first_and_builds_nothing():
    has_begun, is_followed = Event(), Event()

    def hold_back(_):
        has_begun.set()
        assert is_followed.wait(PATIENCE)

    with ThreadPoolExecutor() as pool:
        first = pool.submit(load, hold_back)
        assert has_begun.wait(PATIENCE)
        assert load(report=lambda share: share == 2 / 3 and is_followed.set()) == []
        assert first.result() == [0, 1, 2]


def test_a_large_table_is_mapped_and_not_copied(monkeypatch):
    monkeypatch.setattr(tables, "_WORTH_MAPPING", 100)
    file = stored("large", [Part(lambda _: np.arange(200, dtype=np.uint8), 10**6)], print)
    assert isinstance(file.content.base.base.obj, mmap.mmap)
    assert file.content[file.parts[0]].tolist() == list(range(200))


def test_the_command_lists_and_removes(path, trieur):
    assert "no tables" in trieur("tables")[1]
    interrupt(path)
    stored("other", [Part(lambda _: np.zeros(64, np.uint8), 10**6)], lambda _: None)
    assert "three     0.0 MB, unfinished" in trieur("tables")[1]
    status, _, complaint = trieur("tables", "three", "four", "--remove")
    assert (status, "“four”" in complaint, path.exists()) == (2, True, True)
    assert "Removed" in trieur("tables", "thr", "--remove")[1]
    assert trieur("tables", "--json")[1] == [{"name": "other", "bytes": 128, "finished": True}]
    trieur("tables", "--remove")
    assert trieur("tables", "--json")[1] == []
