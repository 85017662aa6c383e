"""A grid of tiles as a picture, one path for each kind of tile."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache, partial
from itertools import compress, count

from atlas.drawing.palette import COLOUR, STYLES, Palette
from atlas.drawing.shapes import Group, Path, Picture, Shape, Style, block
from atlas.drawing.svg import to_svg
from atlas.grids.covering import GridCovering
from atlas.grids.tiles import HORIZONTAL, KINDS, VERTICAL, Rows, tile_size
from atlas.support.stencil import Stencil, gap

Texts = Mapping[str, str]

EDGE = 0.06
MARGIN = 0.15  # A pale border keeps the dark edges legible on a dark page.


def by_kind(write: Callable[[int, str, str], str]) -> Callable[[Rows], list[str]]:
    """Make a function that writes out a grid's tiles, one text for each of KINDS.

    `write` takes a row's number, its letters and a kind.
    The coverings of one n share most of their rows, so each row is written once.
    """

    @lru_cache(maxsize=4096)
    def write_row(y: int, row: str) -> tuple[str, ...]:
        return tuple([write(y, row, kind) if kind in row else "" for kind in KINDS])

    def write_grid(rows: Rows) -> list[str]:
        return list(map("".join, zip(*map(write_row, count(), rows), strict=True)))

    return write_grid


@by_kind
def outlines(y: int, row: str, kind: str) -> str:
    after_x = block(0, y, *tile_size(kind)).removeprefix("M0")
    return "".join([f"M{x}{after_x}" for x, letter in enumerate(row) if letter == kind])


def mat_picture(marked: Rows, title: str, over: Iterable[Shape] = (), margin: float = 0) -> Picture:
    """The grid fills (0, 0) to (columns, rows). `margin` makes room for shapes drawn `over` it."""
    return picture_of(len(marked), len(marked[0]), texts_of(marked, title), over, margin)


def describe(label: str, marked: Rows) -> str:
    cells = "".join(marked)
    return (
        f"Tatami covering {label} of the {len(marked)}×{len(marked[0])} grid; "
        f"dominoes: {cells.count(VERTICAL)} vertical, {cells.count(HORIZONTAL)} horizontal"
    )


def covering_svg(covering: GridCovering, marked: Rows, palette: Palette = COLOUR) -> str:
    return titled_svg(marked, describe(covering.label, marked), palette)


def titled_svg(marked: Rows, title: str, palette: Palette = COLOUR) -> str:
    return _PLAIN_SVG[palette](marked, texts_of(marked, title))


def texts_of(marked: Rows, title: str) -> dict[str, str]:
    """All that differs between the figures of one size: the title, and each kind's outline."""
    return dict(zip(KINDS.values(), outlines(marked), strict=True), title=title)


def picture_of(
    rows: int,
    columns: int,
    texts: Texts,
    over: Iterable[Shape] = (),
    margin: float = 0,
    palette: Palette = COLOUR,
) -> Picture:
    tiles = [
        Path(texts[name], {"class": name, "fill": palette.fills[kind]})
        for kind, name in KINDS.items()
    ]
    pale: Style = {"fill": "none", "stroke": palette.paper, "stroke_width": 2 * MARGIN}
    edges: Style = {"stroke": palette.ink, "stroke_width": EDGE, "stroke_linejoin": "round"}
    margin += MARGIN
    view = (-margin, -margin, columns + 2 * margin, rows + 2 * margin)
    longer = max(rows, columns)
    pixels = min(40 * longer, 1000) / (longer + 2 * margin)
    width, height = (max(1, int(side * pixels + 0.5)) for side in view[2:])
    shapes = [Path(block(0, 0, columns, rows), pale), Group(tiles, edges), *over]
    return Picture(view, texts["title"], shapes, {"width": width, "height": height})


def stencilled(draw: Callable[[int, int, Texts], Picture]) -> Callable[[Rows, Texts], str]:
    """Make a function that gives SVG, and lays out each size of grid only once.

    The texts must be safe as XML. An empty one leaves its shape out.
    """

    @lru_cache(maxsize=256)
    def frame(rows: int, columns: int, names: tuple[str, ...]) -> Stencil:
        gaps = defaultdict(str, {name: gap(name) for name in names})
        return Stencil(to_svg(draw(rows, columns, gaps)) + "\n")

    def fill(marked: Rows, texts: Texts) -> str:
        names = tuple(compress(texts, texts.values()))
        return frame(len(marked), len(marked[0]), names).fill(**texts)

    return fill


_PLAIN_SVG = {each: stencilled(partial(picture_of, palette=each)) for each in STYLES.values()}
