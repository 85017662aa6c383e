import struct

import pytest
from playwright.sync_api import expect

from atlas import RectangleCovering, RectangleCoverings
from tests.helpers.pages import snippets

CENTRE = """([y, x]) => {
  const toScreen = document.querySelector("#floor svg").getScreenCTM();
  const point = new DOMPoint(x, y).matrixTransform(toScreen);
  return [point.x, point.y];
}"""


def settled(page):
    expect(page.locator("#floor")).to_have_attribute("aria-busy", "false", timeout=30_000)


def at(page, row, column):
    """In the lower right of a cell, so that a domino reaches right or down."""
    settled(page)
    return page.evaluate(CENTRE, [row + 0.7, column + 0.7])


def lay(page, name, row, column):
    page.get_by_role("radio", name=name).check()
    page.mouse.click(*at(page, row, column))


def expect_completions(page, grid):
    settled(page)
    size = RectangleCoverings.completing(grid).size
    expect(page.locator("#completions")).to_have_text(f"{size:,}")


def shown(page):
    settled(page)
    covering = RectangleCovering.from_label(page.locator("#label").inner_text())
    assert page.url.endswith(f"floor.html?c={covering.label}")
    assert page.locator("pre.grid").text_content() == covering.grid
    expect(page.locator("#monominoes")).to_have_text(str(covering.monominoes))
    counts = f"{covering.vertical} vertical, {covering.horizontal} horizontal"
    expect(page.locator("#counts")).to_have_text(counts)
    return covering


def test_laying_finishing_lifting_and_undoing(page, root):
    page.goto(f"{root}floor.html?room=4x6")
    expect_completions(page, "....../....../....../......")
    lay(page, "Horizontal", 2, 0)
    lay(page, "Vertical", 2, 2)
    both = "....../....../<>^.../..v..."
    expect_completions(page, both)
    members = RectangleCoverings.completing(both)
    shared = set.intersection(*(set(each.tiles) for each in members))
    assert page.locator("#floor .forced").count() == len(shared) - 2 > 0
    expect(page.locator("#cite")).to_be_hidden()
    page.click("#finish")
    assert shown(page) in members
    page.click("#undo")
    expect(page.locator("#cite")).to_be_hidden()
    page.mouse.click(*at(page, 3, 2))
    expect_completions(page, "....../....../<>..../......")
    page.click("#undo")
    expect_completions(page, both)
    page.reload()
    expect_completions(page, both)


def test_a_move_with_no_completion_shows_why(page, root):
    page.goto(f"{root}floor.html?room=4x6")
    lay(page, "Monomino", 1, 1)
    lay(page, "Monomino", 2, 2)
    expect(page.locator("#status")).to_contain_text("four tiles must meet")
    ring = page.locator("#floor .ring")
    assert (ring.get_attribute("cx"), ring.get_attribute("cy")) == ("2", "2")
    expect_completions(page, "....../.o..../....../......")


def test_a_drag_lays_a_domino(page, http_root):
    page.goto(f"{http_root}floor.html?room=3x4")
    page.mouse.move(*at(page, 2, 1))
    page.mouse.down()
    page.mouse.move(*at(page, 1, 1))
    page.mouse.up()
    expect(page.locator("#status")).to_contain_text("vertical domino at row 2, column 2")
    expect_completions(page, "..../.^../.v..")


def test_the_keyboard(page, root):
    page.goto(f"{root}floor.html?room=3x4")
    settled(page)
    page.locator(".crumbs a").last.focus()
    for key in ("Tab", "h", "ArrowDown", "v", "Delete"):
        page.keyboard.press(key)
    expect_completions(page, "<>../..../....")
    page.keyboard.press("Control+z")
    expect_completions(page, "<>../^.../v...")


def test_touch(new_page, root):
    page = new_page(has_touch=True, viewport={"width": 375, "height": 700})
    page.goto(f"{root}floor.html?room=5x5")
    page.get_by_role("radio", name="Vertical").tap()
    page.touchscreen.tap(*at(page, 0, 1))
    expect_completions(page, ".^.../.v.../...../...../.....")


def test_the_explorer_passes_a_label_on_and_it_turns_and_mirrors(page, root):
    covering = RectangleCovering.from_label("r5x6-mhvhvhmhvhvh")
    page.goto(f"{root}explore.html?c={covering}")
    assert shown(page) == covering
    page.click("#turn")
    assert shown(page) == covering.turned()
    page.click("#mirror")
    assert shown(page) == covering.turned().mirrored()
    page.go_back()
    expect(page.locator("#label")).to_have_text(covering.turned().label)


def test_the_two_pages_lead_to_each_other(page, root):
    page.goto(f"{root}explore.html?c=t7-00000")
    page.locator("#other-label a").click()
    assert shown(page).monominoes == 7
    page.get_by_role("link", name="t7-00000").click()
    page.get_by_role("link", name="Lay a floor").click()
    page.get_by_role("link", name="Flip diagonals").click()
    expect(page).to_have_url(f"{root}explore.html")


def test_a_covering_with_a_page_is_cited_by_it(page, http_root, small_site):
    path = "rectangles/3x4/r3x4-hhvhv.html"
    page.goto(f"{http_root}floor.html?c=r3x4-hhvhv")
    settled(page)
    assert snippets(small_site / path)["BibTeX"] in page.locator("pre").all_text_contents()
    page.get_by_role("link", name="The permanent page").click()
    expect(page).to_have_url(http_root + path)


def test_downloads_and_citations(page, root):
    def download(button):
        with page.expect_download() as started:
            page.click(button)
        return started.value.path().read_bytes()

    covering = RectangleCovering.from_grid("<>/^^/vv")
    page.goto(f"{root}floor.html?c={covering}")
    assert download("#save-svg").decode() == covering.to_svg()
    assert download("#save-tikz").decode() == f"{covering.to_tikz()}\n"
    bibtex = download("#save-bib").decode()
    assert bibtex.startswith("@misc{tatami-r3x2-hvv,")
    assert "https://example.org/maths/atlas/explore.html?c=r3x2-hvv" in bibtex
    assert struct.unpack_from(">II", download("#save-png"), 16) == (836, 1200)


@pytest.mark.parametrize(
    ("query", "reason"),
    [
        ("c=r3x4-hhvh", "The word ends"),
        ("c=<b>x", "'<b>x' is not a label"),
        ("room=big", "not a room"),
        ("room=0x3", "at least one row"),
        ("room=21x30", "running bond of 21×30"),
    ],
)
def test_a_bad_address_is_explained(page, http_root, query, reason):
    page.goto(f"{http_root}floor.html?{query}")
    expect(page.locator("#problem")).to_contain_text(reason)
    expect(page.locator("#floor svg")).to_be_visible()
