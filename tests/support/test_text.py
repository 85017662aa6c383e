from unicodedata import normalize

import pytest
from hypothesis import given
from hypothesis import strategies as st

from atlas.errors import InputError
from atlas.support.text import decode


@given(
    st.lists(st.text(st.characters(categories=["L", "N", "P", "S"]), min_size=1), min_size=1),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-32"]),
)
def test_marks_and_line_ends_change_nothing(lines, ending, encoding):
    assert decode(ending.join(lines).encode(encoding), "f") == normalize("NFC", "\n".join(lines))


def test_a_legacy_code_page_is_named_not_guessed():
    with pytest.raises(InputError, match=r"f, line 2: byte 0xE9 .* Windows-1252"):
        decode("title:\nCafé\n".encode("cp1252"), "f")


def test_an_accent_saved_apart_joins_its_letter():
    assert decode("e\u0301".encode(), "f") == "é"


def test_control_characters_are_refused():
    with pytest.raises(InputError, match=r"line 1: .* U\+0004"):
        decode(b"title: a\x04b", "f")
