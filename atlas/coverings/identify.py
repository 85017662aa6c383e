"""From a text grid, as a person typed it, back to its word."""

import re

from atlas.coverings.diagonals import STAYED, home_of
from atlas.coverings.grids import Rows, marked_rows, text_grid, turn_clockwise
from atlas.coverings.words import flipped_diagonals
from atlas.errors import InputError
from atlas.support.text import counted

_PARTNERS = {"<": (0, 1, ">"), ">": (0, -1, "<"), "^": (1, 0, "v"), "v": (-1, 0, "^")}
_PLACES = {"<": "to its right", ">": "to its left", "^": "below it", "v": "above it"}
_MOVE_SEEN_AT_HOME = {"o": STAYED, "v": "u", "^": "d", ">": "l", "<": "r"}


def identify(text: str) -> tuple[int, str, int]:
    """n, the word and the quarter turns of a grid. Faults are placed counting from 1."""
    if not isinstance(text, str):
        raise InputError(f"A grid is one text such as 'oo/<>', not a {type(text).__name__}.")
    rows = _read_rows(text)
    check_tatami(rows)
    n = len(rows)
    monominoes = sum(row.count("o") for row in rows)
    if monominoes != n:
        raise InputError(
            f"This is a tatami covering, but it has {counted(monominoes, 'monomino', 'monominoes')}"
            f"; those of the {n}×{n} grid in the atlas have {n}."
        )
    for turns_back in range(4):
        if rows[0][0] == rows[0][-1] == "o":
            homes = (home_of(n, index) for index in range(1, n - 1))
            word = "".join(_MOVE_SEEN_AT_HOME[rows[row][column]] for row, column in homes)
            # The structure theorem says that this holds; a wrong label would be worse than none.
            if text_grid(marked_rows(n, flipped_diagonals(n, word))) == "\n".join(rows):
                return n, word, -turns_back % 4
        rows = turn_clockwise(rows)
    raise InputError("This grid is not a running bond with flipped diagonals.")


def _read_rows(text: str) -> Rows:
    lines = re.split(r"[/\n\r]", text.lower())
    rows = tuple(filter(None, (re.sub(r"[\s\ufeff\u200b]", "", line) for line in lines)))
    if not rows:
        raise InputError("The grid is empty. It needs rows of o, <>, ^ and v.")
    for number, row in enumerate(rows, 1):
        if stray := re.search(r"[^o<>^v]", row):
            raise InputError(
                f"Row {number}, column {stray.start() + 1}: {stray[0]!r} is not one of o < > ^ v."
            )
    for number, row in enumerate(rows, 1):
        if len(row) != len(rows):
            raise InputError(
                f"Row {number}, column {min(len(row), len(rows)) + 1}: the row has "
                f"{counted(len(row), 'cell')}, but a square grid with "
                f"{counted(len(rows), 'row')} needs {len(rows)}."
            )
    if len(rows) < 2:
        raise InputError("The atlas starts at the 2×2 grid.")
    return rows


def check_tatami(rows: Rows) -> None:
    """Raise InputError unless the dominoes of a square grid are whole and no four tiles meet."""
    n = len(rows)
    for row, line in enumerate(rows):
        for column, letter in enumerate(line):
            if letter in _PARTNERS:
                down, right, partner = _PARTNERS[letter]
                inside = 0 <= row + down < n and 0 <= column + right < n
                if not inside or rows[row + down][column + right] != partner:
                    raise InputError(
                        f"Row {row + 1}, column {column + 1}: '{letter}' needs '{partner}' "
                        f"{_PLACES[letter]}."
                    )
    for row, column in four_tile_points(rows):
        raise InputError(
            f"Row {row}, column {column}: four tiles meet at the lower right corner of this cell."
        )


def four_tile_points(rows: Rows) -> list[tuple[int, int]]:
    """The inner grid points, as (y, x), that no domino lies across."""
    return [
        (y, x)
        for y in range(1, len(rows))
        for x in range(1, len(rows))
        if rows[y - 1][x - 1] not in "<^" and rows[y][x] not in ">v"
    ]
