"""Complex roots as small SVG files: the upper half is drawn, and mirrored for the lower."""

import math
from collections.abc import Mapping
from itertools import chain
from operator import itemgetter, sub

from atlas.drawing.axes import PLOT_WIDTH, Axis, Frame
from atlas.drawing.palette import INDIGO, PAPER, RED, RULE
from atlas.drawing.shapes import Copy, Group, Path, Picture, Shape, rectangle
from atlas.polynomials.root_values import SCALE, Root

_SUBPIXELS = 2.5  # Dots lie on a grid this much finer than the picture's, in whole numbers.
_PALE = "#d9b95c"


def root_plot(roots: Mapping[int, list[Root]], title: str) -> Picture:
    """Roots by n. Larger n are darker and smaller, as in the paper's plot."""
    reach = max(
        (
            max(-upper[0][0], upper[-1][0], *map(itemgetter(1), upper))
            for upper in roots.values()
            if upper
        ),
        default=SCALE,
    )
    extent = math.ceil(max(reach / SCALE, 1) * 20 + 0.5) / 20
    frame = Frame(
        Axis("real part", -extent, extent), Axis("imaginary part", -extent, extent), PLOT_WIDTH
    )
    radius = PLOT_WIDTH / 2 / extent
    unit = radius * _SUBPIXELS / SCALE
    last = max(roots, default=0)
    dots: list[Shape] = []
    for n, upper in roots.items():
        size = min(6, 22 / n**0.75) if len(roots) > 1 else min(7, 24 / n**0.6)
        style = {"stroke": _shade(n / last), "stroke_width": f"{size * _SUBPIXELS:.1f}"}
        if upper:
            dots.append(Path(_dots(upper, unit), style))
    centre = f"translate({frame.x(0):g} {frame.y(0):g})"
    across = round(2 * radius, 1)
    arc = f"a{across / 2:g} {across / 2:g} 0 1 0"
    circle = f"M{-across / 2:g} 0{arc} {across:g} 0{arc} {-across:g} 0"
    upper_half = Group(dots, {"id": "upper", "transform": f"scale({1 / _SUBPIXELS:g})"})
    marks: list[Shape] = [
        Path(circle, {"fill": "none", "stroke": RED, "stroke_width": 0.5}),
        Path(f"M0 {-PLOT_WIDTH / 2:g}v{PLOT_WIDTH}", {"stroke": RULE, "stroke_width": 0.6}),
        upper_half,
        Copy("upper", {"transform": "scale(1 -1)"}),
    ]
    plot = Group(marks, {"transform": centre, "stroke_linecap": "round"})
    picture = frame.picture(title, [plot], {"font_family": "serif"})
    backing = Path(rectangle(*picture.view), {"fill": PAPER})
    return picture._replace(shapes=[backing, *picture.shapes])


def _dots(upper: list[Root], unit: float) -> str:
    """Short steps from each dot to the next, from left to right, keep the file small."""
    places = [math.floor(part * unit + 0.5) for part in chain.from_iterable(upper)]
    steps = tuple(map(sub, places, [0, 0, *places]))
    return ("m%d %dh0" * len(upper) % steps).replace(" -", "-")


def _shade(share: float) -> str:
    channels = zip(bytes.fromhex(_PALE[1:]), bytes.fromhex(INDIGO[1:]), strict=True)
    return "#" + bytes(round(pale + share * (dark - pale)) for pale, dark in channels).hex()
