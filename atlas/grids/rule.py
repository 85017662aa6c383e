"""The tatami rule: no four tiles meet at a point."""

from atlas.errors import InputError
from atlas.grids.tiles import Rows

_PARTNERS = {"<": (0, 1, ">"), ">": (0, -1, "<"), "^": (1, 0, "v"), "v": (-1, 0, "^")}
_PLACES = {"<": "to its right", ">": "to its left", "^": "below it", "v": "above it"}


def check_dominoes(rows: Rows) -> None:
    """Raise InputError unless each half of a domino has its other half."""
    for row, line in enumerate(rows):
        for column, letter in enumerate(line):
            if letter in _PARTNERS:
                down, right, partner = _PARTNERS[letter]
                inside = 0 <= row + down < len(rows) and 0 <= column + right < len(line)
                if not inside or rows[row + down][column + right] != partner:
                    raise InputError(
                        f"Row {row + 1}, column {column + 1}: '{letter}' needs '{partner}' "
                        f"{_PLACES[letter]}."
                    )


def check_tatami(rows: Rows) -> None:
    """Raise InputError unless the dominoes are whole and no four tiles meet."""
    check_dominoes(rows)
    for row, column in four_tile_points(rows):
        raise InputError(
            f"Row {row}, column {column}: four tiles meet at the lower right corner of this cell."
        )


def four_tile_points(rows: Rows) -> list[tuple[int, int]]:
    """The inner grid points, as (y, x), that no domino lies across."""
    return [
        (y, x)
        for y in range(1, len(rows))
        for x in range(1, len(rows[y]))
        if rows[y - 1][x - 1] not in "<^" and rows[y][x] not in ">v"
    ]
