from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from atlas import Coverings

LARGE = Coverings(160).random(seed=1)
PINNED = f"t40-{'ud' * 19}"
PLACES = {
    " T6-D0U0 ": "coverings/6/t6-d0u0.html",
    "https://example.org/atlas/coverings/6/t6-d0u0.html": "coverings/6/t6-d0u0.html",
    "(−1, 0, 1, 0)": "coverings/6/t6-d0u0.html",
    "0 1": "coverings/4/t4-0u.html",
    PINNED: f"coverings/40/{PINNED}.html",
    "t11-000000000": "explore.html?c=t11-000000000",
    "8 7": "coverings/8/k7.html",
    "n=8, k=7": "coverings/8/k7.html",
    "8 21": "explore.html?c=t8-ududud&for=gallery",
    "k=5 n=6": "coverings/6/k5.html",
    "6x6": "coverings/6/index.html",
    "4x6": "rectangles/4x6/index.html",
    "6x4": "rectangles/4x6/index.html",
    "<><>\n^<>^\nv<>v": "rectangles/3x4/r3x4-hhvhv.html",
    "4x17": "floor.html?room=4x17",
    "30 × 40": "floor.html?room=30x40",
    "R3X2-HVV": "floor.html?c=r3x2-hvv",
    "<>\n^^\nvv": "floor.html?c=r3x2-hvv",
    "<><><><>o": "floor.html?c=r1x9-hhhhm",
    "oo<>": "coverings/2/t2.html",
    "P_12": "polynomials/12.html",
    LARGE.grid: f"explore.html?c={LARGE}",
    "9": "coverings/9/index.html",
    "25": "polynomials/25.html",
    "a182107": "oeis.html#A182107",
    "https://oeis.org/A000009": "oeis.html#A000009",
    "Conjecture 2(d)": "claims/2d.html",
    "o^o\n^vo\nv<>": "coverings/3/t3-r.html",
    "<>^<>o/o^v^<>/^v^v^o/v^v^v^/^v^v^v/vovovo": "explore.html?c=t6-d0u0-q1",
}


def test_the_box_goes_to_the_right_place(page, root):
    start = f"{root}polynomials/index.html"
    for typed, place in PLACES.items():
        page.goto(start)
        page.locator("header input").focus()
        page.keyboard.insert_text(typed)
        page.keyboard.press("Enter")
        page.wait_for_url(root + place)
    page.go_back()
    expect(page).to_have_url(start)


def test_every_example_beside_the_box_works(page, http_root):
    page.goto(f"{http_root}find.html")
    examples = page.locator(".facts a").evaluate_all("links => links.map((link) => link.href)")
    assert examples
    for example in examples:
        page.goto(example, wait_until="commit")
        expect(page.locator("#answer a, main:not(:has(#answer))").first).to_be_visible()


def test_the_box_says_why_not(page, root):
    reasons = {
        "t6-u0d0": "Type 1 conflict",
        "(1, 2)": "Entry 2 is 2",
        "5 7": "k runs from 0 to 6",
        "A000045": "not one of the atlas's sequences",
        "<img src=x>": "not a label",
        "r3x4-hhvh": "The word ends after 4 letters",
        "0x4": "at least one row",
        "600x700": "past the limit",
        "^^oo/vvoo": "Row 1, column 3: four tiles meet",
        "o^o/ovo/oo<": "Row 3, column 3",
        "o<>/<>o/ooo": "Row 2, column 2: four tiles meet",
    }
    for typed, reason in reasons.items():
        page.goto(f"{root}find.html?q={quote(typed)}")
        expect(page.locator("#answer")).to_contain_text(reason)
    ring = page.locator("#answer circle")
    assert (ring.get_attribute("cx"), ring.get_attribute("cy")) == ("2", "2")


def test_the_box_offers_links(page, root):
    page.goto(f"{root}find.html?q=366990100477712")
    page.get_by_role("link", name="The balanced count for n = 56").click()
    expect(page).to_have_url(f"{root}tables/balanced.html")
    page.goto(f"{root}find.html?q=(10)")
    expect(page.locator("#answer a")).to_have_text(["As a tuple: t4-u0", "As a size: n = 10"])


def test_the_explorer_takes_a_size_and_a_label_out_of_prose(page, http_root):
    for query, label in {
        "n=8": "t8-000000",
        "c=t6-d0u0).": "t6-d0u0",
        "c=r3x2-hvv.": "r3x2-hvv",
    }.items():
        page.goto(f"{http_root}explore.html?{query}")
        expect(page.locator("#label")).to_have_text(label)


@pytest.mark.parametrize(
    ("path", "place"),
    [
        ("coverings/6/t6-d0u0.html.", "coverings/6/t6-d0u0.html"),
        ("coverings/6/t6-d0%20u0.html),", "coverings/6/t6-d0u0.html"),
        ("cover%0Aings/8/k7.html%E2%80%9D", "coverings/8/k7.html"),
        ("coverings/6/(t6-d0u0)", "explore.html?c=t6-d0u0"),
        ("rectangles/3x4/r3x4-hhvhv.html)", "rectangles/3x4/r3x4-hhvhv.html"),
        ("rectangles/3x2/r3x2-hvv.html.", "floor.html?c=r3x2-hvv"),
        ("glossary.html)#ray", "glossary.html#ray"),
    ],
)
def test_a_link_out_of_prose_is_mended(new_page, http_root, path, place):
    page = new_page(missing=http_root)
    page.goto(http_root + path, wait_until="commit")
    expect(page).to_have_url(http_root + place)


def test_an_unbuilt_covering_leads_to_the_explorer(new_page, http_root):
    missing = f"{http_root}coverings/14/t14-ud0000000000.html"
    page = new_page(missing=missing)
    page.goto(missing)
    page.wait_for_url(f"{http_root}explore.html?c=t14-ud0000000000")
    expect(page.locator("#label")).to_have_text("t14-ud0000000000")


@pytest.mark.parametrize(
    ("path", "place"),
    [
        ("rectangles/3x2/r3x2-hvv.html", "floor.html?c=r3x2-hvv"),
        ("rectangles/6x4/index.html", "rectangles/4x6/index.html"),
        ("rectangles/4x17/m2.html", "floor.html?room=4x17"),
    ],
)
def test_an_unbuilt_rectangle_leads_to_what_there_is(new_page, http_root, path, place):
    page = new_page(missing=http_root + path)
    page.goto(http_root + path)
    page.wait_for_url(http_root + place)


def test_an_impossible_covering_is_explained(new_page, http_root):
    missing = f"{http_root}coverings/6/t6-u0d0.html"
    page = new_page(missing=missing)
    page.goto(missing)
    expect(page.locator("#problem")).to_contain_text("Type 1 conflict")


@pytest.mark.parametrize("path", ["lost.html", "lost/at/some/depth/", "data/lost/file.txt"])
def test_the_404_page_finds_its_way_home(new_page, http_root, path):
    page = new_page(missing=(f"{http_root}lost", f"{http_root}data/lost"))
    page.goto(http_root + path)
    expect(page.locator("link[rel=stylesheet]")).to_have_count(1)
    page.get_by_role("link", name="Guide").click()
    expect(page).to_have_url(f"{http_root}guide.html")
