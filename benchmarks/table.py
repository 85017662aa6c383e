"""The benchmark's rows, as Markdown."""

from typing import NamedTuple

HEADING = "| Work | Ours | Beside | Its figure | Ratio | Reach |\n|---|---|---|---|---|---|"


class Row(NamedTuple):
    work: str
    ours: float
    peer: str
    theirs: float
    unit: str
    at_most: float | None  # The ratio to reach, if there is one.

    def __str__(self) -> str:
        ratio = self.ours / self.theirs
        reach = "none"
        if self.at_most is not None:
            reach = f"≤ {_ratio(self.at_most)}: {'met' if ratio <= self.at_most else 'MISSED'}"
        ours, theirs = (f"{_figure(value)} {self.unit}" for value in (self.ours, self.theirs))
        return f"| {self.work} | {ours} | {self.peer} | {theirs} | {_ratio(ratio)} | {reach} |"


def _figure(value: float) -> str:
    return f"{value:.3g}" if value < 999 else f"{value:,.0f}"


def _ratio(value: float) -> str:
    return f"{value:.2f}" if value >= 0.1 else f"1/{1 / value:.0f}"
