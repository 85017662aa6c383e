"""The solver beside Graphillion and beside itself, and its memory at the limits."""

import sys
from functools import partial
from itertools import product
from statistics import median

from atlas.rectangles.counts import count
from benchmarks.measuring import measure, timed
from benchmarks.table import Row

PEER_ROOM = 11, 13
AT_THE_LIMITS = [
    "count 40x40",
    "count 12x2000",
    "count 50x50",
    "count 40x100",
    "random 20x600",
    "random 6x10000",
    "count 40x41 --monominoes 30 --vertical 400",
    "random 36x36 --monominoes 18 --vertical 320",
]
MAX_MEGABYTES = 2000


def solver_rows(repeats: int) -> list[Row]:
    print("The solver", file=sys.stderr)
    rooms = [PEER_ROOM, (16, 18), (32, 36), (8, 200), (8, 2000)]
    turns = [[timed(partial(count, *room)) for room in rooms] for _ in range(repeats)]
    ours, small, doubled, short, long = map(median, zip(*turns, strict=True))
    peers = [measure(sys.executable, "-m", "benchmarks.rectangles") for _ in range(repeats)]
    printed = [run.output.split() for run in peers]
    if any(int(found) != count(*PEER_ROOM) for found, _ in printed):
        sys.exit("error: Graphillion found another count than ours.")
    theirs = median(float(seconds) for _, seconds in printed)
    return [
        Row("Counting 11×13", ours, "Graphillion", theirs, "s", 1 / 50),
        Row("Counting 32×36", doubled, "16×18", small, "s", 40),
        Row("Counting 8×2000", long, "8×200", short, "s", 15),
    ]


def limit_rows() -> list[Row]:
    print("The solver's limits", file=sys.stderr)
    rows = []
    for line in AT_THE_LIMITS:
        run = measure(sys.executable, "-m", "atlas", *line.split())
        work = f"`{line}`, in {run.seconds:.0f} s"
        rows.append(Row(work, run.mebibytes * 2**20 / 1e6, "the limit", MAX_MEGABYTES, "MB", 1))
    return rows


def count_by_graphillion(rows: int, columns: int) -> int:
    """The matchings of the grid graph that use a side of each of its unit squares."""
    from graphillion import GraphSet

    # Column by column, which keeps its diagrams narrow.
    cells = [(row, column) for column, row in product(range(columns), range(rows))]
    steps = [((y, x), other) for y, x in cells for other in ((y + 1, x), (y, x + 1))]
    GraphSet.set_universe([(a, b) for a, b in steps if b[0] < rows and b[1] < columns], "as-is")
    coverings = GraphSet.matchings()
    for y, x in cells:
        if y and x:
            corners = [(y - 1, x - 1), (y - 1, x), (y, x), (y, x - 1)]
            uncrossed = coverings
            for side in zip(corners, [*corners[1:], corners[0]], strict=True):
                uncrossed = uncrossed.excluding(side)
            coverings -= uncrossed
    return int(coverings.len())


if __name__ == "__main__":
    import graphillion  # noqa: F401  (Its import is not timed.)

    counts: list[int] = []
    seconds = timed(lambda: counts.append(count_by_graphillion(*PEER_ROOM)))
    print(counts[0], seconds)
