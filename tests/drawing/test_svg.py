from xml.etree import ElementTree

from atlas.drawing.shapes import Group, Link, Path, Picture, Text
from atlas.drawing.svg import to_svg
from tests.helpers.pages import SVG

MARKUP = """<b a="1" c='2'>&amp;"""


def test_text_stays_text_wherever_it_stands():
    label = Text(1, 2.5, MARKUP, {"font_family": MARKUP}, subscript=MARKUP)
    picture = Picture((0, 0, 3, 4), MARKUP, [Link([label], MARKUP, MARKUP)], {"class": MARKUP})
    root = ElementTree.fromstring(to_svg(picture))
    assert list(root.itertext()) == [MARKUP] * 4
    assert root.get("class") == root.find(f"{SVG}a").get("href") == MARKUP
    assert root.find(f".//{SVG}text").attrib == {"x": "1", "y": "2.5", "font-family": MARKUP}


def test_shapes_of_one_kind_keep_their_own_styles_and_an_empty_path_is_left_out():
    paths = [Path("M0 0", {"stroke_width": 1}), Path(""), Path("M1 1", {"stroke_width": 0.5})]
    root = ElementTree.fromstring(to_svg(Picture((0, 0, 1, 1), "paths", [Group(paths)])))
    assert [each.attrib for each in root.find(f"{SVG}g")] == [
        {"d": "M0 0", "stroke-width": "1"},
        {"d": "M1 1", "stroke-width": "0.5"},
    ]
