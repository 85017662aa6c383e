"""From flipped diagonals to the marked grid of tiles."""

from collections.abc import Iterable
from functools import lru_cache

from atlas.grids.tiles import CORNER, FLIPPED, Rows, turn_clockwise
from atlas.squares.diagonals import Diagonal, diagonal

_HALVES = {"u": b"v^", "d": b"^v", "l": b"><", "r": b"<>"}  # In the order that a flip lays them.


def marked_rows(n: int, flipped: Iterable[Diagonal], turns: int = 0) -> Rows:
    cells = bytearray(_running_bond(n))
    for flip in flipped:
        for places, letters in _flip_strokes(n, flip.index, flip.direction):
            cells[places] = letters
    rows = tuple(cells.decode().split("\n"))
    for _ in range(turns):
        rows = turn_clockwise(rows)
    return rows


@lru_cache(maxsize=4)
def _running_bond(n: int) -> bytes:
    if n % 2:
        pairs = ["o^", *("^v" if row % 2 else "v^" for row in range(1, n - 1)), "vo"]
        rows = [(pair * n)[:n] for pair in pairs]
    else:
        rows = ["o" + "<>" * (n // 2 - 1) + "o", "<>" * (n // 2)] * (n // 2)
    rows[0] = CORNER + rows[0][1:-1] + CORNER
    return "\n".join(rows).encode()


@lru_cache(maxsize=512)
def _flip_strokes(n: int, index: int, direction: str) -> tuple[tuple[slice, bytes], ...]:
    """The first halves of the dominoes lie evenly spaced in the flat grid, as do the second."""
    flip = diagonal(n, index, direction)
    places = [row * (n + 1) + column for row, column in flip.cells]
    landing = places.pop()
    stride = abs(landing - places[0]) // flip.length
    strokes = [(slice(landing, landing + 1), FLIPPED.encode())]
    for half, letter in zip((places[0::2], places[1::2]), _HALVES[direction], strict=True):
        strokes.append((slice(min(half), max(half) + 1, stride), bytes([letter]) * len(half)))
    return tuple(strokes)
