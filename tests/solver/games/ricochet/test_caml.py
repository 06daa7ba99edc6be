"""The exam's Caml arrays, as people paste them."""

import json
from contextlib import suppress
from random import Random

import pytest

import solver
from server.workers import jobs

ROWS = "[| [|0; 4|]; [|0; 2; 4|]; [|0; 4|] |]"
COLUMNS = "[| [|0; 3|]; [|0; 3|]; [|0; 1; 3|]; [|0; 3|] |]"
EXAM = f"let obstacles_lignes = {ROWS};;\nlet obstacles_colonnes = {COLUMNS};;\n"
PIECES = "let robots = [|(0, 0); (2, 3)|];;\nlet cible = (2, 0);;\n"
WALLS = {
    **{"rows": 3, "columns": 4, "row_walls": [[0, 4], [0, 2, 4], [0, 4]]},
    "column_walls": [[0, 3], [0, 3], [0, 1, 3], [0, 3]],
}
BROKEN = EXAM.replace("|]; ", "|];\n  ")
PASTED = {
    "plain": EXAM,
    "columns first": "\n".join(EXAM.splitlines()[::-1]),
    "line breaks": BROKEN.replace("\n", "\r\n"),
    "comments": "(* a (* b *) [|9|] *)\n" + BROKEN.replace("|];\n", "|]; (* ligne 1; 2 *)\n"),
    "no let": EXAM.replace("let ", "").replace(";;", ""),
    "last semicolons": EXAM.replace("|]", ";|]"),
    "lists": EXAM.replace("|", ""),
    "types": EXAM.replace(" =", " : int array array ="),
    "toplevel": f"# {EXAM}val obstacles_lignes : int array array =\n  {ROWS}\n",
    "pdf": EXAM.replace("_", " ").replace("|", " \u2223 ").replace(";", "\xa0;"),
    "listing": "".join(f"{n} {line}\n" for n, line in enumerate(BROKEN.splitlines(), 1)),
    "prose": f"Le robot va vers la droite (figure 2) :\n{EXAM}Q 1. Écrire une fonction.\n",
    "program": f"let n = 4;;\n{EXAM}let f a = let cible = (a, a) in obstacles_lignes.(a);;\n",
    "unnamed": f"let l = {ROWS};;\nlet c = {COLUMNS};;",
}


@pytest.fixture
def file(tmp_path):
    def write(text):
        (path := tmp_path / "board.ml").write_bytes(text.encode())
        return path

    return write


@pytest.mark.parametrize("form", PASTED)
def test_the_walls_are_read_and_the_placing_is_told(form, file, caplog):
    puzzle = solver.load("ricochet", file(PASTED[form]))
    assert WALLS.items() <= puzzle.to_json().items()
    assert solver.solve(puzzle).cost > 0
    assert "no robots and no target, so Trieur placed them" in caplog.text
    assert ("the first was taken as obstacles_lignes" in caplog.text) == (form == "unnamed")


def test_a_seeded_board_of_the_exam_s_size_reads_back(file):
    data = solver.generate("ricochet", classic=1).to_json()
    tables = [json.dumps(data[name]) for name in ("row_walls", "column_walls")]
    rows, columns = (it.replace(",", ";").replace("[", "[|").replace("]", "|]") for it in tables)
    read = solver.load("ricochet", file(EXAM.replace(ROWS, rows).replace(COLUMNS, columns)))
    assert all(read.to_json()[name] == data[name] for name in WALLS)


def test_the_lines_that_the_note_offers_give_the_same_puzzle_without_a_note(file, caplog):
    placed = solver.load("ricochet", file(EXAM)).to_json()
    offered = caplog.text.split("“")[1].split("”")[0]
    caplog.clear()
    assert (solver.load("ricochet", file(EXAM + offered)).to_json(), caplog.text) == (placed, "")


