"""The coverings of one room, by vertical dominoes and by monominoes at once."""

from collections import Counter
from collections.abc import Mapping

from atlas.drawing.axes import PLOT_WIDTH, Axis, Frame
from atlas.drawing.shapes import Path, Picture

_RAMP = [bytes.fromhex(colour) for colour in ("3d4f9c", "8fa971", "e3c873")]  # Legible on dark too.


def monomino_shades(monominoes: list[int]) -> dict[int, str]:
    """From indigo for the fewest to straw for the most."""
    shades = {}
    for position, m in enumerate(monominoes):
        place = 2 * position / max(len(monominoes) - 1, 1)
        low = min(int(place), 1)
        channels = zip(_RAMP[low], _RAMP[low + 1], strict=True)
        light = 0.8 if position % 2 else 1  # So that neighbouring bands differ.
        shades[m] = (
            "#" + bytes(round(light * (a + (place - low) * (b - a))) for a, b in channels).hex()
        )
    return shades


def stacked_counts(table: Mapping[tuple[int, int], int], subject: str) -> Picture:
    """A bar for each number of vertical dominoes, with a band for each number of monominoes."""
    tops: Counter[int] = Counter()
    bands = []
    for (m, v), count in sorted(table.items()):
        bands.append((m, v, tops[v], tops[v] + count))
        tops[v] += count
    frame = Frame(
        Axis("vertical dominoes", -0.5, max(tops) + 0.5, True),
        Axis("coverings", 0, 1.04 * max(tops.values()), True),
    )
    xs, base = {v: f"M{frame.x(v):g} " for v in tops}, frame.y(0)
    scale = frame.height / frame.up.high
    shades = monomino_shades(sorted({m for m, _ in table}))
    strokes: dict[int, list[str]] = {m: [] for m in shades}
    for m, v, bottom, top in bands:
        if (top - bottom) * scale > 0.05:
            strokes[m].append(f"{xs[v]}{base - bottom * scale:.1f}V{base - top * scale:.1f}")
    width = round(min(0.82 * PLOT_WIDTH / (max(tops) + 1), 60), 1)
    marks = [
        Path("".join(strokes[m]), {"stroke": shades[m], "stroke_width": width}) for m in shades
    ]
    return frame.picture(f"{subject}, by vertical dominoes and monominoes", marks)
