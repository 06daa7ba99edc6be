"""Lessons, their terms and their questions; Predict, alone and in a class; and exports."""

import io
import re

import pytest
from PIL import Image, ImageColor, ImageSequence
from playwright.sync_api import expect

from solver.games.registry import GAMES
from tests.browser.actions import (
    PHONE,
    assert_accessible,
    cell_point,
    click,
    click_cell,
    downloaded,
    figure,
    join,
    open_room,
    press,
    ready,
)

GRAF = "view=watch&algorithm=graf&rows=1&columns=10&colours=10&seed=30"
GREED_ANSWERS = ["(0,1)", "(0,3)", "(1,2)", "(2,2)"]
# In the page, since a round trip for each of a hundred pages would take a minute.
READ_EVERY_PAGE = """async () => {
  const find = (selector) => document.querySelector(selector);
  const until = async (isSo) => { while (!isSo()) await new Promise(requestAnimationFrame); };
  const [texts, scores] = [[], []];
  while (find(".lesson-bar")) {
    await until(() => !find(".cover:not([hidden])"));
    await until(() => !find(".lesson-bar").textContent.includes("…"));
    texts.push(find(".lesson-bar p").textContent);
    const predict = () => find(".question:not(.lesson-bar *)");
    while (predict() && !/bonnes? réponses? sur 4/.test(predict().textContent)) {
      const [card, before] = [predict(), predict().textContent];
      (card.querySelector(".primary") ?? card.querySelector(".choices button"))?.click();
      await until(() => predict() !== card || card.textContent !== before);
    }
    if (predict()) scores.push(predict().textContent);
    const bar = find(".lesson-bar");
    bar.querySelector(".row > :last-child").click();
    await until(() => !bar.isConnected);
  }
  return [texts, scores];
}"""
SMALLEST_TEXT = """() => {
  const { fillText } = CanvasRenderingContext2D.prototype;
  window.drawn = [];
  CanvasRenderingContext2D.prototype.fillText = function (...values) {
    drawn.push(this.font.match(/([\\d.]+)px/)[1] * this.getTransform().a);
    fillText.apply(this, values);
  };
  window.smallest = () => {
    const shown = [...document.querySelectorAll(".page *")].filter((element) =>
      element.checkVisibility() && [...element.childNodes].some((node) => node.data?.trim()));
    return Math.min(...drawn, ...shown.map((each) => parseFloat(getComputedStyle(each).fontSize)));
  };
}"""


@pytest.mark.parametrize("game", GAMES)
def test_every_page_opens_and_every_lesson_asks_four_questions(visit, game):
    page = visit(f"game={game}&view=lessons&lang=fr", reduced_motion="reduce", **PHONE)
    counts = [int(text.split()[0]) for text in page.locator(".lessons a .muted").all_inner_texts()]
    page.locator(".lessons a").first.click()
    page.wait_for_selector(".lesson-bar")
    texts, scores = page.evaluate(READ_EVERY_PAGE)
    assert (len(texts), len(scores)) == (sum(counts), len(counts))
    passed = [bool(re.search("avez [34]", score)) for score in scores]
    assert ["Réessayer" not in score for score in scores] == passed
    expect(page.locator(".rank.done")).to_have_count(sum(passed))


def test_a_term_tells_its_meaning_and_pieces_can_be_exchanged(visit):
    page = visit("lesson=graf&page=exchange")
    picture = page.locator(".structure canvas")
    expect(page.locator(".narration")).to_contain_text("12 steps: 6 for carrying, and 6 to cross")
    plain = picture.screenshot()
    page.locator(".lesson-bar [data-term=gap]").first.hover()
    expect(page.get_by_role("tooltip")).to_contain_text("no piece needs to cross")
    assert picture.screenshot() != plain
    click_cell(page, 0, 1, (1, 8))
    press(page, "4")
    expect(page.locator(".narration")).to_contain_text("12 steps, and every one of them is needed")


def test_on_the_projector_a_clicker_leads_and_all_text_is_large(visit):
    page = ready(visit("lesson=graf&page=3", viewport={"width": 1280, "height": 720}))
    expect(page.locator(".narration")).to_contain_text("There is 1 gap")
    press(page, "p", "PageDown")
    expect(page.locator(".narration")).to_contain_text("Circuit C1 is next")
    page.evaluate(SMALLEST_TEXT)
    press(page, "End", "PageDown")
    expect(page).to_have_url(re.compile("lesson=graf&page=4"))
    expect(page.locator(".narration")).to_contain_text("gaps")
    assert page.evaluate("drawn.length && smallest()") >= 17.99
    assert page.locator(".pseudocode").evaluate("(code) => code.scrollHeight <= code.clientHeight")


def test_a_clicker_finishes_a_long_run_before_it_turns_the_page(visit):
    page = ready(visit("lesson=greed&page=2"))
    press(page, "PageDown")
    expect(page.get_by_role("button", name="Pause")).to_be_visible()
    press(page, "PageDown")
    expect(page.locator(".watch")).to_have_attribute("data-solved", "true")
    press(page, "PageDown")
    expect(page).to_have_url(re.compile("lesson=greed&page=3"))


