"""A label or a grid of either family."""

from atlas.grids.reading import Grid, read_rows
from atlas.library.coverings import Covering
from atlas.library.rectangles import RectangleCovering
from atlas.rectangles.labels import is_rectangle_label
from atlas.squares.tuples import is_tuple

AnyCovering = Covering | RectangleCovering


def from_label(label: str) -> AnyCovering:
    """From a label or a permalink, alone or in prose, or from the paper's tuple."""
    if isinstance(label, str) and is_tuple(label):
        return Covering.from_tuple(label)
    return (RectangleCovering if is_rectangle_label(label) else Covering).from_label(label)


def from_grid(grid: Grid) -> AnyCovering:
    """A member of T_n, in any rotation, goes by its t-label."""
    rows = read_rows(grid)
    in_t_n = len(rows) == len(rows[0]) == "".join(rows).count("o") > 1
    return (Covering if in_t_n else RectangleCovering).from_grid(rows)
