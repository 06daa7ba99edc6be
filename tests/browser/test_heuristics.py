"""The plot of true distances, pointing at a search's tree, and the way to the exercise."""

from playwright.sync_api import expect

from tests.browser.actions import click, press, ready

NOTE_TEXTS = """() => {
  const { fillText } = CanvasRenderingContext2D.prototype;
  window.drawn = new Set();
  CanvasRenderingContext2D.prototype.fillText = function (...values) {
    drawn.add(values[0]);
    fillText.apply(this, values);
  };
}"""
WATCH = "game=sliding&view=watch&rows=2&columns=3&seed=1&paused=1&clock=event"


def test_a_node_shows_its_card_and_the_plot_comes_from_the_server(visit):
    page = visit(f"{WATCH}&algorithm=astar:misplaced:1.5")
    ready(page)
    page.evaluate(NOTE_TEXTS)
    press(page, "ArrowRight")
    page.wait_for_function("() => [...drawn].some((text) => text.startsWith('Open list'))")
    box = page.locator(".structure canvas").bounding_box()
    for y in range(0, int(box["height"]), 20):
        page.mouse.move(box["x"] + box["width"] / 2, box["y"] + y)
        page.evaluate("() => new Promise(requestAnimationFrame)")
    assert page.evaluate("() => [...drawn].some((text) => text.startsWith('f = g + 1.5·h = '))")
    press(page, "g")
    page.wait_for_function("() => drawn.has('Dots: all 360 solvable boards.')")
    assert page.evaluate("() => drawn.has('1.5 × h · Misplaced')")


def test_the_lesson_ends_in_the_exercise(visit):
    page = visit("game=sliding&lesson=admissible&page=questions")
    click(page, "Exercise")
    page.wait_for_url("**view=code**")
    assert "lesson=" not in page.url


def test_a_lesson_offers_the_weight_without_being_left(visit):
    page = visit("game=sliding&lesson=admissible&page=weight")
    page.evaluate(NOTE_TEXTS)
    page.get_by_label("Weight of the heuristic").fill("3")
    page.wait_for_function("() => drawn.has('3 × h · Manhattan')")
    expect(page.locator(".lesson-bar h2")).to_contain_text("6\u00a0/\u00a010")


def test_a_wrong_heuristic_is_shown_as_written_and_the_keyboard_keeps_its_slider(visit):
    page = visit(f"{WATCH.replace('watch', 'compare')}&algorithms=astar,astar:nope")
    menu = page.get_by_label("Heuristic", exact=True).last
    expect(menu).to_have_value("nope")
    menu.select_option("zero")
    menu.focus()
    press(page, "Tab", "ArrowRight", "ArrowRight")
    page.wait_for_url("**algorithms=astar,astar:zero:2&**")
