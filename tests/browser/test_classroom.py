import re

import pytest
from playwright.sync_api import expect

from solver.games.registry import GAMES
from tests.browser.actions import click, figure, press, ready


@pytest.mark.parametrize("game", GAMES)
def test_every_page_of_every_lesson_opens(visit, game):
    page = visit(f"game={game}&view=lessons&lang=fr")
    count = sum(
        int(text.split()[0]) for text in page.locator(".lessons a .muted").all_inner_texts()
    )
    page.locator(".lessons a").first.click()
    texts = set()
    for _ in range(count):
        text = page.locator(".lesson-bar p")
        expect(text).to_have_text(re.compile(r"\w{3}"))
        expect(page.locator(".cover:not([hidden])")).to_have_count(0)
        texts.add(shown := text.inner_text())
        page.locator(".lesson-bar .primary").click()
        expect(page.get_by_text(shown)).to_have_count(0)
    assert len(texts) == count
    expect(page.locator(".lessons")).to_be_visible()


def test_a_clicker_steps_and_then_turns_the_page(visit):
    page = ready(visit("lesson=graf&page=3"))
    press(page, "p", "PageDown")
    expect(page.locator("html")).to_have_class("presenting")
    expect(page.locator(".narration")).to_contain_text("Circuit 1 spans [1, 5]")
    press(page, "End", "PageDown")
    expect(page).to_have_url(re.compile("lesson=graf&page=4"))


def test_a_clicker_finishes_a_long_run_before_it_turns_the_page(visit):
    page = ready(visit("lesson=circuits&page=3"))
    press(page, "PageDown")
    expect(page.get_by_role("button", name="Pause")).to_be_visible()
    press(page, "PageDown")
    expect(page.locator(".watch")).to_have_attribute("data-solved", "true")
    press(page, "PageDown")
    expect(page).to_have_url(re.compile("lesson=circuits&page=4"))


def test_the_language_follows_the_browser_until_switched(visit):
    page = visit(locale="fr-FR")
    expect(page.get_by_role("link", name="Observer")).to_be_visible()
    click(page, "English")
    expect(page.get_by_role("link", name="Watch")).to_be_visible()
    page.reload()
    expect(page.locator("html")).to_have_attribute("lang", "en")


def test_the_embedded_view_drops_the_shell(visit):
    page = visit("view=watch")
    click(page, "Share")
    markup = page.get_by_label("To embed it").input_value()
    embedded = ready(visit(re.search(r'\?(.*?)"', markup)[1].replace("&amp;", "&")))
    expect(embedded.locator(".masthead, .puzzle-bar")).to_have_count(0)
    expect(figure(embedded, "best")).to_have_text("62")


@pytest.mark.parametrize("game", GAMES)
@pytest.mark.parametrize("size", [(360, 740), (1366, 768)])
def test_views_fit_the_screen(visit, game, size):
    page = visit(
        f"game={game}&lang=fr", viewport={"width": size[0], "height": size[1]}, color_scheme="dark"
    )
    for tab in page.locator("nav a").all()[::-1]:
        tab.click()
        expect(tab).to_have_attribute("aria-current", "page")
        width, height = page.evaluate("[document.body.scrollWidth, document.body.scrollHeight]")
        assert width == size[0]
        assert height == size[1] or size[0] == 360