@pytest.mark.parametrize(
    ("more", "expected", "note"),
    [
        (PIECES, {"robots": [[0, 0], [2, 3]], "target": [2, 0], "robot": 0}, ""),
        ("let autres = [(0,1)] let robot = 1, 1", {"robots": [[1, 1], [0, 1]]}, "no target"),
        ("let cible = (0, 0)", {"robots": [[0, 3], [2, 0], [2, 3]], "target": [0, 0]}, "no robots"),
    ],
)
def test_robots_and_a_target_may_be_given(more, expected, note, file, caplog):
    assert expected.items() <= solver.load("ricochet", file(EXAM + more)).to_json().items()
    assert (note in caplog.text, bool(caplog.text)) == (True, bool(note))


def test_moves_are_judged_only_on_robots_that_someone_gave(file):
    puzzle = solver.load("ricochet", file(EXAM + PIECES))
    assert solver.check(file(EXAM + PIECES + "rouge bas")).solved
    assert solver.check(file(EXAM + "rouge bas"), puzzle).solved
    with pytest.raises(solver.InputError):
        solver.check(file(EXAM + "rouge bas"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (EXAM.splitlines()[0], "obstacles_colonnes is missing"),
        (EXAM.replace(" |];;", "", 1), "line 1: The array obstacles_lignes is never closed"),
        (EXAM[:-20], "line 2: The array obstacles_colonnes is never closed"),
        (BROKEN.replace("\n  ", "\nPage 2/6\n", 1), "line 2: Found “Page 2/6” in obstacles_lignes"),
        (EXAM.replace("2; 4", "2 4"), "Found “4"),
        (EXAM.replace("2; 4", "-2; 4"), "Found “-2"),
        (BROKEN.replace("2; 4", "4; 2"), "line 2: List 2 of “obstacles_lignes” .* ris"),
        (EXAM.replace("2; 4", "2; 9"), "List 2 of “obstacles_lignes” .* 0 to 4"),
        (EXAM.replace("[|0; 4|];", "[|0; 4|];" * 2), "border 3, but obstacles_lignes holds 4"),
        (EXAM.replace("[|0; 3|];", "", 1), "border 4, but obstacles_colonnes holds 3"),
        (EXAM.replace(COLUMNS, "[||]"), "obstacles_colonnes holds 0 arrays"),
        (EXAM + EXAM.replace("2; 4", "1; 4"), "line 3: obstacles_lignes is defined twice"),
        (f"{ROWS}\n{COLUMNS}\n{ROWS}", "line 3: This is a third table"),
        ("(* murs\n" + EXAM, "line 1: The comment .* never closed"),
        (EXAM + "let cible = (1, 2, 3)", "line 3: cible is “\\(1, 2, 3\\)”"),
        (EXAM + "let cible = (3, 0)", "off the 3×4 board"),
    ],
)
def test_a_mistake_is_named(text, message, file):
    with pytest.raises(solver.InputError, match=message):
        solver.load("ricochet", file(text))


@pytest.mark.parametrize("shown", ["ricochet", "robot", "sliding", "swap"])
def test_the_page_opens_it_from_any_game_with_its_note(shown, file):
    opened = jobs.read_file(None, shown, str(file(EXAM)), "pasted", None)
    assert (opened["game"], opened["check"]) == ("ricochet", None)
    assert [note["key"] for note in opened["notes"]] == ["ricochet.note.both"]


def test_a_sliding_board_in_caml_stays_one(file):
    text = "let t = [| [|0; 1; 2|]; [|3; 4; 5|]; [|6; 7; 8|] |];;"
    assert jobs.read_file(None, "ricochet", str(file(text)), "pasted", None)["game"] == "sliding"


def test_damaged_arrays_are_read_or_refused_but_never_crash(file):
    random, read = Random(25), 0
    for _ in range(400):
        text = random.choice(list(PASTED.values())) + random.choice(["", PIECES])
        at, scrap = (
            random.randrange(len(text)),
            random.choice([*"[]|;0-²٣\n", "(*", "*)", "9" * 99]),
        )
        with suppress(solver.InputError):
            solver.load("ricochet", file(text[:at] + scrap + text[at + random.randrange(9) :]))
            read += 1
    assert 0 < read < 400
