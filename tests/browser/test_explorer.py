import struct

import pytest
from playwright.sync_api import expect

from atlas import Covering, Coverings
from tests.helpers.pages import snippets


def monomino(page, index):
    return page.locator(f'.monomino[data-index="{index}"]')


def snippet(page, heading):
    return page.locator(f'.snippet:has(h3:text-is("{heading}")) pre')


def expect_covering(page, label):
    covering = Covering.from_label(label)
    expect(page.locator("#label")).to_have_text(label)
    assert page.url.endswith(f"explore.html?c={label}")
    assert snippet(page, "Text grid").text_content() == covering.grid
    expect(page.locator("#k")).to_contain_text(f"{covering.k}, the")
    counts = f"{covering.vertical} vertical, {covering.horizontal} horizontal"
    expect(page.locator("#counts")).to_have_text(counts)


def test_pointing_clicking_and_history(page, root):
    page.goto(f"{root}coverings/6/t6-0000.html")
    page.get_by_role("link", name="Open in the explorer").click()
    monomino(page, 3).hover()
    expect(page.locator(".staircase")).to_have_count(2)
    monomino(page, 3).click(position={"x": 30, "y": 8})
    expect_covering(page, "t6-00u0")
    monomino(page, 1).hover()
    page.locator('.staircase[data-name="l1d"]').click(position={"x": 120, "y": 120})
    expect_covering(page, "t6-d0u0")
    page.go_back()
    expect_covering(page, "t6-00u0")
    page.go_back()
    expect_covering(page, "t6-0000")
    page.go_forward()
    expect_covering(page, "t6-00u0")
    monomino(page, 3).click()
    expect_covering(page, "t6-0000")
    page.get_by_role("link", name="The permanent page").click()
    expect(page).to_have_url(f"{root}coverings/6/t6-0000.html")


def test_a_blocked_flip_shows_its_blocker(page, root):
    page.goto(f"{root}explore.html?c=t6-u000")
    page.select_option("#monomino", "3")
    page.get_by_role("button", name="Flip down").click()
    expect(page.locator(".blocker")).to_have_attribute("data-name", "l1u")
    expect(page.locator("#status")).to_contain_text("Type 1 conflict")
    expect_covering(page, "t6-u000")


def test_brushing_past_a_monomino_keeps_the_choice(page, http_root):
    page.clock.install()
    page.goto(f"{http_root}explore.html?c=t8-000000")
    page.clock.pause_at(page.evaluate("Date.now()") / 1000 + 60)
    for index in (3, 2):
        box = monomino(page, index).bounding_box()
        page.mouse.move(box["x"] + 9, box["y"] + 9)
    expect(page.locator("#monomino")).to_have_value("2")
    page.mouse.move(1200, box["y"])
    expect(page.locator("#monomino")).to_have_value("3")


def test_the_keyboard(page, root):
    page.goto(f"{root}explore.html?c=t6-0000")
    page.locator(".crumbs a").focus()
    for key in ("Tab", "ArrowDown", "ArrowRight", "ArrowRight", "ArrowUp"):
        page.keyboard.press(key)
    expect_covering(page, "t6-d0u0")
    page.keyboard.press("Enter")
    expect_covering(page, "t6-d000")


def test_touch_shows_first_and_then_flips(new_page, root):
    page = new_page(has_touch=True, viewport={"width": 375, "height": 700})
    page.goto(f"{root}explore.html?c=t5-000")
    monomino(page, 1).tap()
    expect(page.locator(".staircase")).to_have_count(2)
    expect_covering(page, "t5-000")
    monomino(page, 1).tap(position={"x": 12, "y": 30})
    expect_covering(page, "t5-l00")


