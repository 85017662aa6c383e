"""A grid of tiles as a picture, one path for each kind of tile."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache

from atlas.drawing.palette import FILLS, INK, PAPER
from atlas.drawing.shapes import Group, Path, Picture, Shape, Style, rectangle
from atlas.drawing.svg import to_svg
from atlas.grids.covering import GridCovering
from atlas.grids.tiles import HORIZONTAL, KINDS, VERTICAL, Rows, tile_size
from atlas.support.stencil import Stencil, gap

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


def mat_picture(marked: Rows, title: str, over: Iterable[Shape] = (), margin: float = 0) -> Picture:
    """The grid fills (0, 0) to (columns, rows). `margin` makes room for shapes drawn `over` it."""
    return _picture(len(marked), len(marked[0]), outlines(marked), title, over, margin)


def describe(covering: GridCovering, marked: Rows) -> str:
    cells = "".join(marked)
    return (
        f"Tatami covering {covering.label} of the {len(marked)}×{len(marked[0])} grid; "
        f"dominoes: {cells.count(VERTICAL)} vertical, {cells.count(HORIZONTAL)} horizontal"
    )


def covering_svg(covering: GridCovering, marked: Rows) -> str:
    present = {
        kind: outline for kind, outline in zip(KINDS, outlines(marked), strict=True) if outline
    }
    frame = _frame(len(marked), len(marked[0]), "".join(present))
    return frame.fill(title=describe(covering, marked), **present)


@lru_cache(maxsize=64)
def _frame(rows: int, columns: int, kinds: str) -> Stencil:
    """The figures of one size differ only in their title and outlines: lay out the rest once."""
    gaps = [gap(kind) if kind in kinds else "" for kind in KINDS]
    return Stencil(to_svg(_picture(rows, columns, gaps, gap("title"))) + "\n")


def _picture(
    rows: int,
    columns: int,
    tile_outlines: Sequence[str],
    title: str,
    over: Iterable[Shape] = (),
    margin: float = 0,
) -> Picture:
    tiles = [
        Path(outline, {"class": KINDS[kind], "fill": FILLS[kind]})
        for kind, outline in zip(KINDS, tile_outlines, strict=True)
    ]
    border = Path(
        rectangle(0, 0, columns, rows),
        {"fill": "none", "stroke": PAPER, "stroke_width": 2 * MARGIN},
    )
    edges: Style = {"stroke": INK, "stroke_width": EDGE, "stroke_linejoin": "round"}
    margin += MARGIN
    view = (-margin, -margin, columns + 2 * margin, rows + 2 * margin)
    longer = max(rows, columns)
    pixels = min(40 * longer, 1000) / (longer + 2 * margin)
    size = max(1, int(view[2] * pixels + 0.5)), max(1, int(view[3] * pixels + 0.5))
    return Picture(view, title, [border, Group(tiles, edges), *over], {"size": size})
