"""A teacher writes a lesson in the page, and teaches it from there."""

from playwright.sync_api import expect

from tests.browser.actions import (
    PHONE,
    assert_accessible,
    click,
    downloaded,
    drop,
    figure,
    go,
    join,
    open_room,
    ready,
)

GRAF = "game=robot&view=watch&algorithm=graf&rows=1&columns=10&colours=10&seed=0&at=14"


def test_a_lesson_is_written_saved_dropped_and_put_to_a_class(visit):
    page = ready(visit(GRAF))
    page.get_by_role("button", name="Add to my lesson").dblclick(delay=100)
    expect(page.get_by_label("Text", exact=True)).to_be_focused()
    click(page, "Add a question")
    for label, words in {"Question": "How far?", "Choice 1": "28", "Choice 2": "30"}.items():
        page.get_by_label(label, exact=True).fill(words)
    expect(page.locator(".draft-mistakes")).to_contain_text("Page 1 · Tick “Right”")
    page.get_by_label("Right: choice 2").check()
    assert_accessible(page)
    page.reload()
    go(page, "Play")
    click(page, "Add to my lesson")
    page.get_by_role("button", name="Move page 2 up").dblclick()
    click(page, "Add a page of text")
    page.get_by_role("button", name="Delete page 3").click()
    page.get_by_role("button", name="1 Your turn").click()
    name, content = downloaded(page, "Save the .md file")
    click(page, "Preview")
    expect(page.locator(".lesson-bar h2")).to_contain_text("Your turn My lesson · 1\u00a0/\u00a02")

    teacher = visit("view=room")
    code = open_room(teacher)
    drop(teacher, name, content.decode())
    click(teacher, "Next")
    click(teacher, "Ask the class")
    student = join(visit(f"room={code}", **PHONE), "Ada")
    expect(student.locator(".question")).to_contain_text("waiting for your answer")
    expect(figure(student, "cost")).to_have_text("14")
    click(student, "28")
    expect(teacher.locator(".question")).to_contain_text("1 of 1")
    click(teacher, "Show how the class answered")
    expect(student.locator(".choices b")).to_have_text(["1", "0"])
    assert student.locator(".choices .right").count() == 0
    click(teacher, "Show the right answer")
    expect(student.locator(".choices .right")).to_contain_text("30")

    click(teacher, "Edit")
    expect(teacher.locator(".opener b")).to_have_text(["Your turn", "Graf, after 14 steps"])
    assert downloaded(teacher, "Save the .md file") == (name, content)
    click(teacher, "Keep and go on")
    go(teacher, "Class")
    assert b"How far?,28,30,false" in downloaded(teacher, "Answers to questions")[1]
