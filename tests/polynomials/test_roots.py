from fractions import Fraction

import pytest
from flint import fmpz_poly
from hypothesis import given
from hypothesis import strategies as st

from atlas.errors import Failure
from atlas.polynomials import complex_roots
from atlas.polynomials.complex_roots import _BallNewton, are_separated, certified_roots
from atlas.polynomials.real_roots import Signs, laguerre_bounds
from atlas.polynomials.recurrence import p_polynomial
from atlas.polynomials.root_values import SCALE, with_conjugates


@pytest.mark.parametrize("n", [3, 4, 5, 12, 23])
def test_complex_roots_are_flints(n):
    p = p_polynomial(n)
    ours = [complex(x, y) / SCALE for x, y in with_conjugates(certified_roots(n, p))]
    assert len(ours) == len(p) - 1
    for root, _ in fmpz_poly(p).complex_roots():
        assert min(abs(complex(root) - z) for z in ours) < 1e-9


def test_the_certificate_refuses_a_wrong_repeated_or_missing_root():
    balls = _BallNewton([1, 2])
    assert balls.has_root_near(-0.5)
    assert not balls.has_root_near(-0.5 + 1e-9j)
    assert are_separated([(0, 0), (0, 100)], 2)
    assert not are_separated([(0, 0), (3, 3)], 2)
    assert not are_separated([(0, 0)], 2)


def misplace_all(points):
    points *= 1 + 1e-7


def repeat_a_pair(points):
    points[1], points[-2] = points[0], points[-1]


@pytest.mark.parametrize("spoil", [misplace_all, repeat_a_pair])
def test_roots_that_the_iteration_gets_wrong_are_never_returned(monkeypatch, spoil):
    p = p_polynomial(5)
    true = [complex(root) for root, _ in fmpz_poly(p).complex_roots()]

    def iterate(points, *_, **__):
        points[:] = sorted(true, key=lambda z: -z.imag)
        spoil(points)

    monkeypatch.setattr(complex_roots, "_aberth", iterate)
    with pytest.raises(Failure, match="could not be certified"):
        certified_roots(5, p)


@given(st.lists(st.integers(-9, 9), max_size=8))
def test_laguerres_rule_bounds_the_negative_roots(middle):
    p = [1, *middle, 2]
    bounds = laguerre_bounds(p)
    assert (bounds is None) == (fmpz_poly(p)(-1) == 0)
    if bounds:
        real = [(z.real, times) for z, times in fmpz_poly(p).complex_roots() if z.imag.is_zero()]
        assert sum(times for x, times in real if -1 < x < 0) <= bounds[0]
        assert sum(times for x, times in real if x < -1) <= bounds[1]


@pytest.mark.parametrize(("n", "alpha"), [(3, -0.5), (5, -0.622643974158), (199, -0.953437598229)])
def test_real_roots(n, alpha):
    _, high = Signs(p_polynomial(n)).bracket(Fraction(-1), Fraction(-1, 2))
    assert float(high) == pytest.approx(alpha, abs=1e-12)


def test_the_radius_allows_for_the_degree_and_the_discs_for_rounding():
    assert _BallNewton([-1, 1]).has_root_near(1 + 5e-10)
    assert not _BallNewton([-1, 0, 0, 1]).has_root_near(1 + 5e-10)
    assert not are_separated([(0, 0), (17, 0)], 2)
