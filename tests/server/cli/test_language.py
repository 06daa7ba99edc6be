"""`--lang` and the locale change what people read, and nothing that programs read."""

import argparse
import inspect
import io
import os
import plistlib
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import solver
from server.cli import main
from server.cli.commands import COMMANDS
from server.cli.language import locale_language
from solver.messages.strings import fill_in, read_strings, solver_strings, speaking
from tests.support import ROOT

LOCALE_VARIABLES = ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
ENGLISH_WORD = re.compile(
    r"(?<![\w`'\"-])(the|of|and|is|to|in|for|with|not|from|each|moves?|steps?|default|Target|red)"
    r"(?![\w`'\"=-])",
)
RICOCHET_EXERCISE = """+++
game = "ricochet"
[[checks]]
kind = "like"
algorithm = "bfs"
puzzles = ["board.json"]
+++
# Titre
"""
FILES = {
    "odd": "2 1\n3 0",
    "easy": "1 2\n0 3",
    "wrong": "1 5 5 83\nR U",
    "right": "1 5 5 83\nS R S L S R R R S R S L S",
    "noted.json": '{"board": [[1, 2], [0, 3]], "title": "x", "moves": "E", "notes": []}',
    "board.json": '{"rows": 1, "columns": 3, "row_walls": [[]], "column_walls": [[], [], []],'
    ' "robots": [[0, 1]], "target": [0, 2], "robot": 0}',
    "task.md": RICOCHET_EXERCISE,
    "long.py": 'def solve(puzzle): return [(0, "W"), (0, "E")]',
    "fails.py": "def solve(puzzle): return 1 / 0",
}


@pytest.fixture(autouse=True)
def _among_files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    for name, text in FILES.items():
        Path(name).write_text(text, encoding="utf-8")


def set_locale(monkeypatch, **values):
    for name in LOCALE_VARIABLES:
        monkeypatch.setenv(name, values.get(name, ""))


@pytest.mark.parametrize(
    ("values", "language"),
    [
        ({"LANG": "fr_FR.UTF-8"}, "fr"),
        ({"LANG": "fr_FR.UTF-8", "LC_MESSAGES": "en_GB"}, "en"),
        ({"LC_MESSAGES": "fr_BE@euro", "LC_ALL": "C"}, "en"),
        ({"LANG": "fr_FR", "LC_ALL": "de_DE"}, "en"),
        ({"LANGUAGE": "de:fr:en", "LC_ALL": "en_US"}, "fr"),
        ({"LANGUAGE": "de", "LANG": "fr_CH"}, "fr"),
    ],
)
def test_the_locale_chooses(values, language, monkeypatch):
    set_locale(monkeypatch, **values)
    assert locale_language() == language


def test_macos_keeps_the_choice_in_a_file(monkeypatch, tmp_path):
    set_locale(monkeypatch)
    monkeypatch.setattr(sys, "platform", "darwin")
    monkeypatch.setattr(Path, "home", lambda: tmp_path)
    assert locale_language() == "en"
    (file := tmp_path / "Library/Preferences/.GlobalPreferences.plist").parent.mkdir(parents=True)
    file.write_bytes(plistlib.dumps({"AppleLanguages": ["de-CH", "fr-CH", "en"]}))
    assert locale_language() == "fr"


@pytest.mark.parametrize(
    "words",
    ["--lang fr solve sliding easy", "solve --lang=FR sliding easy", "solve sliding easy"],
)
def test_the_option_stands_anywhere_and_overrides_the_locale(words, trieur, monkeypatch):
    set_locale(monkeypatch, LANG="en_GB" if "--lang" in words else "fr_FR.UTF-8")
    assert trieur(*words.split())[1].startswith("easy\xa0: 1 coup, optimal")
    assert trieur(*words.split(), "--lang", "en_US.UTF-8")[1].startswith("easy: 1 move, optimal")


