"""The sliding puzzle, the swap puzzle and Ricochet Robots, in the page."""

import re

import pytest
from playwright.sync_api import expect

import solver
from solver.games.registry import GAMES
from tests.browser.actions import (
    cell_point,
    click,
    click_cell,
    downloaded,
    drop,
    figure,
    press,
    ready,
)

OTHERS = [name for name in GAMES if name != "robot"]


def swipe(page, start, end, shape):
    page.mouse.move(*cell_point(page, *start, shape))
    page.mouse.down()
    page.mouse.move(*cell_point(page, *end, shape))
    page.mouse.up()


def test_sliding_by_key_click_and_swipe(visit, tmp_path):
    page = visit()
    drop(page, "board.txt", "2 3\n4 # 2\n5 1 3\n")  # The robot's page hands it over.
    expect(figure(page, "best")).to_have_text("6")
    press(page, "U")  # The tile goes up, so the blank goes down.
    click(page, "the blank")
    press(page, "L")
    swipe(page, (0, 0), (1, 0), (2, 3))
    click_cell(page, 0, 2, (2, 3))
    press(page, "h")
    expect(page.locator(".advice")).to_contain_text("Move the blank to where the 3 is.")
    expect(page.locator(".hinted")).to_have_accessible_name("Down")
    click(page, "a tile")
    expect(page.locator(".advice")).to_contain_text("Slide the 3 into the blank.")
    expect(page.locator(".hinted")).to_have_accessible_name("Up")
    click(page, "Up")
    expect(page.locator(".outcome")).to_contain_text("That is the best possible")
    solver.solve(solver.load("sliding", {"board": [[4, 0, 2], [5, 1, 3]]})).save(tmp_path / "trace")
    assert downloaded(page, "Download the trace")[1] == (tmp_path / "trace").read_bytes()


def test_the_editor_says_at_once_when_a_board_has_no_solution(visit):
    page = visit("game=sliding&view=edit")
    click(page, "Put in order")
    click_cell(page, 0, 0, (3, 3))
    click_cell(page, 0, 1, (3, 3))
    expect(page.locator("p.bad")).to_contain_text("odd number of exchanges")
    click(page, "Play it")
    expect(page.locator(".advice")).to_contain_text("has no solution")


def test_drawn_barriers_can_cut_a_grid_off(visit):
    page = visit("game=swap&view=edit&rows=1&columns=2")
    click(page, "Barriers")
    press(page, "R", "Shift+ArrowRight")
    expect(page.locator("p.bad")).to_contain_text("barriers cut the 2")
    assert downloaded(page, "Download")[1] == b"1 2\n2 1\nbarrier 0 0 0 1\n"


def test_the_timed_game_is_lost_then_won(visit):
    page = visit("game=swap&rows=1&columns=2&level=1")
    page.get_by_label("Pace").select_option("0.5")
    click(page, "Start: 0.5 s")
    expect(page.locator(".timed")).to_contain_text("Time is up")
    expect(page.locator(".timed")).to_contain_text("The best possible is 1 swap")
    press(page, "Shift+ArrowRight")
    expect(figure(page, "cost")).to_have_text("0")
    click(page, "Go on without the clock")
    page.get_by_label("Pace").select_option("10")
    click(page, "Start: 10 s")
    expect(page.get_by_role("button", name="Hint")).to_be_disabled()
    swipe(page, (0, 0), (0, 1), (1, 2))
    expect(page.locator(".timed")).to_contain_text("Won in 1 swap")
    click(page, "Same grid again")
    expect(page.locator(".countdown")).to_be_visible()


def test_ricochet_is_won_with_hints_in_steps(visit):
    page = visit("game=ricochet&lesson=rules")
    for told in ("robots A and B. The last move is A→", "Next: B↑", "B↑ A→"):
        press(page, "h")
        expect(page.locator(".advice")).to_contain_text(told)
    click_cell(page, 3, 4, (4, 5))
    press(page, "U", "a")
    click_cell(page, 0, 2, (4, 5))
    expect(page.locator(".outcome")).to_contain_text(
        "nothing shorter exists. The boxed game’s must-turn rule is off."
    )


def test_a_straight_shot_does_not_win_under_the_must_turn_rule(visit):
    page = visit("game=ricochet&lesson=rules&page=3")
    press(page, "R")
    expect(page.locator(".status")).to_contain_text("has not turned")
    press(page, "f")
    expect(page.locator(".outcome")).to_contain_text("Solved in 3 moves")


def test_a_table_s_position_is_drawn_and_solved(visit):
    page = visit("game=ricochet&view=edit&size=8&robots=1")
    click(page, "Take down every wall")
    click(page, "A")
    click_cell(page, 0, 0, (8, 8))
    click(page, "Target")
    click_cell(page, 7, 3, (8, 8))
    click(page, "Walls")
    press(page, *"RRRR", "Shift+ArrowRight")
    click(page, "Watch it solved")
    expect(figure(page, "best")).to_have_text("2")


@pytest.mark.parametrize("game", OTHERS)
def test_a_downloaded_solution_is_checked_and_replayed(visit, game):
    page = visit(f"game={game}", reduced_motion="reduce")
    press(page, "f")
    expect(page.locator(".outcome")).to_be_visible()
    with page.expect_download() as download:
        page.get_by_role("button", name="Download the").click()
    drop(page, "mine", download.value.path().read_text())
    expect(page.locator(".verdict")).to_contain_text(
        re.compile("The file solves it.*That is the best possible")
    )


@pytest.mark.parametrize("game", OTHERS)
def test_every_panel_draws_a_whole_run(visit, game):
    page = visit(f"game={game}&view=watch&paused=1")
    for algorithm in GAMES[game].algorithms:
        page.get_by_label("Algorithm").select_option(algorithm.name)
        expect(page).to_have_url(re.compile(f"algorithm={algorithm.name}"))
        click(ready(page), "Event")
        for key in ("R", *"258", "End"):
            press(page, key, "L", "R", "R")  # At least one step past the place sought.
            expect(page.locator(".pseudocode [aria-current=step]")).to_have_count(1)
        expect(page.locator(".watch")).to_have_attribute("data-solved", "true")
