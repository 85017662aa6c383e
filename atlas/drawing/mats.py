"""A grid of tiles as a picture, one path for each kind of tile."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache

from atlas.drawing.palette import FILLS, INK, PAPER
from atlas.drawing.shapes import Group, Path, Picture, Shape, Style, rectangle
from atlas.drawing.svg import to_svg
from atlas.grids.tiles import KINDS, Rows, tile_size
from atlas.squares.covering import SquareCovering

EDGE = 0.06
MARGIN = 0.15  # A pale border keeps the dark edges legible on a dark page.


def by_kind(write_tile: Callable[[int, int, str], str]) -> Callable[[Rows], list[str]]:
    """Make a function that writes out a grid's tiles, one text for each of KINDS.

    The coverings of one n share most of their rows, so each row is written once.
    """

    @lru_cache(maxsize=4096)
    def write_row(y: int, row: str) -> list[str]:
        return [
            "".join([write_tile(x, y, kind) for x, letter in enumerate(row) if letter == kind])
            for kind in KINDS
        ]

    def write_grid(rows: Rows) -> list[str]:
        return list(map("".join, zip(*map(write_row, range(len(rows)), rows), strict=True)))

    return write_grid


outlines = by_kind(lambda x, y, kind: rectangle(x, y, *tile_size(kind)))


def mat_picture(
    n: int, tile_outlines: Sequence[str], title: str, over: Iterable[Shape] = (), margin: float = 0
) -> Picture:
    """The grid fills (0, 0) to (n, n). `margin` makes room for shapes drawn `over` it."""
    tiles = [
        Path(outline, {"class": KINDS[kind], "fill": FILLS[kind]})
        for kind, outline in zip(KINDS, tile_outlines, strict=True)
    ]
    border = Path(
        rectangle(0, 0, n, n), {"fill": "none", "stroke": PAPER, "stroke_width": 2 * MARGIN}
    )
    edges: Style = {"stroke": INK, "stroke_width": EDGE, "stroke_linejoin": "round"}
    margin += MARGIN
    side = n + 2 * margin
    pixels = min(40 * n, 1000)
    shapes = [border, Group(tiles, edges), *over]
    return Picture((-margin, -margin, side, side), title, shapes, {"size": (pixels, pixels)})


def describe(covering: SquareCovering) -> str:
    return (
        f"Tatami covering {covering.label} of the {covering.n}×{covering.n} grid; "
        f"dominoes: {covering.vertical} vertical, {covering.horizontal} horizontal"
    )


def covering_svg(covering: SquareCovering, rows: Rows) -> str:
    return _frame(covering.n) % (describe(covering), *outlines(rows))


@lru_cache(maxsize=4)
def _frame(n: int) -> str:
    """The figures of one n differ only in their title and outlines: lay out the rest once."""
    return to_svg(mat_picture(n, ["%s"] * len(KINDS), "%s")) + "\n"
