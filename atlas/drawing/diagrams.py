"""Coverings with something pointed out: a diagonal, a fault, the names, a whole class."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache

from atlas.drawing.mats import EDGE, describe, mat_picture, outlines
from atlas.drawing.palette import INDIGO, INK, PAPER, RED
from atlas.drawing.shapes import Group, Path, Picture, Shape, Style, Text, block
from atlas.grids.covering import rows_of
from atlas.grids.rule import four_tile_points
from atlas.grids.tiles import Cell, Rows
from atlas.squares.covering import SquareCovering
from atlas.squares.diagonals import STEPS, Diagonal, diagonal_on, home_of, side_of
from atlas.squares.laying import marked_rows
from atlas.squares.partition import Part

_OUTWARD = {"l": STEPS["l"], "r": STEPS["r"], "t": STEPS["u"], "b": STEPS["d"]}
_FAMILY_TINTS = (("#aebbe3", "#dbe1f4"), ("#dfc677", "#f3e8c2"))


def with_diagonals(covering: SquareCovering, marked: Sequence[Diagonal] = ()) -> Picture:
    """The first marked diagonal is outlined in indigo and a second in red; the rest is paler."""
    over: list[Shape] = []
    if marked:
        taken, side = {cell for d in marked for cell in d.cells}, range(covering.n)
        rest = [(row, column) for row in side for column in side if (row, column) not in taken]
        over.append(Path(_squares(rest), {"fill": PAPER, "opacity": 0.55}))
    for diagonal, colour in zip(marked, (INDIGO, RED), strict=False):
        over.append(Path(_rim(diagonal), _line(colour, 0.16)))
    names = [diagonal.name for diagonal in marked]
    title = describe(covering.label, rows_of(covering)) + (
        f"; outlined: {' and '.join(names)}" if names else ""
    )
    return mat_picture(rows_of(covering), title, over)


def with_faults(rows: Rows) -> Picture:
    points = four_tile_points(rows)
    rings = "".join(f"M{x - 0.3:g} {y}a.3 .3 0 1 0 .6 0a.3 .3 0 1 0 -.6 0" for y, x in points)
    over = [Path(rings, _line(RED, 0.11))]
    title = f"An arrangement of tiles, with a ring at each point where four meet: {len(points)}"
    return mat_picture(rows, title, over)


def with_names(covering: SquareCovering) -> Picture:
    """Each movable monomino's name, outside the grid beside its home."""
    n = covering.n
    names = []
    for index in range(1, n - 1):
        side, (row, column) = side_of(n, index), home_of(n, index)
        down, right = _OUTWARD[side]
        x, y = column + 0.5 + 1.1 * right, row + 0.68 + 1.1 * down
        names.append(Text(x, y, side, subscript=str(index)))
    style = {"class": "names", "font_size": "0.7", "text_anchor": "middle"}
    marked = rows_of(covering)
    title = f"{describe(covering.label, marked)}; the monominoes are named by side and index"
    return mat_picture(marked, title, [Group(names, style)], margin=1)


def class_picture(part: Part) -> Picture:
    """The leader flipped, and the two families that flip freely, each marked with its length."""
    n = part.n
    leader = [part.leader] if part.leader else []
    shaded = [(diagonal, "#dd8a78") for diagonal in leader]
    for axis, longest, tints in zip(
        (part.axis, 1 - part.axis), (part.along, part.across), _FAMILY_TINTS, strict=True
    ):
        lengths = range(1, longest + 1)
        shaded += [(diagonal_on(n, axis, length), tints[length // 2 % 2]) for length in lengths]
    shapes: list[Shape] = [Path(block(0, 0, n, n), {"fill": PAPER})]
    shapes += [Path(_squares(diagonal.cells), {"fill": tint}) for diagonal, tint in shaded]
    tiles = "".join(outlines(marked_rows(n, leader)))
    shapes.append(Path(tiles, {**_line(INK, EDGE), "opacity": 0.3}))
    rims = "".join(_rim(diagonal) for diagonal, _ in shaded) + block(0, 0, n, n)
    shapes.append(Path(rims, _line(INK, 1.5 * EDGE)))
    numbers = []
    for diagonal, _ in shaded:
        row, column = diagonal.cells[-1 if diagonal in leader else 0]
        numbers.append(Text(column + 0.5, row + 0.76, str(diagonal.length)))
    shapes.append(Group(numbers, {"fill": INK, "font_size": "0.75", "text_anchor": "middle"}))
    title = (
        f"The class {part.name} for n = {n}: diagonals of lengths 1 to {part.along} in one "
        f"direction and 1 to {part.across} in the other flip independently"
    )
    return Picture((-0.1, -0.1, n + 0.2, n + 0.2), title, shapes)


def _line(colour: str, width: float) -> Style:
    return {"fill": "none", "stroke": colour, "stroke_width": width, "stroke_linecap": "round"}


def _squares(cells: Iterable[Cell]) -> str:
    return "".join(block(column, row, 1, 1) for row, column in cells)


@lru_cache(maxsize=256)
def _rim(diagonal: Diagonal) -> str:
    """The sides that belong to just one of the diagonal's cells."""
    sides = Counter(
        side
        for y, x in diagonal.cells
        for side in (f"M{x} {y}h1", f"M{x} {y + 1}h1", f"M{x} {y}v1", f"M{x + 1} {y}v1")
    )
    return "".join(side for side, cells in sides.items() if cells == 1)