def test_predict_stops_before_a_decision_and_hides_the_totals(visit):
    page = ready(visit("view=watch&algorithm=naive"))
    click(page, "Predict")
    expect(page.locator(".asked")).to_contain_text("The robot holds piece 3.")
    press(page, "End")
    expect(figure(page, "best")).to_have_text("?")
    expect(figure(page, "cost")).to_have_text("0")
    click_cell(page, 4, 0, (5, 6))
    expect(page.locator(".choices .wrong")).to_have_text("✗ (4,0)distance 4")
    expect(page.locator(".choices .right")).to_have_text("✓ (0,3)distance 3")
    expect(page.locator(".question")).to_contain_text("No cell of colour 3 is nearer than (0,3)")
    assert_accessible(page)
    press(page, "Enter")
    expect(page.locator(".asked")).to_contain_text("Question 2. The robot holds piece 2.")


def test_a_choice_s_frame_leaves_the_colours_numbers_alone(visit):
    page = ready(visit("view=watch&algorithm=naive&predict=1"))
    expect(page.locator(".choices button")).to_have_count(4)
    (left, _), (right, _) = (cell_point(page, 0, column, (5, 6)) for column in (0, 1))
    size, picture = right - left, Image.open(io.BytesIO(page.screenshot())).convert("RGB")
    accent = page.evaluate("import('/static/lib/theme.js').then(({ ink }) => ink.accent)")

    def has_frame(row, column, *shares):
        centre = cell_point(page, row, column, (5, 6)) * 2
        part = picture.crop([at + share * size for at, share in zip(centre, shares, strict=True)])
        return ImageColor.getrgb(accent) in [colour for _, colour in part.getcolors(1 << 24)]

    assert has_frame(0, 3, -0.5, -0.5, 0.5, 0.5)
    assert not any(has_frame(0, column, -0.4, -0.39, -0.25, -0.2) for column in (3, 4))


def press_a_while_later(page, key):
    """A question takes a clicker's press that comes at once for a slip."""
    page.evaluate("{ const now = Date.now; Date.now = () => now() + 5000; }")
    press(page, key)


def test_the_class_answers_and_sees_the_votes_and_then_the_truth(visit):
    teacher = visit("view=room")
    phone = join(visit(f"room={open_room(teacher)}", **PHONE), "Ada")
    teacher.goto(f"{teacher.url.split('?')[0]}?view=watch&algorithm=naive&predict=1")
    click(teacher, "Ask the class")
    expect(phone.locator(".question")).to_contain_text("waiting for your answer")
    expect(phone.locator(".transport, .chooser").first).to_be_hidden()
    phone.touchscreen.tap(*cell_point(phone, 4, 0, (5, 6)))
    expect(teacher.locator(".question")).to_contain_text("1 of 1")
    press(phone, "R")  # An open question keeps the phone with the class.
    click(teacher, "Français")
    expect(teacher.locator(".question")).to_contain_text("1 sur 1")
    phone.get_by_role("button", name="(4,1)").tap()
    expect(phone.locator(".choices [aria-pressed=true]")).to_have_text("(4,1)")
    press_a_while_later(teacher, "PageDown")
    expect(teacher.get_by_role("button", name="(4,1)").locator("b")).to_have_text("1")
    assert sorted(teacher.locator(".choices b").all_inner_texts()) == ["0", "0", "0", "1"]
    expect(phone.locator(".choices .right")).to_have_count(0)
    press_a_while_later(teacher, "PageDown")
    expect(phone.locator(".choices .wrong")).to_contain_text("(4,1)")
    expect(phone.locator(".choices .right")).to_contain_text("(0,3)")
    expect(phone.locator(".room-status")).to_contain_text("Following")


def test_a_student_who_answers_with_the_class_earns_the_lesson(visit):
    teacher = visit("view=room")
    phone = join(visit(f"room={open_room(teacher)}", **PHONE), "Ada")
    teacher.goto(f"{teacher.url.split('?')[0]}?lesson=greed&page=questions")
    for rank, answer in enumerate(GREED_ANSWERS):
        click(teacher, "Ask the class")
        expect(phone.locator(".question")).to_contain_text("waiting for your answer")
        wanted = {"has_text" if rank else "has_not_text": answer}  # The first answer is wrong.
        phone.locator(".choices button").filter(**wanted).first.tap()
        expect(teacher.locator(".question")).to_contain_text("1 of 1")
        click(teacher, "Show how the class answered")
        click(teacher, "Show the right answer")
        expect(phone.locator(".choices .right")).to_contain_text(answer)
        teacher.locator(".question .primary").click()
    expect(teacher.locator(".question")).to_contain_text("you had 3 of 4 right. The lesson is done")
    expect(phone.locator(".question")).to_contain_text("last question. The lesson is done")


def test_a_picture_and_a_run_are_exported(visit):
    page = ready(visit("view=compare&rows=1&columns=2&colours=2&seed=2&clock=cost&paused=1"))
    click(page, "Export")
    name, content = downloaded(page, "The whole run (GIF)")
    film = Image.open(io.BytesIO(content))
    assert (name, film.n_frames) == ("robot-naive-circular-1-2-2-2.gif", 9)
    page = ready(
        visit(
            "game=ricochet&view=watch&algorithm=shortest&seed=333&moves=2&robots=2&size=8&classic=0"
        )
    )
    click(page, "Export")
    film = Image.open(io.BytesIO(downloaded(page, "The whole run (GIF)")[1]))
    delays = [frame.info["duration"] for frame in ImageSequence.Iterator(film)]
    assert delays == [*[1400] * 5, *[90] * 7, 2500]  # the summary and four events, then two moves
    page = ready(visit(GRAF))
    click(page, "Export")
    picture = Image.open(io.BytesIO(downloaded(page, "This picture (PNG)")[1]))
    assert (picture.format, picture.width > 1800) == ("PNG", True)
    assert len(picture.getcolors(1 << 24)) > 100
