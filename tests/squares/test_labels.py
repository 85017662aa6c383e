import pytest
from hypothesis import given
from hypothesis import strategies as st

from atlas import Covering, InputError
from tests.helpers.strategies import coverings

# Papers cite these. A change here breaks the atlas's promise.
FROZEN = {
    "t2": "oo/<>",
    "t3-0": "o^o/^v^/vov",
    "t3-l": "o^o/ov^/<>v",
    "t3-r": "o^o/^vo/v<>",
    "t5-l00": "o^o^o/^v^v^/v^v^v/ov^v^/<>vov",
    "t6-0000": "o<><>o/<><><>/o<><>o/<><><>/o<><>o/<><><>",
    "t6-d0u0": "o^o<>o/^v<><>/v<><>o/<><><>/^<><>o/vo<><>",
    "t6-d0u0-q1": "<>^<>o/o^v^<>/^v^v^o/v^v^v^/^v^v^v/vovovo",
    "t4-0u": "oo^o/<>v^/o<>v/<><>",
}


@pytest.mark.parametrize(("label", "grid"), FROZEN.items())
def test_labels_are_frozen(label, grid):
    assert Covering.from_label(label).grid == grid.replace("/", "\n")
    assert Covering.from_grid(grid).label == label


def test_signs_of_the_tuple_are_frozen():
    assert Covering.from_tuple([0, 1, -1, 0, 0, 1, -1, 0]).label == "t10-0ud00ud0"
    assert Covering.from_tuple([-1, 0, 1]).label == "t5-l0r"
    assert Covering.from_tuple([]).label == "t2"


@given(coverings())
def test_label_grid_and_tuple_lead_back(covering):
    assert Covering.from_label(covering.label) == covering
    assert Covering.from_grid(covering.grid) == covering
    assert Covering.from_tuple(covering.ternary).turned(covering.turns) == covering


@pytest.mark.parametrize(
    "typed",
    [
        "T6-D0U0",
        " t6-d0u0\r\n",
        "t6\u2010d0u0",
        "https://example.org/atlas/coverings/6/t6-d0u0.html#cite",
        "coverings/6/t6-d0u0.svg",
        "C:\\site\\coverings\\6\\t6-d0u0.html",
        "https://example.org/explore.html?c=t6-d0u0&from=mail",
    ],
)
def test_reads_labels_as_people_paste_them(typed):
    assert Covering.from_label(typed).label == "t6-d0u0"


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ("t6-d0u", "has 4 letters, but this one has 3"),
        ("t6-l000", "Letter 1 is 'l', which belongs to odd n"),
        ("t5-0u0", "Letter 2 is 'u', which belongs to even n"),
        ("t6-u0d0", r"l1u .* l3d .* Type 1"),
        ("t6-uu00", r"l1u .* r2u .* Type 2"),
        ("t6-d0u0-q4", "-q1, -q2 or -q3"),
        ("t6-d0u0-q0", "-q1, -q2 or -q3"),
        ("t1", "at least 2"),
        ("", "not a label"),
        ("t" + "9" * 5000, "not a label"),
        (6, "A label is text"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_explains_a_bad_label(typed, reason):
    with pytest.raises(InputError, match=reason):
        Covering.from_label(typed)


@given(st.text() | st.from_regex(r"t\d{1,2}-[0udlrq1-]{0,9}", fullmatch=True))
def test_any_text_is_a_covering_or_a_clear_error(text):
    try:
        label = Covering.from_label(text).label
    except InputError as error:
        assert "\n" not in str(error)
    else:
        assert label in text.lower()
