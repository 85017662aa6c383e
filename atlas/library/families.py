"""A label or a grid of either family."""

from atlas.grids.reading import read_rows
from atlas.library.coverings import Covering
from atlas.library.rectangles import RectangleCovering
from atlas.rectangles.labels import is_rectangle_label

AnyCovering = Covering | RectangleCovering


def from_label(label: str) -> AnyCovering:
    return (RectangleCovering if is_rectangle_label(label) else Covering).from_label(label)


def from_grid(grid: str) -> AnyCovering:
    """A member of T_n, in any rotation, goes by its t-label."""
    rows = read_rows(grid)
    in_t_n = len(rows) == len(rows[0]) == "".join(rows).count("o") > 1
    return (Covering if in_t_n else RectangleCovering).from_grid("\n".join(rows))
