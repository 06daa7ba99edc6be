import csv
import io
from contextlib import closing

import pytest

from server.rooms.database import MIGRATIONS, Database
from server.rooms.questions import Questions
from tests.server.rooms.people import open_room, refusal

QUESTION = {"subject": "robot graf", "text": "Up?", "choices": ["=Yes", "No"], "right": 0}


def sheet(teacher, name, *columns):
    text = teacher.call("GET", f"/{name}.csv").content.decode("utf-8-sig")
    return [[row[column] for column in columns] for row in csv.DictReader(io.StringIO(text))]


def test_answers_are_counted_closed_and_exported_beside_the_marks(server):
    teacher = open_room(server.url)
    ada, bob, _ = (teacher.admit(name) for name in ("Ada", "Bob", "Cy"))
    path = f"/questions/{teacher.do('POST', '/questions', **QUESTION)['id']}"
    for student, choice in ((ada, 1), (ada, 0), (bob, 1)):
        student.do("PUT", f"{path}/answer", choice=choice)
    assert teacher.do("POST", f"{path}/close")["counts"] == [1, 1]
    late = bob.call("PUT", f"{path}/answer", json={"choice": 0})
    assert refusal(late) == (400, "room.error.question_closed")
    assert sheet(teacher, "answers", "nickname", "answer", "is_right") == [
        ["Ada", "'=Yes", "true"],
        ["Bob", "No", "false"],
        ["Cy", "", ""],
    ]
    assert sorted(
        sheet(teacher, "results", "nickname", "questions", "answered", "answered_right")
    ) == [
        ["Ada", "1", "1", "1"],
        ["Bob", "1", "1", "0"],
        ["Cy", "1", "0", "0"],
    ]


def test_several_right_choices_must_all_be_chosen(server):
    teacher = open_room(server.url)
    question = QUESTION | {"choices": ["A", "B", "C"], "right": [2, 0]}
    path = f"/questions/{teacher.do('POST', '/questions', **question)['id']}"
    for name, choice in (("Ada", [0, 2]), ("Bob", 0), ("Cy", [0, 1, 2])):
        teacher.admit(name).do("PUT", f"{path}/answer", choice=choice)
    closed = teacher.do("POST", f"{path}/close")
    assert (closed["counts"], closed["answered"]) == ([3, 1, 2], 3)
    assert sheet(teacher, "answers", "answer", "right_answer", "is_right") == [
        ["A | C", "A | C", "true"],
        ["A", "A | C", "false"],
        ["A | B | C", "A | C", "false"],
    ]
    marks = sorted(sheet(teacher, "results", "nickname", "answered_right"))
    assert marks == [["Ada", "1"], ["Bob", "0"], ["Cy", "0"]]


def test_a_question_from_before_several_could_be_right_keeps_its_answer(tmp_path):
    with closing(Database(tmp_path, MIGRATIONS[:4])) as database:
        database.change(
            "INSERT INTO rooms (code, key_hash, invite, title, created) VALUES (1, 2, 3, 4, 5)"
        )
        database.change("""INSERT INTO questions VALUES (1, 1, '', 'Up?', '["Yes", "No"]', 1, 0)""")
    with closing(Database(tmp_path)) as database:
        [asked] = Questions(database, None).asked(1)
    assert (asked["text"], asked["choices"], asked["rights"]) == ("Up?", ["Yes", "No"], [1])


def test_only_the_teacher_asks_and_only_the_room_s_students_answer(server):
    teacher, stranger = open_room(server.url), open_room(server.url).admit("Eve")
    ada = teacher.admit("Ada")
    path = f"/questions/{teacher.do('POST', '/questions', **QUESTION)['id']}"
    refused = [
        ada.call("POST", "/questions", json=QUESTION),
        ada.call("POST", f"{path}/close"),
        ada.call("GET", "/answers.csv"),
        teacher.call("PUT", f"{path}/answer", json={"choice": 0}),
        stranger.call("PUT", f"{path}/answer", json={"choice": 0}),
        ada.call("PUT", f"{path}/answer", json={"choice": 2}),
        ada.call("PUT", f"{path}/answer", json={"choice": [0, 1]}),
    ]
    assert [response.status_code for response in refused] == [403, 403, 403, 403, 400, 400, 400]


@pytest.mark.parametrize(
    "change",
    [
        {"choices": ["one"]},
        {"choices": [1, 2]},
        {"right": 2},
        {"right": []},
        {"text": "x" * 501},
    ],
)
def test_a_bad_question_is_refused_by_its_field(server, change):
    response = open_room(server.url).call("POST", "/questions", json=QUESTION | change)
    assert response.status_code == 400
    assert next(iter(change)) in response.json()["error"]["message"]
