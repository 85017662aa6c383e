from hypothesis import given
from hypothesis import strategies as st

from atlas.support.stencil import Stencil, gap

texts = st.text(st.characters(min_codepoint=32, codec="utf-8"), max_size=5)


@given(texts, texts, st.lists(st.tuples(texts, texts), max_size=4))
def test_every_way_of_filling_gives_the_same_text(before, between, values):
    stencil = Stencil(before + gap("a") + between + gap("b") + gap("a"))
    expected = [before + a + between + b + a for a, b in values]
    assert [stencil.fill(a=a, b=b) for a, b in values] == expected
    columns = {"a": [a for a, _ in values], "b": [b for _, b in values]}
    assert [copy.decode() for copy in stencil.copies(columns)] == expected
    assert before.join(stencil.between) == stencil.fill(a=before, b=before)
