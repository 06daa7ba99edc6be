"""A teacher's course in the page."""

import pytest
from playwright.sync_api import expect

from benchmarks.server_process import serving
from solver.courses.writing import write_example
from tests.browser.actions import PHONE, assert_accessible, click, press

SEVERAL = "## Even\n\nWhich are even? <b>Choose</b>\n\n- [x] 2\n- [ ] 3\n- [x] 4\n\n> Halve them."


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    write_example(folder := tmp_path_factory.mktemp("course"), "en")
    (folder / "3 Été.md").write_text(SEVERAL)
    (folder / "3 Été.fr.md").write_text(SEVERAL.replace("Halve them.", "Divisez-les."))
    with serving(tmp_path_factory.mktemp("data"), "--port", "0", "--course", str(folder)) as server:
        yield server.url


def test_the_example_is_read_from_the_first_page_to_its_exercise(visit, course):
    page, asked = visit("", course), []
    page.on("request", lambda request: asked.append(request.url))
    page.get_by_role("link", name="Your course").click()
    lesson = page.get_by_role("link", name="My first lesson")
    expect(lesson).to_contain_text("3 pages")
    assert not any("katex" in url for url in asked)
    lesson.click()
    expect(page.locator(".slide .katex math")).to_have_count(1)
    expect(page.locator(".slide img")).to_have_js_property("naturalWidth", 404)
    assert_accessible(page)
    press(page, "ArrowRight")
    expect(page.locator(".lesson-bar")).to_contain_text("and the shortest takes 16.")
    click(page, "Next")
    page.get_by_role("button", name="4 steps").click()
    expect(page.locator(".question")).to_contain_text("Right!They are 2 rows")
    page.get_by_role("link", name="the exercise").click()
    expect(page.locator(".task .katex")).to_have_count(1)
    page.get_by_role("link", name="Lessons").click()
    expect(page.locator(".rank.done")).to_have_count(1)


def test_several_answers_are_checked_together_and_outlast_a_change_of_language(visit, course):
    page = visit("lesson=3 Été", course, **PHONE)
    expect(page.locator(".asked")).to_have_text("Which are even? <b>Choose</b>")
    for label in "23":
        page.locator(".choices button", has_text=label).tap()
    expect(page.get_by_text("Halve them.")).to_be_hidden()
    click(page, "Check")
    click(page, "Français")
    expect(page.get_by_text("Divisez-les.")).to_be_visible()
    expect(page.locator(".choices button")).to_have_text(["✓ 2", "✗ 3", "✓ 4"])
    assert_accessible(page)
