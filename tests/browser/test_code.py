"""The Code view, served from a wheel away from the checkout. Python is slow to start, so one page
goes through all that needs it."""

import re
from xml.etree import ElementTree

import pytest
import requests
from playwright.sync_api import expect

import solver
from benchmarks.server_process import serving
from tests.browser.actions import (
    assert_accessible,
    click,
    downloaded,
    drop,
    figure,
    go,
    join,
    ready,
)
from tests.browser.sandbox import students_worker, ways_out
from tests.server.rooms.people import SMALL, open_room
from tests.support import ROOT, wait_until

ANSWERS = ROOT / "tests" / "solver" / "exercises" / "answers"
CRASH = "def solve(grid):\n  seen = [1, 2]\n  print('at', seen)\n  grid.play('RRS')\n  return 1 / 0"
LOOP = "def solve(grid):\n  while True:\n    pass"


@pytest.fixture(scope="module")
def server(installed, tmp_path_factory):
    with serving(tmp_path_factory.mktemp("data"), "--port", "0", **installed) as running:
        yield running


def write(page, source):
    page.get_by_role("textbox", name="Python code").fill(source)


def run(page, source, said):
    if source:
        write(page, source)
    click(page, "Run")
    expect(page.locator(".run-verdict")).to_contain_text(said)


def choose_game(page, game):
    page.get_by_label("Game", exact=True).select_option(game)
    expect(page).to_have_url(re.compile(f"game={game}"))


def test_a_wheel_serves_the_page_on_its_own(server):
    for path, expected in [
        ("", "importmap"),
        ("static/proof.txt", "from the wheel"),
        ("static/vendor/socket.io.js", "Socket.IO"),
        ("api/strings/fr", "Robot trieur"),
    ]:
        assert expected in requests.get(server.url + path).text


def test_python_is_served_compressed_and_cached_for_good(server):
    index = requests.get(f"{server.url}python/index.json").json()
    address = f"{server.url}{index['folder']}pyodide.mjs"
    packed, plain = (requests.get(address, headers={"Accept-Encoding": x}) for x in ("gzip", ""))
    assert [found.headers.get("Content-Encoding") for found in (packed, plain)] == ["gzip", None]
    assert (packed.content, "immutable" in packed.headers["Cache-Control"]) == (plain.content, True)
    assert requests.get(f"{server.url}packed/older/pyodide.mjs").status_code == 404


def a_program_works_and_is_stepped_through(page):
    assert not page.workers
    run(page, None, "Solved in 120 steps, with 421 cells examined. That is 58 steps more")
    click(page, "Line")
    for _ in range(6):
        click(page, "Step forward")
    expect(page.locator(".narration")).to_have_text("Line 14 examines the cell (0,0).")
    expect(page.locator(".variables dt")).to_have_text(["row", "column"])
    click(page, "Step back"), click(page, "Step back")
    expect(page.locator(".cm-line.lit")).to_contain_text("for column in")
    assert_accessible(page)
    click(page, "To the end")
    expect(page.locator(".run-pane")).to_have_attribute("data-solved", "true")


def a_crash_points_at_its_line(page):
    run(page, CRASH, "line 5: ZeroDivisionError")
    expect(page.locator(".cm-line.failed")).to_have_text("return 1 / 0")
    expect(page.locator(".variables dd")).to_have_text("[1, 2]")
    expect(page.get_by_role("log")).to_have_text("at [1, 2]")
    click(page, "To the start")
    expect(page.get_by_role("log")).to_be_empty()
    run(
        page, "def solve(grid):\n  grid.play('RU')", "line 2: The move U leaves the grid from (0,1)"
    )


def a_loop_is_ended(page):
    page.get_by_label("Time limit").select_option("2")
    run(page, LOOP, "still running at the time limit of 2 s")
    expect(page.locator(".cm-line.failed")).to_be_visible()
    page.get_by_label("Time limit").select_option("120")
    stuck = students_worker(page)
    with stuck.expect_event("close"):
        click(page, "Run")
        page.wait_for_timeout(100)
        click(page, "Stop")
    expect(page.locator(".cm-content")).to_contain_text("while True")
    expect(page.locator(".invitation")).to_contain_text("Stopped")


