import re
from itertools import accumulate
from xml.etree import ElementTree

import pytest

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


def test_roots_are_placed_by_the_unit_circle():
    plot = to_svg(root_plot({4: [(-SCALE // 2, SCALE // 4), (SCALE, 0)]}, "<&>"))
    radius, scale = (float(re.search(rf"{x}([\d.]+)[ )]", plot)[1]) for x in ("0a", r"le\("))
    steps = [complex(int(x), int(y)) for x, y in re.findall(r"m(-?\d+) ?(-?\d+)h0", plot)]
    assert [z * scale / radius for z in accumulate(steps)] == pytest.approx(
        [1, -0.5 + 0.25j], abs=2e-3
    )
    assert ElementTree.fromstring(plot).findtext(f"{SVG}title") == "<&>"
