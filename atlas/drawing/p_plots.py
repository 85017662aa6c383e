"""The coefficients of P_n, their signs, its values and its degree."""

import math
import re
from collections.abc import Mapping
from operator import neg

from atlas.drawing.axes import PLOT_WIDTH, Axis, Frame
from atlas.drawing.marks import bars, dots, line, note, scaled_axis
from atlas.drawing.palette import INDIGO, RUSH
from atlas.drawing.plots import MAX_BARS
from atlas.drawing.shapes import Path, Picture, Shape, rectangle
from atlas.polynomials.arithmetic import Polynomial

_SAMPLES = 70
_VALUE_STEPS = 150


def coefficient_plot(n: int, p: Polynomial, peak: int) -> Picture:
    """Even and odd powers apart, as bars or as curves through a sample. `peak` bounds them all."""
    up, unit = scaled_axis("coefficient", -peak, peak)
    frame = Frame(Axis("power of z", -0.5, len(p) - 0.5, True), up)
    whole = len(p) <= MAX_BARS
    draw, step = (bars, 2) if whole else (line, 2 * math.ceil(len(p) / 2 / _SAMPLES))
    marks = [
        draw(frame, [(power, p[power] / unit) for power in range(start, len(p), step)], series)
        for start, series in enumerate(("first", "second"))
    ]
    return frame.picture(f"The coefficients of P_{n}, at even and at odd powers", marks)


def sign_picture(polynomials: Mapping[int, Polynomial]) -> Picture:
    """A row for every second n, stretched to one width: the signs in P_n(−z)."""
    first, last = min(polynomials), max(polynomials)
    frame = Frame(Axis("share of the powers of z", 0, 1), Axis("n", first - 1, last + 1, True), 380)
    outlines = {"+": "", "-": ""}
    for n, p in polynomials.items():
        signs = "".join(["+" if c > 0 else "-" if c else "0" for c in _at_minus_z(p)])
        top, cell = frame.y(n + 0.85), PLOT_WIDTH / len(p)
        for run in re.finditer(r"\++|-+", signs):
            left, width = frame.x(run.start() / len(p)), round(len(run[0]) * cell, 2)
            outlines[run[0][0]] += rectangle(left, top, width, round(frame.y(n - 0.85) - top, 1))
    marks = [
        Path(outlines["+"], {"class": "positive", "fill": RUSH}),
        Path(outlines["-"], {"class": "negative", "fill": INDIGO}),
    ]
    parity = "odd" if first % 2 else "even"
    title = f"The signs of the coefficients of P_n(−z), for {parity} n from {first} to {last}"
    return frame.picture(title, marks)


def value_plot(polynomials: Mapping[int, Polynomial]) -> Picture:
    """Doubles suffice for the small n that this is meant for."""
    frame = Frame(Axis("z", -1, 0.5), Axis("value", 0, 3), 280)
    zs = [-1 + 1.5 * step / _VALUE_STEPS for step in range(_VALUE_STEPS + 1)]
    marks: list[Shape] = []
    for n, p in polynomials.items():
        points = [(z, sum(c * z**power for power, c in enumerate(p))) for z in zs]
        z, value = next(point for point in points if point[1] < 2.7)
        marks += [line(frame, points, "first"), note(frame, z + 0.012, value, str(n))]
    return frame.picture("P_n on the real axis for small even n, staying above 0", marks)


def factor_plot(degrees: Mapping[int, int]) -> Picture:
    last = max(degrees)
    frame = Frame(Axis("n", 0, last + 1, True), Axis("degree", 0, 1.04 * degrees[last] + 1, True))
    proved = ((n, ((n - 1) // 2) ** 2) for n in degrees)
    title = "The degree of P_n, and the least degree of its largest irreducible factor"
    return frame.picture(title, [line(frame, proved), dots(frame, degrees.items())])


def _at_minus_z(p: Polynomial) -> Polynomial:
    reflected = p.copy()
    reflected[1::2] = map(neg, p[1::2])
    return reflected