def an_exercise_is_passed_and_watched(page):
    click(page, "Exercises")
    click(page, "Start: The naive search")
    expect(page.locator(".task")).to_be_visible()
    click(page, "Test")
    expect(page.locator(".checks")).to_contain_text(
        "but the algorithm swaps on (1,1) after 2 steps"
    )
    assert_accessible(page)
    write(page, (ANSWERS / "naive.py").read_text())
    click(page, "Test")
    expect(page.locator(".test-pane")).to_contain_text("Goal reached")
    puzzle = solver.generate("robot", rows=6, columns=8, colours=5, seed=2)
    naive, best = solver.solve(puzzle, "naive"), solver.solve(puzzle)
    cells = ["Yes", f"{naive.cost} +{naive.cost - best.cost}", str(best.cost), f"{naive.work:,}"]
    expect(page.locator(".test-pane tbody tr:nth-child(2) td:not(:last-child)")).to_have_text(cells)
    click(page, "Watch this run: 2")
    click(ready(page), "To the end")
    expect(figure(page, "cost")).to_have_text(f"{naive.cost} / {naive.cost}")
    expect(figure(page, "work")).to_have_text(f"{naive.work:,}")
    expect(page.locator(".source")).to_contain_text("def solve(grid)")


def it_is_compared_and_measured_but_not_timed(page):
    go(page, "Code")
    click(page, "Race the best")
    expect(page.locator(".standings")).to_contain_text("The naive search (mine)")
    go(page, "Lab")
    page.get_by_label("The naive search (mine)").check()
    for name in ("Circular", "By colour"):
        page.get_by_label(name, exact=True).uncheck()
    page.get_by_label("Sizes n").fill("4, 6, 8")
    page.get_by_label("Seeds").fill("2")
    click(page, "Run")
    expect(page.locator(".lab-status")).to_have_text("18 runs measured.")
    ours, own = (page.locator(".fits tbody tr").nth(rank).locator("td") for rank in (0, -1))
    expect(own).to_have_text(["–", ours.nth(1).inner_text().replace("\n", ""), "–"])
    picture = ElementTree.fromstring(downloaded(page, "Save the chart of work as SVG")[1])
    words = " ".join(picture.itertext())
    for part in ("The naive search", "n³ log n", "10 colours", "median over seeds 1 to 2", "band"):
        assert part in words
    assert b"The naive search" not in downloaded(page, "Save the chart of time as SVG")[1]


def one_search_runs_on_three_games(page):
    go(page, "Code")
    choose_game(page, "sliding")
    run(page, "def solve(puzzle):\n  return ['N'] * 4", "takes the blank off the board")
    run(page, "def solve(puzzle):\n  return None", "but this puzzle has one")
    drop(page, "star.py", (ANSWERS / "astar.py").read_text())
    expect(page.get_by_label("Program", exact=True).locator(":checked")).to_have_text("star")
    run(page, None, "That is the best possible")


def a_heuristic_is_checked(page):
    results = page.locator(".test-pane")
    click(page, "Exercises")
    click(page, "Start: Your own heuristic")
    expect(page.locator(".task")).to_contain_text("admissible")
    click(page, "Test")
    expect(results).to_contain_text("is 2, but its true distance is 1 move.")
    board = page.locator(".counter-example .surface").first
    expect(board).to_have_attribute("data-solved", "false")
    click(page, "Play the shorter solution")
    expect(board).to_have_attribute("data-solved", "true")
    assert_accessible(page)

    write(page, (ANSWERS / "heuristic.py").read_text())
    click(page, "Test")
    expect(results).to_contain_text("Goal reached")
    expect(results).to_contain_text("all 360 states that can be solved: no overestimate")
    run(page, None, "That is the best possible")
    click(page, "State"), click(page, "To the start")
    click(page, "Step forward"), click(page, "Step forward")
    expect(page.locator(".narration")).to_contain_text("A* expands state 2: g = 1, h = ")
    click(page, "Test results")
    page.get_by_role("textbox", name="Python code").press("#")
    expect(results.get_by_role("status")).to_contain_text("The code has changed since this test.")

    page.go_back()
    expect(page.get_by_label("Program", exact=True).locator(":checked")).to_have_text("star")


