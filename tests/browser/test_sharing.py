"""A link to a step opens that step, also in another browser."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.actions import PHONE, click, figure, go, join, open_room, press, ready

GRAF = "game=robot&view=watch&algorithm=graf&rows=1&columns=10&colours=10&seed=0"


def shared(page, label="Link to this very step"):
    return page.get_by_label(label).input_value().partition("?")[2]


def test_a_step_s_link_opens_paused_and_is_dropped_on_moving_on(visit):
    page = ready(visit(f"{GRAF}&at=14"))
    expect(figure(page, "cost")).to_have_text("14")
    expect(page.locator(".transport .play")).to_have_attribute("aria-label", "Play the run")
    press(page, "R")
    expect(page).not_to_have_url(re.compile("at="))
    page.reload()
    expect(figure(page, "cost")).to_have_text("15")

    click(page, "Event")
    press(page, "Home", *"RRRRRRR")
    expect(page.locator(".narration")).to_contain_text("ircuit")
    click(page, "Share")
    embedded = visit(f"{shared(page)}&embed=1")
    expect(embedded.locator(".narration")).to_have_text(page.locator(".narration").inner_text())


def test_compare_stops_at_its_end_and_says_so(visit):
    page = ready(visit("game=robot&view=compare&algorithms=naive,circular&at=68"))
    expect(page.get_by_role("alert")).to_contain_text("past the end of the run, which is at 67")
    press(page, "L")
    click(page, "Share")
    expect(visit(shared(page)).locator(".pane .count b")).to_have_text(["66", "66"])


@pytest.mark.parametrize(
    ("game", "keys"), [("robot", "SRRD"), ("sliding&goal=snail", "LURD"), ("ricochet", "LURD")]
)
def test_a_game_in_play_goes_into_its_link(visit, game, keys):
    page = visit(f"game={game}")
    press(page, *keys)
    click(page, "Share")
    page.get_by_label("Show my moves").check()
    cost = figure(page, "cost").inner_text()
    assert int(cost) > 1
    expect(figure(visit(shared(page)), "cost")).to_have_text(f"{cost} / {cost}")


def test_a_class_sees_the_teacher_s_program_and_runs_nothing(visit):
    teacher = visit("view=room&game=robot")
    code = open_room(teacher)
    go(teacher, "Code")
    expect(teacher.locator(".cm-content")).to_contain_text("def solve")
    click(teacher, "Show its code and its run")
    press(ready(teacher), *"RRRR")

    student = visit(f"room={code}")
    fetched = []
    student.on("request", lambda request: fetched.append(request.url))
    expect(join(student, "Ada").locator(".source")).to_contain_text("def solve")
    expect(student.locator(".narration")).to_have_text(teacher.locator(".narration").inner_text())
    assert not [url for url in fetched if "pyodide" in url or "worker" in url]
    assert not [name for name in student.evaluate("Object.keys(localStorage)") if "program" in name]
    click(teacher, "Hide my program")
    expect(student.locator(".room-status")).to_contain_text("not shared")


def test_a_dialog_outlasts_a_double_click_and_a_drag_and_the_page_shows_its_link_s_step(visit):
    page = ready(visit("game=robot&view=compare&algorithms=naive,circular&clock=work"))
    expect(page.locator(".pane .count b").first).not_to_have_text("0")
    page.get_by_role("button", name="Share").dblclick(delay=100)
    page.get_by_label("Link to this very step").hover()
    page.mouse.down()
    page.mouse.move(5, 5)
    page.mouse.up()
    at = re.search(r"\bat=(\d+)", shared(page))[1]
    expect(page.locator(".pane .count b").first).to_have_text(at)
    page.mouse.click(5, 5)
    expect(page.get_by_role("dialog")).to_have_count(0)


def test_a_phone_has_the_teacher_s_tools_under_share(visit):
    page = ready(visit(GRAF, **PHONE))
    expect(page.locator(".sharing button:visible")).to_have_text(["Share"])
    click(page, "Share")
    expect(page.locator("dialog .row button")).to_have_text(["Add to my lesson", "Export", "Print"])
    click(page, "Print")
    expect(page.get_by_role("dialog")).to_have_attribute("aria-label", "Print")
