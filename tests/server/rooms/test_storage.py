import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from dataclasses import replace

import psutil
import pytest
import requests

from benchmarks.server_process import serving
from server.rooms.admission import Admission
from server.rooms.database import FILE_NAME, MIGRATIONS, Database
from server.rooms.records import Records
from solver.messages.errors import TrieurError
from tests.server.rooms.people import open_room, solution
from tests.support import ROOT, wait_until


@pytest.mark.slow
def test_an_acknowledged_entry_survives_kill_9(tmp_path):
    content, acknowledged = solution(tmp_path)[0], []

    def keep_submitting(student):
        with suppress(requests.RequestException):
            while (response := student.submit(puzzle, content)).ok:
                acknowledged.append(response.json()["id"])

    with serving(tmp_path, "--port", "0") as server, ThreadPoolExecutor() as threads:
        teacher = open_room(server.url)
        puzzle = teacher.set_puzzle()
        for student in [teacher.admit(f"Student {rank}") for rank in range(5)]:
            threads.submit(keep_submitting, student)
        wait_until(lambda: len(acknowledged) > 20)
        workers = server.workers()
        server.process.kill()
    wait_until(lambda: all(map(has_ended, workers)))
    with serving(tmp_path, "--port", "0") as server:
        entries = replace(teacher, url=server.url).do("GET", "/entries")["entries"]
        assert {entry["id"] for entry in entries} >= set(acknowledged)
        assert replace(student, url=server.url).submit(puzzle, content).ok
    assert teacher.secret.encode() not in (tmp_path / FILE_NAME).read_bytes()


def has_ended(process):
    with suppress(psutil.NoSuchProcess):
        return process.status() == psutil.STATUS_ZOMBIE
    return True


def run_script(folder, script):
    with closing(sqlite3.connect(folder / FILE_NAME)) as connection:
        connection.executescript(script)


@pytest.fixture
def first_release(tmp_path):
    run_script(tmp_path, (ROOT / "tests/cases/rooms-v1.sql").read_text(encoding="utf-8"))
    return tmp_path


@pytest.mark.parametrize("later", [(), ("ALTER TABLE rooms ADD COLUMN colour TEXT",)])
def test_the_first_release_s_database_opens_whole(first_release, later):
    with closing(Database(first_release, (*MIGRATIONS, *later))) as database:
        membership, records = Admission(database).identify("CDF346", "token"), Records(database)
        assert Admission(database).identify("CDF346", "key").is_teacher
        assert (membership.nickname, records.room(membership.room).puzzles[0]["cost"]) == ("Zoé", 7)
        assert records.entry(membership.room, 1)["moves"] == [0, 5, 4, 3, 2, 1]
        assert (records.room(membership.room).hosted, len(records.all_rooms())) == (False, 1)
        assert database.read("PRAGMA user_version")[0][0] == len(MIGRATIONS) + len(later)


@pytest.mark.parametrize("version", [1, 2, 3, 4])
def test_each_earlier_version_opens_with_all_its_rows(first_release, version):
    def contents(database):
        names = database.read("SELECT name FROM sqlite_master WHERE type = 'table'")
        return {name: list(map(dict, database.read(f"SELECT * FROM {name}"))) for [name] in names}

    with closing(Database(first_release, MIGRATIONS[:version])) as database:
        if version >= 2:
            database.change("UPDATE rooms SET hosted = 1, locked = 1")
        if version >= 4:
            database.change("UPDATE rooms SET opened = started")
        if version >= 3:
            database.change("INSERT INTO questions VALUES (1, 1, '', 'Up?', '[1, 2]', 0, 0)")
            database.change("INSERT INTO answers VALUES (1, 1, 0, 1797760300)")
        before = contents(database)
    with closing(Database(first_release)) as database:
        after = contents(database)
        assert Admission(database).identify("CDF346", "token").nickname == "Zoé"
    for name, rows in before.items():
        assert all(old.items() <= new.items() for old, new in zip(rows, after[name], strict=True))
    [room] = after["rooms"]
    assert (room["opened"], room["ended"], after["replaced_keys"]) == (room["started"], 0, [])


def test_a_migration_that_fails_changes_nothing(first_release):
    before = (first_release / FILE_NAME).read_bytes()
    with pytest.raises(TrieurError):
        Database(first_release, (*MIGRATIONS, "DELETE FROM entries; NONSENSE"))
    assert (first_release / FILE_NAME).read_bytes() == before


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        ("PRAGMA user_version = 99", "A newer Trieur"),
        ("PRAGMA application_id = 7", "not Trieur’s"),
        (None, "not a database"),
    ],
)
def test_a_database_that_is_not_for_this_version_is_refused_untouched(
    first_release, trieur, script, cause
):
    path = first_release / FILE_NAME
    if script:
        run_script(first_release, script)
    else:
        path.write_text("Somebody's notes. " * 100)
    before = path.read_bytes()
    status, _, errors = trieur("serve", "--no-browser", "--port", 0, "--data-dir", first_release)
    assert (status, cause in errors, FILE_NAME in errors) == (2, True, True)
    assert (path.read_bytes(), list(first_release.iterdir())) == (before, [path])


@pytest.mark.slow
def test_two_servers_can_write_to_one_folder(tmp_path):
    with serving(tmp_path, "--port", "0") as one, serving(tmp_path, "--port", "0") as other:
        teacher = open_room(one.url)
        ways_in = [teacher, replace(teacher, url=other.url)]
        with ThreadPoolExecutor(8) as threads:
            list(threads.map(lambda rank: ways_in[rank % 2].admit(str(rank)), range(40)))
        assert len(teacher.rows()) == 40