def it_enters_a_competition(page, teacher):
    for game in ("robot", "swap"):
        teacher.do("POST", "/puzzles", game=game, puzzle={"settings": SMALL[game]})
    teacher.set_puzzle("ricochet", SMALL["ricochet"])
    click(page, "Enter with my code")
    icons = page.locator(":is(.writing, .puzzle-bar) button:visible .icon path")
    expect(page.get_by_role("button", name="Run and enter")).to_be_visible()
    assert len({icon.get_attribute("d") for icon in icons.all()}) == icons.count()
    click(page, "Run and enter")
    expect(page.locator(".test-pane td.met")).to_have_count(3)
    wait_until(lambda: len(teacher.rows()[0]["scores"]) == 3)
    naive = solver.solve(solver.generate("robot", **SMALL["robot"]), "naive")
    assert sorted(score["cost"] for score in teacher.rows()[0]["scores"].values()) == sorted(
        [naive.cost, 3, 4]
    )


def test_a_student_writes_runs_tests_and_enters_a_program(visit, server):
    teacher = open_room(server.url)
    page = join(visit(f"game=robot&room={teacher.code}", reduced_motion="reduce"), "Ada")
    go(page, "Code")
    a_program_works_and_is_stepped_through(page)
    a_crash_points_at_its_line(page)
    an_exercise_is_passed_and_watched(page)
    it_is_compared_and_measured_but_not_timed(page)
    one_search_runs_on_three_games(page)
    a_heuristic_is_checked(page)
    it_enters_a_competition(page, teacher)

    run(page, "import numpy", "Only Python’s standard library")
    expect(page.locator(".variables dt")).to_have_count(0)
    run(page, "import js\njs.fetch('/')", "line 2: AttributeError")
    assert ways_out(page, server.url) == []
    a_loop_is_ended(page)  # Last, since Stop makes Python start again.


def test_a_locked_competition_takes_no_unchanged_starter(visit, server):
    teacher = open_room(server.url, host_key=server.host_key)
    page = join(visit(f"game=robot&room={teacher.code}"), "Ada")
    teacher.set_puzzle("swap", SMALL["swap"], seconds=600)
    expect(page.locator(".contest")).to_contain_text("Swap puzzle")
    click(page, "Enter with my code")
    expect(page).to_have_url(re.compile("game=swap"))
    click(page, "Run and enter")
    expect(page.locator(".test-pane")).to_contain_text("still one of Trieur’s starters")
    assert teacher.rows()[0]["scores"] == {}
    teacher.call("DELETE")


def test_python_that_cannot_start_says_why(visit):
    page = visit("view=play")
    damaged = {"body": "damaged", "content_type": "application/wasm"}
    page.route("**/pyodide.asm.wasm", lambda route: route.fulfill(**damaged))
    with page.expect_request("**/pyodide.asm.wasm"):  # It starts unasked, and fails silently.
        go(page, "Code")
    click(page, "Run")
    expect(page.locator(".cover")).to_contain_text("could not start in this browser: CompileError")


def test_python_waits_for_run_on_a_connection_that_saves_data(visit):
    page, fetched = visit("view=play"), []
    page.on("request", lambda request: fetched.append(request.url))
    page.evaluate("Object.defineProperty(navigator, 'connection', { value: { saveData: true } })")
    go(page, "Code")
    expect(page.locator(".cm-content")).to_contain_text("def solve")
    page.evaluate("new Promise((resolve) => setTimeout(resolve, 2000))")  # after Code's own timer
    assert not [url for url in fetched if "python/index" in url]
    with page.expect_request("**/python/index.json"):
        click(page, "Run")


def test_programs_are_kept_and_a_linked_one_waits_for_its_reader(visit):
    author = visit("view=code")
    write(author, LOOP)
    author.keyboard.type("  # p?")  # These keys would otherwise steer the page.
    click(author, "Rename or delete")
    author.get_by_label("Name", exact=True).fill("<b>Zoé</b>")
    click(author, "Rename")
    click(author, "New program")
    expect(author.locator(".cm-content")).to_contain_text("next_stop")
    author.reload()
    author.get_by_label("Program", exact=True).select_option(label="<b>Zoé</b>")
    assert downloaded(author, "Save as a .py file") == ("_b_Zoé_b_.py", f"{LOOP}  # p?".encode())
    click(author, "Link to this program")
    link = author.get_by_role("dialog").get_by_role("textbox").input_value()

    reader = visit(link.partition("?")[2])
    expect(reader.locator(".cm-content")).to_contain_text("while True")
    reader.reload()
    expect(reader.get_by_role("note")).to_contain_text("has not been run")
    go(reader, "Watch")
    expect(ready(reader).get_by_label("Algorithm")).not_to_contain_text("Zoé")
    assert not reader.workers
