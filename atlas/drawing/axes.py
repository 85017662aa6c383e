"""A plot's frame: scales, ticks and labels."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from atlas.drawing.palette import INK, RULE
from atlas.drawing.shapes import Group, Path, Picture, Shape, Style, Text

WIDTH = 560
_LEFT, _RIGHT, _TOP, _BOTTOM = 78, 22, 14, 56
PLOT_WIDTH = WIDTH - _LEFT - _RIGHT


class Axis(NamedTuple):
    label: str
    low: float
    high: float
    whole_numbers: bool = False

    @property
    def ticks(self) -> list[float]:
        rough = (self.high - self.low) / 6
        power = 10 ** math.floor(math.log10(rough))
        step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
        step = max(step, 1) if self.whole_numbers else step
        first, last = math.ceil(self.low / step - 1e-9), math.floor(self.high / step + 1e-9)
        return [round(index * step, 9) for index in range(first, last + 1)]


class Frame(NamedTuple):
    across: Axis
    up: Axis
    height: int = 230

    # Both round to a tenth. round(value, 1) goes through decimal digits, and is far slower.
    def x(self, value: float) -> float:
        _, low, high, _ = self.across
        return round(10 * (_LEFT + PLOT_WIDTH * ((value - low) / (high - low)))) / 10

    def y(self, value: float) -> float:
        _, low, high, _ = self.up
        return round(10 * (_TOP + self.height * (1 - (value - low) / (high - low)))) / 10

    def picture(self, title: str, marks: Sequence[Shape], style: Style | None = None) -> Picture:
        """Colours are literal for a file; inside a page the stylesheet overrides them by class."""
        bottom = _TOP + self.height
        xs, ys = self.across.ticks, self.up.ticks
        rules = "".join(f"M{_LEFT} {self.y(tick):g}h{PLOT_WIDTH}" for tick in ys)
        ticks = "".join(f"M{self.x(tick):g} {bottom}v5" for tick in xs)
        turned = {"transform": "rotate(-90)"}
        labels: list[Shape] = [
            *(Text(self.x(tick), bottom + 23, _number(tick)) for tick in xs),
            Group([Text(_LEFT - 8, self.y(t) + 5, _number(t)) for t in ys], {"text_anchor": "end"}),
            Text(_LEFT + PLOT_WIDTH / 2, bottom + 48, self.across.label),
            Text(-_TOP - self.height / 2, 17, self.up.label, turned),
        ]
        shapes = [
            Path(rules, {"class": "rules", "stroke": RULE, "stroke_width": 0.6}),
            *marks,
            Path(f"M{_LEFT} {bottom}h{PLOT_WIDTH}{ticks}", {"class": "axis", "stroke": INK}),
            Group(
                labels, {"class": "labels", "fill": INK, "font_size": 15, "text_anchor": "middle"}
            ),
        ]
        view = (0, 0, WIDTH, bottom + _BOTTOM)
        return Picture(view, title, shapes, {"class": "plot", **(style or {})})


def _number(value: float) -> str:
    return f"{value:,g}".replace("-", "−")