@pytest.mark.parametrize(("motion", "moves"), [("no-preference", True), ("reduce", False)])
def test_flips_move_unless_the_reader_declines(new_page, http_root, motion, moves):
    page = new_page(reduced_motion=motion)
    page.goto(f"{http_root}explore.html?c=t6-0000")
    flip = "document.getElementById('flip-0').click(), document.getAnimations().length > 0"
    assert page.evaluate(flip) == moves
    expect(page.locator(".moving *")).to_have_count(0)


def test_a_large_turned_covering_flips_as_it_is_seen(page, root):
    page.goto(f"{root}explore.html?c=t200-{'0' * 198}-q1")
    page.get_by_role("button", name="Flip right").click()
    expect_covering(page, f"t200-u{'0' * 197}-q1")
    expect(page.locator("#page")).to_have_text("not built on this site")


def test_a_size_in_the_address_gives_its_running_bond(page, root):
    page.goto(f"{root}explore.html?n=8")
    expect(page.locator("#label")).to_have_text("t8-000000")
    for n, reason in [("1", "from 2 to 500"), ("8.5", "a whole number")]:
        page.goto(f"{root}explore.html?n={n}")
        expect(page.locator("#problem")).to_contain_text(reason)


def test_each_monomino_bears_its_number(page, http_root):
    page.goto(f"{http_root}explore.html?c=t6-d0u0-q1")
    for index in range(1, 5):
        number = page.locator(f'#board text:text-is("{index}")').bounding_box()
        tile = monomino(page, index).bounding_box()
        assert 0 < number["x"] + number["width"] / 2 - tile["x"] < tile["width"]
        assert 0 < number["y"] + number["height"] / 2 - tile["y"] < tile["height"]


def test_size_random_and_turn(page, root):
    page.goto(f"{root}explore.html")
    page.fill("#n", "2")
    page.keyboard.press("Enter")
    page.click("#turn")
    expect_covering(page, "t2-q1")
    page.fill("#n", "120")
    drawn = set()
    for _ in range(2):
        page.click("#random")
        drawn.add(Covering.from_label(page.url))
        expect_covering(page, Covering.from_label(page.url).label)
    assert len(drawn) == 2 and all(covering in Coverings(120) for covering in drawn)


def test_downloads_are_those_of_the_built_page(page, root, small_site):
    def download(button):
        with page.expect_download() as started:
            page.click(button)
        return started.value.suggested_filename, started.value.path().read_bytes()

    built = small_site / "coverings/6/t6-d0u0.html"
    page.goto(f"{root}explore.html?c=t6-d0u0")
    assert download("#save-svg") == ("t6-d0u0.svg", built.with_suffix(".svg").read_bytes())
    assert download("#save-tikz") == ("t6-d0u0.tex", f"{snippets(built)['TikZ']}\n".encode())
    assert download("#save-bib") == ("t6-d0u0.bib", f"{snippets(built)['BibTeX']}\n".encode())
    name, png = download("#save-png")
    assert (name, png[1:4], struct.unpack_from(">II", png, 16)) == (
        "t6-d0u0.png",
        b"PNG",
        (1200,) * 2,
    )


@pytest.mark.parametrize(("label", "reason"), [("t6-u0d0", "Type 1"), ("<b>x", "'<b>x' is not")])
def test_a_bad_label_is_explained(page, root, label, reason):
    page.goto(f"{root}explore.html?c={label}")
    expect(page.locator("#problem")).to_contain_text(reason)


def test_a_long_label_is_cited_as_on_its_page(page, http_root, small_site):
    label = f"t40-{'ud' * 19}"
    page.goto(f"{http_root}explore.html?c={label}")
    built = snippets(small_site / f"coverings/40/{label}.html")
    for heading in ("BibTeX", "LaTeX", "TikZ", "PDF"):
        assert snippet(page, heading).text_content() == built[heading]
    assert "allowbreak" in built["BibTeX"]
    expect(page.locator("#too-large")).to_be_hidden()
    page.goto(f"{http_root}explore.html?n=201")
    expect(page.locator("#too-large")).to_contain_text("Use the PDF")
