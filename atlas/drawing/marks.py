"""What is drawn inside a plot's frame. Data are dots or bars, and a formula is a red line."""

from collections.abc import Iterable

from atlas.drawing.axes import PLOT_WIDTH, Axis, Frame
from atlas.drawing.palette import INDIGO, RED, RUSH
from atlas.drawing.shapes import Path, Text, rectangle

Points = Iterable[tuple[float, float]]

_COLOURS = {"law": RED, "first": INDIGO, "second": RUSH}
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def dots(frame: Frame, points: Points, size: float = 3.5, series: str = "first") -> Path:
    outline = "".join(f"M{place}h0" for place in _places(frame, points))
    style = {"class": series, "stroke": _COLOURS[series], "stroke_linecap": "round"}
    return Path(outline, {**style, "stroke_width": f"{size:g}"})


def line(frame: Frame, points: Points, series: str = "law") -> Path:
    places = " ".join(_places(frame, points))
    style = {"class": series, "stroke": _COLOURS[series], "fill": "none", "stroke_width": "1.4"}
    return Path(places and f"M{places}", style)


def bars(frame: Frame, points: Points, series: str = "second") -> Path:
    """Up or down from 0, at whole numbers."""
    width, base = bar_width(frame), frame.y(0)
    outline = "".join(
        rectangle(round(frame.x(x) - width / 2, 1), base, width, round(frame.y(y) - base, 1))
        for x, y in points
    )
    return Path(outline, {"class": f"filled-{series}", "fill": _COLOURS[series]})


def bar_width(frame: Frame) -> float:
    return round(min(0.82 * PLOT_WIDTH / (frame.across.high - frame.across.low), 60), 1)


def note(frame: Frame, x: float, y: float, text: str, anchor: str = "start") -> Text:
    """Words just above a point."""
    return Text(frame.x(x), frame.y(y) - 7, text, {"class": "labels", "text_anchor": anchor})


def scaled_axis(label: str, low: int, high: int) -> tuple[Axis, int]:
    """An axis for integers of any size, and the power of ten that it counts in."""
    peak = max(-low, high)
    exponent = len(str(peak)) - 1 if peak >= 10_000 else 0
    unit: int = 10**exponent
    if exponent:
        label += f" (× 10{str(exponent).translate(_SUPERSCRIPTS)})"
    return Axis(label, 1.04 * (low / unit), 1.04 * (high / unit), not exponent), unit


def _places(frame: Frame, points: Points) -> list[str]:
    """Points above or below the frame are left out."""
    low, high = frame.up.low, frame.up.high
    return [f"{frame.x(x):g} {frame.y(y):g}" for x, y in points if low <= y <= high]
