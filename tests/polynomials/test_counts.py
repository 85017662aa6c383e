from collections import Counter

import pytest

from atlas import balanced_count
from atlas.polynomials.counts import count_with_k, r_polynomial
from atlas.polynomials.formula import vh_by_formula
from tests.helpers import published
from tests.helpers.definition import search


def test_balanced_counts_are_the_papers():
    assert [balanced_count(n) for n in range(2, 57)] == published.BALANCED


@pytest.mark.parametrize("n", range(2, 24))
def test_every_short_cut_gives_the_coefficient(n):
    vh = vh_by_formula(n)
    assert [count_with_k(n, k) for k in range(-1, len(vh) + 1)] == [0, *vh, 0]


@pytest.mark.parametrize("n", range(2, 9))
def test_r_counts_all_four_rotations(n):
    tally = Counter(grid.count(letter) for grid in search(n) for letter in "^<^<")
    expected = [tally[vertical] for vertical in range(n * (n - 1) // 2 + 1)]
    assert r_polynomial(n, vh_by_formula(n)) == expected
