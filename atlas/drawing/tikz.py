"""A grid of tiles as a TikZ picture that needs no TikZ library and defines nothing globally."""

from atlas.drawing.mats import EDGE, by_kind
from atlas.drawing.palette import FILLS, INK
from atlas.grids.tiles import KINDS, Rows, tile_size

MAX_WIDTH_CM = 10
CELL_CM = 0.5

_corners = by_kind(lambda x, y, kind: f"{x}/{y},")


def _colour(name: str, value: str) -> str:
    return f"  \\definecolor{{{name}}}{{HTML}}{{{value[1:].upper()}}}\n"


# The explorer fills in these same two texts.
PICTURE = (
    "% @label@; needs \\usepackage{tikz}\n"
    "\\begin{tikzpicture}[x=@cell@cm,y=-@cell@cm,line width=@line@cm,line join=round]\n"
    + _colour("edge", INK)
    + "@tiles@\\end{tikzpicture}"
)
TILES = {
    kind: _colour(name, FILLS[kind])
    + "  \\foreach \\x/\\y in {@corners@}\n"
    + f"    \\draw[edge,fill={name}] (\\x,\\y) rectangle +(%d,%d);\n" % tile_size(kind)
    for kind, name in KINDS.items()
}


def covering_tikz(label: str, rows: Rows) -> str:
    cell = min(CELL_CM, 1000 * MAX_WIDTH_CM // max(len(rows), len(rows[0])) / 1000)
    tiles = [
        text.replace("@corners@", corners[:-1])
        for text, corners in zip(TILES.values(), _corners(rows), strict=True)
        if corners
    ]
    return (
        PICTURE.replace("@label@", label)
        .replace("@cell@", f"{cell:g}")
        .replace("@line@", f"{cell * EDGE:.5f}")
        .replace("@tiles@", "".join(tiles))
    )
