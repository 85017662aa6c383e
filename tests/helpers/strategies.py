from hypothesis import strategies as st

from atlas import Covering


@st.composite
def coverings(draw, max_n=40, turned=True):
    """Reached by flips from the running bond, so no numbering is taken on trust."""
    n = draw(st.integers(2, max_n))
    covering = Covering(n, "0" * (n - 2))
    for choice in draw(st.lists(st.integers(0, 2 * n), max_size=2 * (n - 2))):
        neighbours = covering.neighbours()
        covering = neighbours[choice % len(neighbours)]
    return covering.turned(draw(st.integers(0, 3)) if turned else 0)
