from itertools import combinations

import pytest

from atlas.squares.diagonals import conflict_type, diagonal, directions


def pairs(n):
    diagonals = [diagonal(n, i, way) for i in range(1, n - 1) for way in directions(n)]
    return [(a, b) for a, b in combinations(diagonals, 2) if a.index != b.index]


@pytest.mark.parametrize("n", range(3, 16))
def test_diagonals_conflict_exactly_when_they_share_a_cell(n):
    for a, b in pairs(n):
        assert bool(conflict_type(a, b)) == bool(set(a.cells) & set(b.cells))


@pytest.mark.parametrize("n", range(3, 16))
def test_type_2_conflicts_are_those_of_the_papers_table(n):
    conditions = {
        "ld rd": lambda i, j: j <= i - 1,
        "lu ru": lambda i, j: i <= j - 1,
        "tl bl": lambda i, j: n <= i + j,
        "tr br": lambda i, j: i + j <= n - 2,
    }
    for pair in pairs(n):
        a, b = sorted(pair, key=lambda each: each.side in "rb")
        condition = conditions.get(f"{a.side}{a.direction} {b.side}{b.direction}")
        assert (conflict_type(a, b) == 2) == bool(condition and condition(a.index, b.index))
