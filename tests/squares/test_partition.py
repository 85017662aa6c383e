from collections import Counter

import pytest

from atlas import Coverings
from atlas.squares.partition import parts


@pytest.mark.parametrize("n", range(2, 12))
def test_classes_have_the_sizes_that_the_paper_gives(n):
    sizes = Counter(covering.class_name for covering in Coverings(n))
    assert sizes == {part.name: part.size for part in parts(n)}
    assert sizes.pop("empty") == 4 ** ((n - 2) // 2)
    assert list(sizes.values()) == [2 ** (n - 3)] * (2 * ((n - 1) // 2))


@pytest.mark.parametrize("n", range(2, 12))
def test_only_classes_that_reach_k_are_visited(n):
    for k in range(n * n // 2):
        names = {covering.class_name for covering in Coverings(n, k)}
        assert {part.name for part in parts(n, k)} == names
