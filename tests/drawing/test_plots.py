import re
from itertools import accumulate
from xml.etree import ElementTree

import pytest

from atlas.drawing.limit_plots import real_root_plot
from atlas.drawing.p_plots import coefficient_plot, sign_picture
from atlas.drawing.plots import distribution
from atlas.drawing.root_plots import root_plot
from atlas.drawing.svg import to_svg
from atlas.polynomials.recurrence import vh_polynomial
from atlas.polynomials.root_values import SCALE
from tests.helpers.pages import SVG


def test_bars_are_in_proportion_and_lead_to_their_links():
    vh = vh_polynomial(8)
    chart = ElementTree.fromstring(to_svg(distribution(8, vh, {k: f"k{k}" for k in range(22)})))
    links = list(chart.iter(f"{SVG}a"))
    assert [link.get("href") for link in links] == [f"k{k}" for k in range(22)]
    heights = [float(re.search(r"v([\d.]+)", link[-1].get("d"))[1]) for link in links]
    assert [h / max(heights) for h in heights] == pytest.approx([c / 28 for c in vh], abs=1e-3)


def test_a_distribution_past_the_range_of_floats_is_drawn():
    assert "× 10⁴⁰⁰" in to_svg(distribution(4, [1, 2 * 10**400, 3 * 10**400, 1]))


def dots_in(element, named, scale=(1, 1)):
    """Each dot that a browser would draw, following `use` and `scale`."""
    if found := re.fullmatch(r"scale\((\S+) ?(\S*)\)", element.get("transform", "")):
        scale = scale[0] * float(found[1]), scale[1] * float(found[2] or found[1])
    steps = re.findall(r"m(-?\d+) ?(-?\d+)h0", element.get("d", ""))
    for z in accumulate(complex(int(x), int(y)) for x, y in steps):
        yield complex(z.real * scale[0], z.imag * scale[1])
    for child in [named[element.get("href")]] if element.tag == f"{SVG}use" else element:
        yield from dots_in(child, named, scale)


def test_roots_and_their_conjugates_are_placed_by_the_unit_circle():
    text = to_svg(root_plot({4: [(-SCALE // 2, SCALE // 4), (SCALE, 0)]}, "<&>"))
    plot, radius = ElementTree.fromstring(text), float(re.search(r"0a([\d.]+) ", text)[1])
    named = {f"#{each.get('id')}": each for each in plot.iter()}
    drawn = sorted({z / radius for z in dots_in(plot, named)}, key=lambda z: (z.real, z.imag))
    assert drawn == pytest.approx([-0.5 - 0.25j, -0.5 + 0.25j, 1], abs=2e-3)
    assert plot.findtext(f"{SVG}title") == "<&>"


def rectangles_in(picture, kind):
    """(left, top, width, height) of each."""
    outline = ElementTree.fromstring(to_svg(picture)).find(f"{SVG}path[@class='{kind}']").get("d")
    found = re.findall(r"M([\d.]+) ([\d.]+)h([\d.]+)v(-?[\d.]+)", outline)
    return [tuple(map(float, each)) for each in found]


def test_coefficients_rise_and_fall_from_zero_in_two_colours():
    picture = coefficient_plot(4, [1, -4, 2, 3], peak=4)
    even, odd = (rectangles_in(picture, f"filled-{kind}") for kind in ("first", "second"))
    assert sorted(even + odd) == [even[0], odd[0], even[1], odd[1]]
    heights = [bar[3] / even[0][3] for bar in sorted(even + odd)]
    assert heights == pytest.approx([1, -4, 2, 3], abs=0.02)
    assert even[0][3] < 0  # Upwards.


def test_the_signs_are_those_at_minus_z():
    picture = sign_picture({4: [1, -1, 0, 2]})
    (plus,), (minus,) = (rectangles_in(picture, kind) for kind in ("positive", "negative"))
    cell = minus[2]
    assert (plus[2] / cell, (minus[0] - plus[0]) / cell) == pytest.approx((2, 3))


def test_the_asymptote_ends_at_the_last_real_root():
    plot = ElementTree.fromstring(to_svg(real_root_plot({199: -0.953437598229}, asymptote=True)))
    dot, curve = (plot.find(f"{SVG}path[@class='{kind}']").get("d") for kind in ("first", "law"))
    end = list(map(float, curve.split()[-2:]))
    assert end == pytest.approx(list(map(float, dot[1:-2].split())), abs=0.3)
