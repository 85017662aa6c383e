"""Tatami coverings from the definition alone. Nothing here uses the atlas."""

from collections import Counter, defaultdict
from functools import cache
from itertools import product


@cache
def search(n):
    """Every text grid with n monominoes, one in each top corner, where no four tiles meet."""
    return {grid for grid in _search(n, n, {(0, 0), (0, n - 1)}) if grid.count("o") == n}


@cache
def search_room(rows, columns):
    """Every text grid of this size where no four tiles meet."""
    return _search(rows, columns, set())


def _search(rows, columns, monomino_cells):
    owner, letters, found = {}, {}, set()

    def four_meet(row, column):
        around = [(row - 1, column - 1), (row - 1, column), (row, column - 1), (row, column)]
        return row and column and len({owner[cell] for cell in around}) == 4

    def fill(place):
        if place == rows * columns:
            found.add(
                "\n".join("".join(letters[r, c] for c in range(columns)) for r in range(rows))
            )
            return
        row, column = here = divmod(place, columns)
        if here in owner:
            if not four_meet(row, column):
                fill(place + 1)
            return
        for tile in (
            {here: "o"},
            {here: "<", (row, column + 1): ">"},
            {here: "^", (row + 1, column): "v"},
        ):
            fits = all(r < rows and c < columns and (r, c) not in owner for r, c in tile)
            if not fits or (len(tile) == 2 and monomino_cells & tile.keys()):
                continue
            owner.update(dict.fromkeys(tile, place))
            letters.update(tile)
            if not four_meet(row, column):
                fill(place + 1)
            for cell in tile:
                del owner[cell]

    fill(0)
    return found


def wall_label(grid):
    """By walking round the walls, cell by cell."""
    lines = grid.split()
    rows, columns = len(lines), len(lines[0])
    walk = [(0, c) for c in range(columns)] + [(r, columns - 1) for r in range(rows)]
    walk += [(rows - 1, c) for c in reversed(range(columns))] + [
        (r, 0) for r in reversed(range(rows))
    ]
    firsts = [(r - (lines[r][c] == "v"), c - (lines[r][c] == ">")) for r, c in walk]
    word = "".join({"o": "m", "<": "h", "^": "v"}[lines[r][c]] for r, c in dict.fromkeys(firsts))
    return f"r{rows}x{columns}-{word}"


def transfer_counts(rows, length):
    """For each length from 1, the counts by (monominoes, vertical), column by column."""

    @cache
    def columns_after(before):
        found = [""]
        for y in range(rows):
            found = [
                column + letter
                for column in found
                for letter in ("v" if column.endswith("^") else ">" if before[y] == "<" else "o<^")
                if (letter == ">") == (before[y] == "<")
                and (not y or before[y - 1] in "<^|" or letter in ">v")
            ]
        return [column for column in found if not column.endswith("^")]

    states = {"|" * rows: Counter({(0, 0): 1})}
    for _ in range(length):
        following = defaultdict(Counter)
        for before, counts in states.items():
            for column in columns_after(before):
                m, v, into = column.count("o"), column.count("^"), following[column]
                for (old_m, old_v), count in counts.items():
                    into[old_m + m, old_v + v] += count
        states = following
        yield sum((counts for column, counts in states.items() if "<" not in column), Counter())


def all_words(n):
    return ["".join(word) for word in product("0lr" if n % 2 else "0ud", repeat=n - 2)]


def k_of(grid):
    return grid.count("<" if len(grid.split()) % 2 else "^")


def grid_of(rectangles):
    """The text grid of tiles given as (x, y, width, height), which must cover each cell once."""
    cells = {}
    for x, y, width, height in rectangles:
        letters = {(1, 1): "o", (2, 1): "<>", (1, 2): "^v"}[width, height]
        for letter, cell in zip(letters, [(y, x), (y + height - 1, x + width - 1)], strict=False):
            assert cell not in cells
            cells[cell] = letter
    rows, columns = (1 + last for last in max(cells))
    assert len(cells) == rows * columns
    return "\n".join(
        "".join(cells[row, column] for column in range(columns)) for row in range(rows)
    )
