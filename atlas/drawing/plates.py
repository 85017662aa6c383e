"""Where coverings and their labels stand on a plate, in points from its top left corner."""

import math
from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from atlas.drawing.mats import EDGE, picture_of, texts_of
from atlas.drawing.palette import Palette
from atlas.drawing.shapes import Group, Path, Picture, Shape, Style, Text, rectangle
from atlas.drawing.svg import to_svg
from atlas.grids.tiles import Rows, text_grid

# A figure's longer side is this long, unless it has so few cells that they would pass 0.5 cm.
SIDE_CM, FEWEST_CELLS = 10, 20

_CM = 72 / 2.54
_WIDTH = 12 * _CM  # The text of LaTeX's article class is just wider.
_TYPE_SIZE, _LETTER_WIDTH, _LEADING = 8, 0.62, 1.25  # The last two are in ems.
_UNBROKEN, _MOST_LINES = 16, 8  # A label shrinks to keep 16 letters a line, and is cut at 8 lines.

Labelled = Sequence[tuple[str, Rows]]


class Panel(NamedTuple):
    marked: Rows
    left: float
    top: float


class Line(NamedTuple):
    text: str
    middle: float
    baseline: float


class Plate(NamedTuple):
    title: str
    width: float
    height: float
    cell: float
    panels: list[Panel]
    captions: Sequence[Line] = ()
    type_size: float = 0
    measure: float = 0  # No line of a caption may be wider.


def alone(label: str, marked: Rows) -> Plate:
    """One covering with no caption, cropped to the outside of its edges."""
    rows, columns = len(marked), len(marked[0])
    cell = SIDE_CM * _CM / max(rows, columns, FEWEST_CELLS)
    panel = Panel(marked, cell * EDGE / 2, cell * EDGE / 2)
    size = cell * (columns + EDGE), cell * (rows + EDGE)
    return Plate(f"Tatami covering {label}", *size, cell, [panel])


def lay_out(grids: Labelled, columns: int | None) -> Plate:
    """All to one scale, in reading order, each standing on its label."""
    columns = _column_count(grids, columns)
    tall, wide = _largest(grids)
    longest = max(len(label) for label, _ in grids)
    gutter = min(14, _WIDTH / columns / 7)
    room = (_WIDTH + gutter) / columns - gutter
    cell = min(SIDE_CM * _CM / max(tall, FEWEST_CELLS), room / (wide + EDGE))
    size = min(_TYPE_SIZE, room / _LETTER_WIDTH / min(longest, _UNBROKEN))
    slot = max(cell * (wide + EDGE), min(room, longest * _LETTER_WIDTH * size))
    letters = round(slot / (_LETTER_WIDTH * size))
    panels, captions, top = [], list[Line](), 0.0
    for start in range(0, len(grids), columns):
        shelf = grids[start : start + columns]
        foot = top + cell * (_largest(shelf)[0] + EDGE / 2)
        for place, (label, marked) in enumerate(shelf):
            middle = place * (slot + gutter) + slot / 2
            left = middle - cell * len(marked[0]) / 2
            panels.append(Panel(marked, left, foot - cell * len(marked)))
            for number, text in enumerate(_wrapped(label, letters), 1):
                captions.append(Line(text, middle, foot + size * (0.1 + number * _LEADING)))
        top = max(line.baseline for line in captions) + gutter
    width, height = columns * (slot + gutter) - gutter, top - gutter + size / 4
    title = f"A plate of tatami coverings, from {grids[0][0]} to {grids[-1][0]}"
    return Plate(title, width, height, cell, panels, captions, size, slot)


def plate_svg(plate: Plate, palette: Palette) -> str:
    view = (0, 0, plate.width, plate.height)
    shapes: list[Shape] = [Path(rectangle(*view), {"fill": "#ffffff"})]
    for marked, left, top in plate.panels:
        mat = picture_of(len(marked), len(marked[0]), texts_of(marked, ""), palette=palette)
        place = f"translate({left:g} {top:g}) scale({plate.cell:g})"
        shapes.append(Group(mat.shapes[-1:], {"transform": place}))
    lines = [Text(line.middle, line.baseline, line.text) for line in plate.captions]
    font: Style = {"font_family": "monospace", "font_size": f"{plate.type_size:g}"}
    shapes.append(Group(lines, {**font, "text_anchor": "middle"}))
    size = {"width": f"{plate.width:g}pt", "height": f"{plate.height:g}pt"}
    return to_svg(Picture(view, plate.title, shapes, size)) + "\n"


def plate_text(grids: Labelled, columns: int | None) -> str:
    columns = _column_count(grids, columns)
    slot = max(_largest(grids)[1], *(len(label) for label, _ in grids)) + 3
    blocks = [[label, *text_grid(marked).split("\n")] for label, marked in grids]
    return "\n\n".join(
        "\n".join(
            "".join(text.ljust(slot) for text in line).rstrip()
            for line in zip_longest(*blocks[start : start + columns], fillvalue="")
        )
        for start in range(0, len(blocks), columns)
    )


def _largest(grids: Labelled) -> tuple[int, int]:
    return max(len(marked) for _, marked in grids), max(len(marked[0]) for _, marked in grids)


def _column_count(grids: Labelled, asked: int | None) -> int:
    """Unless asked, a plate is about square, or a little wider if that fills its last row."""
    count = len(grids)
    tall, wide = _largest(grids)
    square = min(count, math.ceil(math.sqrt(count * tall / wide)))
    full = [columns for columns in range(square, square * 3 // 2 + 1) if count % columns == 0]
    return min(count, asked or min(full, default=square))


def _wrapped(label: str, letters: int) -> list[str]:
    if len(label) > letters * _MOST_LINES:
        label = label[: letters * _MOST_LINES - 3] + "..."
    return [label[start : start + letters] for start in range(0, len(label), letters)]