@pytest.mark.parametrize(
    ("words", "message"),
    [("tables --lang de", "language “de”. Choose from: en, fr"), ("tables --lang", "needs a")],
)
def test_an_unknown_language_is_refused(words, message, trieur):
    status, _, errors = trieur(*words.split())
    assert (status, message in errors) == (2, True)


def test_shortened_options_keep_their_meaning(trieur):
    assert "unlike graf" in trieur("check", "right", "--l", "graf")[1]
    assert "needs a time limit" in trieur("bench", "robot", "--la")[2]
    assert "solver.c," in trieur("kit", "robot/naive", "kit", "--lang", "c", "--lang", "fr")[1]


def test_numbers_and_plurals_are_french():
    text = "{n} {n|coup|coups}"
    told = [fill_in(text, {"n": n}, "fr") for n in (0, 1, 2, 12345, 2.5)]
    assert told == ["0 coup", "1 coup", "2 coups", "12\u202f345 coups", "2,5 coups"]
    assert fill_in(text, {"n": 0}) == "0 coups"


@pytest.mark.parametrize(
    "words",
    [
        "--help",
        *(f"{name} --help" for name in COMMANDS),
        *("solve", "solve chess", "check a --jobs 0", "check a --puzzle", "tables --what"),
        *("solve robot 1", "solve robot absent", "solve sliding odd easy", "algorithms"),
        *("solve robot 2 2 2 1", "solve swap 2 3 1 2 1", "solve ricochet board.json"),
        *("solve sliding 2 2 1 --goal snail", "solve sliding easy --algorithm fails.py"),
        *("explain robot 1 5 5 83", "explain sliding easy --algorithm bfs", "explain sliding odd"),
        *("explain swap 2 2 1 --algorithm astar", "explain ricochet board.json --algorithm bfs"),
        *("check wrong right absent --jobs 1", "check right --like naive", "tables"),
        "bench sliding easy odd long.py --sizes 2 --algorithms bfs --seeds 1 --jobs 1",
        "mark task.md long.py fails.py --jobs 1 --no-bubblewrap",
    ],
)
def test_no_english_is_left(words, trieur):
    _, out, errors = trieur("--lang", "fr", *words.split())
    assert out + errors
    assert not ENGLISH_WORD.findall(out + errors), out + errors


@pytest.mark.skipif(sys.version_info >= (3, 15), reason="argparse's words are known up to 3.14")
def test_argparse_still_uses_the_words_that_we_translate():
    source = inspect.getsource(argparse).replace("\\n", "\n")
    words = [text for key, text in solver_strings("en").items() if key.startswith("cli.argparse.")]
    assert words
    assert [text for text in words if text not in source] == []


def test_the_help_is_short_and_loads_no_game():
    code = "import sys, server.cli\ntry: server.cli.main(['-h'])\nfinally: print(*sys.modules)"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, encoding="latin-1")
    *lines, modules = done.stdout.splitlines()
    assert (len(lines) <= 24, max(map(len, lines)) <= 80, "numpy" in modules) == (True, True, False)


@pytest.mark.parametrize(
    "words",
    [
        "solve sliding easy odd absent --json",
        "solve sliding easy --algorithm fails.py --json",
        "solve sliding 2 2 1 --goal snail --output -",
        "solve ricochet board.json --output -",
        "solve robot 2 2 2 1 --output -",
        "solve swap 2 3 1 2 1 --output -",
        "generate swap 2 3 1 2 1",
        "generate sliding 2 2 1 --goal snail",
        "check wrong right absent --json --jobs 1",
        "check wrong right absent --like naive --csv - --jobs 1",
        "bench sliding easy odd --algorithms bfs --csv - --jobs 1",
        "mark task.md long.py fails.py --json --jobs 1 --no-bubblewrap",
        "mark task.md long.py fails.py --csv - --jobs 1 --no-bubblewrap",
        "tables --json",
    ],
)
def test_what_programs_read_does_not_change(words, capsysbinary):
    def run(language):
        status, out = main([*words.split(), "--lang", language]), capsysbinary.readouterr().out
        without_times = re.sub(rb"\d+\.\d+(e-\d+)?|\de-\d+", b"", out)
        return status, without_times.replace(b', "interpreted": true', b"")

    assert run("fr") == (english := run("en"))
    assert english[1] or words.startswith("tables")


