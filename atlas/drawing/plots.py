"""The distribution of k."""

import math
from collections.abc import Mapping

from atlas.drawing.axes import Axis, Frame
from atlas.drawing.marks import bar_width, scaled_axis
from atlas.drawing.palette import RUSH
from atlas.drawing.shapes import Link, Path, Picture, Shape, rectangle
from atlas.polynomials.arithmetic import Polynomial
from atlas.squares.partition import k_orientation

MAX_BARS = 160


def distribution(
    n: int,
    vh: Polynomial,
    links: Mapping[int, str] | None = None,
    height: int = 230,
    commonest: int | None = None,
) -> Picture:
    """A bar for each k, or a curve when bars would be too thin. `links` holds addresses by k.

    A caller that knows the `commonest` k saves the search for it.
    """
    commonest = vh.index(max(vh)) if commonest is None else commonest
    up, unit = scaled_axis("coverings", 0, vh[commonest])
    across = Axis(f"k, the number of {k_orientation(n)} dominoes", -0.5, len(vh) - 0.5, True)
    frame = Frame(across, up, height)
    base, style = frame.y(0), {"class": "bar", "fill": RUSH}
    marks: list[Shape] = []
    if links or len(vh) <= MAX_BARS:
        width = bar_width(frame)
        plain = ""
        for k, count in enumerate(vh):
            left, top = round(frame.x(k) - width / 2, 1), frame.y(count / unit)
            bar = rectangle(left, top, width, round(base - top, 1))
            if links and k in links:
                # The whole column takes a click, since the last bars are a hair high.
                column = rectangle(left, base - frame.height, width, frame.height)
                parts = [Path(column, {"class": "column", "fill": "none"}), Path(bar, style)]
                marks.append(Link(parts, links[k], f"k = {k}: {count:,}"))
            else:
                plain += bar
        marks += [Path(plain, style)] if plain else []
    else:
        sampled = [*range(0, len(vh) - 1, math.ceil(len(vh) / MAX_BARS)), len(vh) - 1]
        curve = " ".join(f"{frame.x(k):g} {frame.y(vh[k] / unit):g}" for k in sampled)
        marks.append(Path(f"M{frame.x(0):g} {base:g} {curve}V{base:g}z", style))
    title = f"The coverings for n = {n} by k up to {len(vh) - 1}; the peak is at {commonest}"
    return frame.picture(title, marks)
