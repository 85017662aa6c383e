from functools import cache

from hypothesis import strategies as st

from atlas import Covering, RectangleCoverings


@st.composite
def coverings(draw, max_n=40, turned=True):
    """Reached by flips from the running bond, so no numbering is taken on trust."""
    n = draw(st.integers(2, max_n))
    covering = Covering(n, "0" * (n - 2))
    for choice in draw(st.lists(st.integers(0, 2 * n), max_size=2 * (n - 2))):
        neighbours = covering.neighbours()
        covering = neighbours[choice % len(neighbours)]
    return covering.turned(draw(st.integers(0, 3)) if turned else 0)


@st.composite
def rectangles(draw, max_side=9):
    rows, columns = (draw(st.integers(1, max_side)) for _ in range(2))
    return _room(rows, columns).random(draw(st.integers(0, 10**6)))


_room = cache(RectangleCoverings)