def test_the_library_stays_english():
    with speaking("fr"), pytest.raises(solver.InputError, match="cannot be read: No such"):
        solver.load("robot", "absent")
    assert type(solver.check("wrong").message) is str


def test_workers_speak_the_command_s_language():
    words = "check noted.json wrong --jobs 2 --lang fr"
    done = subprocess.run(
        [sys.executable, "-m", "server", *words.split()],
        capture_output=True,
        encoding="utf-8",
        env=os.environ | {"PYTHONIOENCODING": "utf-8"},
    )
    assert ("La clé" in done.stderr, "L’action 2" in done.stdout) == (True, True)


@pytest.mark.parametrize("encoding", ["ascii", "cp850", "cp1252"])
def test_a_console_with_few_signs_gets_plainer_ones(encoding, monkeypatch):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(written := io.BytesIO(), encoding))
    main(["solve", "ricochet", "1", "3", "4", "8", "--must-turn", "--lang", "fr"])
    Path("said").write_text(said := written.getvalue().decode(encoding), encoding="utf-8")
    assert ("?" in said, solver.check("said").solved) == (False, True)


def test_feedback_on_ricochet_is_all_french(trieur):
    words = "mark task.md long.py --feedback f.zip --json --no-bubblewrap"
    _, [line], errors = trieur(*words.split(), "--lang", "fr")
    with zipfile.ZipFile("f.zip") as archive:
        page = archive.read(archive.namelist()[0]).decode().partition("</style>")[2]
    assert ("joue rouge ←" in page, "Cible\xa0: rouge en (0,2)" in page) == (True, True)
    assert ENGLISH_WORD.findall(page + errors) == []
    assert ENGLISH_WORD.search(line["checks"][0]["message"])


@pytest.mark.parametrize("language", ["python", "c", "java"])
@pytest.mark.parametrize("game", ["robot", "sliding", "swap", "ricochet"])
def test_a_kit_s_comments_are_french(game, language, trieur):
    check = '[[checks]]\nkind = "solves"\npuzzles = { seed = 1 }'
    commands = 'build = "make"\nrun = "./a {plain}"'
    Path("task.md").write_text(f'+++\ngame = "{game}"\n{commands}\n{check}\n+++\n')
    assert trieur("kit", "task.md", "kit", "--language", language, "--lang", "fr")[0] == 0
    [source] = [file for file in Path("kit").iterdir() if file.suffix in (".py", ".c", ".java")]
    text = source.read_text(encoding="utf-8")
    comments = re.findall(r'""".*?"""|/\*.*?\*/|(?:# |(?<!\w )// )[^\n]*', text, re.DOTALL)
    assert ("Entrée :" in text, ENGLISH_WORD.findall(" ".join(comments))) == (True, [])
    assert max(map(len, text.splitlines())) <= 100


def test_a_kit_of_ours_leads_to_its_french_statement(trieur):
    trieur("kit", "ricochet/bfs", "kit", "--lang", "fr")
    texts = {file.name: file.read_text(encoding="utf-8") for file in Path("kit").glob("*.*")}
    assert "`exercise.fr.md`" in texts["README.md"]
    assert "Trouvez la solution" in texts["exercise.fr.md"]
    assert "Il ne retient rien" in texts["mine.py"]


def test_every_string_that_a_command_names_exists():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "server").rglob("*.py"))
    keys = set(re.findall(r'"(cli\.[\w.]*\w)"', source))
    assert len(keys) > 50
    assert keys <= read_strings(ROOT / "server", "fr").keys()
