"""The distribution of k, and the real roots."""

import math
from collections.abc import Mapping

from atlas.drawing.axes import PLOT_WIDTH, Axis, Frame
from atlas.drawing.palette import INDIGO, RUSH
from atlas.drawing.shapes import Link, Path, Picture, Shape, rectangle
from atlas.polynomials.arithmetic import Polynomial
from atlas.squares.partition import k_orientation

MAX_BARS = 160
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def distribution(
    n: int, vh: Polynomial, links: Mapping[int, str] | None = None, height: int = 230
) -> Picture:
    """A bar for each k, or a curve when bars would be too thin. `links` holds addresses by k."""
    peak = max(vh)
    exponent = len(str(peak)) - 1 if peak >= 10_000 else 0
    unit: int = 10**exponent
    label = "coverings" + (f" (× 10{str(exponent).translate(_SUPERSCRIPTS)})" if exponent else "")
    frame = Frame(
        Axis(f"k, the number of {k_orientation(n)} dominoes", -0.5, len(vh) - 0.5, True),
        Axis(label, 0, 1.04 * (peak / unit), whole_numbers=not exponent),
        height,
    )
    base, style = frame.y(0), {"class": "bar", "fill": RUSH}
    marks: list[Shape] = []
    if links or len(vh) <= MAX_BARS:
        width = round(min(0.82 * PLOT_WIDTH / len(vh), 60), 1)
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
    title = f"The coverings for n = {n} by k up to {len(vh) - 1}; the peak is at {vh.index(peak)}"
    return frame.picture(title, marks)


def real_root_plot(alphas: Mapping[int, float]) -> Picture:
    last = max(alphas, default=3)
    frame = Frame(Axis("n, odd", 0, last + 1, True), Axis("the real root α", -1, -0.48))
    dots = "".join(f"M{frame.x(n):g} {frame.y(alpha):g}h0" for n, alpha in alphas.items())
    style = {"class": "dots", "stroke": INDIGO, "stroke_width": "3.5", "stroke_linecap": "round"}
    title = f"The real root of P_n for odd n up to {last}, falling from −1/2 towards −1"
    return frame.picture(title, [Path(dots, style)])
