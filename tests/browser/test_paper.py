"""Export as SVG, with and without the answer, and Print."""

import io
import re
from xml.etree import ElementTree

import pytest
from PIL import Image
from playwright.sync_api import expect

from tests.browser.actions import assert_accessible, click, downloaded, ready

GRAF = "view=watch&algorithm=graf&rows=1&columns=10&colours=10&seed=0&paused=1"
SVG = "For slides and LaTeX (SVG)"
PLAIN = {"svg", "path", "text", "g", "clipPath"}


def exported(page, *choices, kind=SVG):
    click(page, "Export")
    for choice in choices:
        click(page, choice)
    return downloaded(page, kind)[1]


def words_of(svg):
    root = ElementTree.fromstring(svg)
    assert {each.tag.split("}")[1] for each in root.iter()} <= PLAIN
    assert not re.search(rb"NaN|undefined|var\(", svg)
    return [each.text for each in root.iter() if each.text]


def test_a_picture_without_the_answer_is_the_same_at_any_moment_and_in_any_theme(visit):
    start = ready(visit(GRAF))
    end = ready(visit(GRAF, color_scheme="dark"))
    end.keyboard.press("End")
    expect(end.locator(".watch")).to_have_attribute("data-solved", "true")
    board = exported(end, "Without the answer", "Board")
    assert board == exported(start, "Without the answer", "Board")
    assert "".join(words_of(board)[:20]) == "60413213547506972889"  # each piece, and its cell
    png = exported(end, "Without the answer", "Board", kind="This picture (PNG)")
    assert Image.open(io.BytesIO(png)).convert("RGB").getpixel((0, 0)) == (255, 255, 255)
    expect(end.locator(".watch")).to_have_attribute("data-solved", "true")


def test_predicts_question_is_exported_before_or_after_its_answer(visit):
    page = ready(visit("game=sliding&view=watch&algorithm=astar&predict=1"))
    expect(page.locator(".choices button").first).to_be_visible()
    asked = words_of(exported(page))
    assert "✓" not in asked
    assert any("does A* expand next?" in words for words in asked)
    assert "✓" in words_of(exported(page, "With the answer"))
    expect(page.locator(".choices .right")).to_have_count(0)


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_page_prints_the_sheets_that_the_command_writes(visit, trieur, tmp_path, language):
    labels = {
        "en": ["Print", "Save the worksheet", "Save the key", "Print the worksheet"],
        "fr": ["Imprimer", "Enregistrer le sujet", "Enregistrer le corrigé", "Imprimer le sujet"],
    }[language]
    link = "game=sliding&view=watch&algorithm=astar:conflicts:1.5&seed=4&scramble=9&paused=1"
    page = ready(visit(f"{link}&lang={language}", device_scale_factor=1.5, color_scheme="dark"))
    click(page, labels[0])
    page.get_by_role("dialog").get_by_role("spinbutton").fill("3")
    assert_accessible(page)
    puzzle = ["sliding", 3, 3, 4, 9, "--algorithm", "astar:conflicts:1.5", "--variants", 3]
    assert trieur("sheet", *puzzle, "--lang", language, "--output", tmp_path / "a.html")[0] == 0
    for label, name in zip(labels[1:], ["a.html", "a-key.html"], strict=False):
        assert downloaded(page, label)[1] == (tmp_path / name).read_bytes()
    click(page, labels[3])
    variants = page.frame_locator("iframe.printed").locator("section")
    expect(variants).to_have_count(3)
    expect(variants.last).to_have_css("break-before", "page")

    printed = page.context.new_page()
    for name in ("a.html", "a-key.html"):
        printed.set_content((tmp_path / name).read_text(encoding="utf-8"))
        for size in ("A4", "Letter"):
            assert len(re.findall(rb"/Type /Page\b", printed.pdf(format=size))) == 3
