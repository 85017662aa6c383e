"""Tatami coverings from the definition alone. Nothing here uses the atlas."""

from functools import cache
from itertools import product


@cache
def search(n):
    """Every text grid with n monominoes, one in each top corner, where no four tiles meet."""
    owner, letters, found = {}, {}, set()

    def four_meet(row, column):
        around = [(row - 1, column - 1), (row - 1, column), (row, column - 1), (row, column)]
        return row and column and len({owner[cell] for cell in around}) == 4

    def fill(place, monominoes):
        if place == n * n:
            if monominoes == n:
                found.add("\n".join("".join(letters[r, c] for c in range(n)) for r in range(n)))
            return
        row, column = here = divmod(place, n)
        if here in owner:
            if not four_meet(row, column):
                fill(place + 1, monominoes)
            return
        for tile in (
            {here: "o"},
            {here: "<", (row, column + 1): ">"},
            {here: "^", (row + 1, column): "v"},
        ):
            fits = all(max(cell) < n and cell not in owner for cell in tile)
            on_corner = (0, 0) in tile or (0, n - 1) in tile
            if not fits or (on_corner and len(tile) == 2):
                continue
            owner.update(dict.fromkeys(tile, place))
            letters.update(tile)
            fill(place, monominoes + (len(tile) == 1))
            for cell in tile:
                del owner[cell]

    fill(0, 0)
    return found


def all_words(n):
    return ["".join(word) for word in product("0lr" if n % 2 else "0ud", repeat=n - 2)]


def k_of(grid):
    return grid.count("<" if len(grid.split()) % 2 else "^")


def grid_of(n, rectangles):
    """The text grid of tiles given as (x, y, width, height), which must cover each cell once."""
    cells = {}
    for x, y, width, height in rectangles:
        letters = {(1, 1): "o", (2, 1): "<>", (1, 2): "^v"}[width, height]
        for letter, cell in zip(letters, [(y, x), (y + height - 1, x + width - 1)], strict=False):
            assert cell not in cells
            cells[cell] = letter
    assert len(cells) == n * n
    return "\n".join("".join(cells[row, column] for column in range(n)) for row in range(n))
