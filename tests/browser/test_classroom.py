import re

import pytest
from playwright.sync_api import expect

from solver.games.registry import GAMES
from tests.browser.actions import click, figure, ready


def test_the_language_follows_the_browser_until_switched(visit):
    page = visit(locale="fr-FR")
    expect(page.get_by_role("link", name="Observer")).to_be_visible()
    click(page, "English")
    expect(page.get_by_role("link", name="Watch")).to_be_visible()
    page.reload()
    expect(page.locator("html")).to_have_attribute("lang", "en")


def test_the_embedded_view_drops_the_shell(visit):
    page = ready(visit("view=watch"))
    click(page, "Share")
    markup = page.get_by_label("To embed it").input_value()
    embedded = ready(visit(re.search(r'\?(.*?)"', markup)[1].replace("&amp;", "&")))
    expect(embedded.locator(".masthead, .puzzle-bar")).to_have_count(0)
    click(embedded, "To the end")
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
