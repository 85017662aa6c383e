import pytest

from atlas import Covering, InputError
from tests.helpers.definition import search


@pytest.mark.parametrize("n", range(2, 9))
def test_identifies_every_covering_in_every_rotation(n):
    for grid in search(n):
        covering = Covering.from_grid(grid)
        assert (covering.grid, covering.turns) == (grid, 0)
        for turns in (1, 2, 3):
            assert Covering.from_grid(covering.turned(turns).grid) == covering.turned(turns)


@pytest.mark.parametrize(
    ("grid", "reason"),
    [
        (" \n", "empty"),
        ("o^o/^x^/vov", "Row 2, column 2: 'x'"),
        ("o^o/^v/vov", "Row 2, column 3: the row has 2 cells"),
        ("o^o/^o^/vov", "Row 1, column 2: '\\^' needs 'v' below it"),
        ("o</<>", "Row 1, column 2: '<' needs '>'"),
        ("oo/oo", "Row 1, column 1: four tiles meet"),
        ("<>/<>", "has 0 monominoes"),
        ("o", "starts at the 2×2"),
        ("<><>/^<>^/v<>v", "3×4 is not a square"),
    ],
)
def test_names_the_fault(grid, reason):
    with pytest.raises(InputError, match=reason):
        Covering.from_grid(grid)
