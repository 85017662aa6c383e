"""From a grid back to its word."""

from atlas.errors import InputError
from atlas.grids.rule import check_tatami
from atlas.grids.tiles import Rows, text_grid, turn_clockwise
from atlas.squares.diagonals import STAYED, home_of
from atlas.squares.laying import marked_rows
from atlas.squares.words import flipped_diagonals
from atlas.support.text import counted

_MOVE_SEEN_AT_HOME = {"o": STAYED, "v": "u", "^": "d", ">": "l", "<": "r"}


def identify(rows: Rows) -> tuple[int, str, int]:
    """n, the word and the quarter turns of a grid."""
    check_tatami(rows)
    n = len(rows)
    if len(rows[0]) != n:
        raise InputError(f"This is a tatami covering, but {n}×{len(rows[0])} is not a square.")
    if n < 2:
        raise InputError("T_n starts at the 2×2 grid.")
    monominoes = sum(row.count("o") for row in rows)
    if monominoes != n:
        raise InputError(
            f"This is a tatami covering, but it has {counted(monominoes, 'monomino', 'monominoes')}"
            f"; those in T_{n} have {n}. See RectangleCovering."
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
