"""A newcomer on a phone: the first page, levels, the daily puzzle, and coming back."""

import re

from playwright.sync_api import expect

from solver.games.registry import GAMES
from tests.browser.actions import (
    PHONE,
    assert_accessible,
    cell_point,
    click,
    downloaded,
    figure,
    press,
)

FIRST_LEVELS = {
    "robot": ((1, 3), [(0, 0), (0, 2), (0, 2), (0, 0), (0, 0)]),
    "sliding": ((2, 3), [(1, 1), (1, 2)]),
    "swap": ((2, 3), [(0, 0), (0, 1), (0, 2), (1, 2)]),
    "ricochet": ((5, 5), [(0, 3), (3, 3)]),
}


def assert_on_one_screen(page):
    for part in (".board", ".pad", "[aria-label=Undo]"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    assert page.locator(".board").bounding_box()["height"] > 300
    assert not re.search("[Cc]lick|Space", page.locator("main").inner_text())


def test_each_game_s_first_level_is_won_by_following_its_guide(visit):
    page = visit("", **PHONE)
    assert_accessible(page)
    for rank, (shape, cells) in enumerate(FIRST_LEVELS.values()):
        page.locator(".games .game").nth(rank).tap()
        for cell in cells:
            expect(page.locator(".advice")).to_contain_text(re.compile("[Tt]ap"))
            page.touchscreen.tap(*cell_point(page, *cell, shape))
        expect(page.locator(".outcome .stars")).to_have_accessible_name("3 stars of 3")
        click(page, "Next level")
        expect(page.locator(".score h2")).to_contain_text("Level 2")
        page.get_by_role("link", name="Free play").tap()
        click(page, "Hard")
        expect(page.get_by_role("button", name="Hard")).to_have_attribute("aria-pressed", "true")
        expect(page.get_by_label("Seed", exact=True)).to_be_hidden()
        assert_on_one_screen(page)
        page.locator("h1 a").tap()
    expect(page).to_have_url(re.compile("/$"))
    page.reload()
    expect(page.locator(".resume")).to_contain_text("Ricochet Robots · Level 2")
    click(page, "My games")
    expect(page.locator("dialog .stars")).to_have_count(len(GAMES))
    games = {"name": "g.json", "mimeType": "", "buffer": downloaded(page, "Save to a file")[1]}

    other = visit("game=swap&view=levels")
    click(other, "My games")
    other.locator("dialog [type=file]").set_input_files(games)
    expect(other.locator("dialog li")).to_have_count(len(GAMES))
    press(other, "Escape")
    expect(other.locator(".levels [aria-current=true]")).to_contain_text("Level 2")
    assert_accessible(other)


def test_the_daily_puzzle_has_a_streak_and_a_line_to_share(visit):
    page = visit("game=sliding&play=level-1", reduced_motion="reduce")
    for day, streak in (("2027-01-31", ""), ("2027-02-01", "2 days in a row · ")):
        page.clock.set_fixed_time(f"{day}T12:00:00")
        page.get_by_role("link", name="Daily").click()
        expect(page).to_have_url(re.compile(f"play=daily-{day}$"))
        press(page, "f")
        line = f"{day} · ★☆☆ [0-9]+ moves · with help · {streak}http"
        expect(page.get_by_label("Your result, to share")).to_have_value(re.compile(line))
    assert_accessible(page)


def test_in_the_full_game_robots_stay_and_the_total_adds_up(visit):
    page = visit("game=ricochet&play=match-4", reduced_motion="reduce")
    expect(figure(page, "best")).to_have_text("8")
    press(page, "f")
    click(page, "Next target")
    expect(page.locator(".score h2")).to_contain_text("Target 2 of 17")
    page.reload()
    expect(page.locator(".score h2")).to_contain_text("so far 8 moves (best: 8)")
    robots = page.evaluate("JSON.parse(Object.values(localStorage)[0]).puzzle.data.robots")
    assert robots[2] == [6, 1]
