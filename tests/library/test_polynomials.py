import pytest
from sympy import Poly, symbols

import atlas
from tests.helpers import published

x, y, z = symbols("x y z")


@pytest.mark.parametrize("n", range(3, 11))
def test_polynomials_are_sympys_and_the_papers(n):
    vh = Poly(published.VH[n][::-1], z)
    assert atlas.vh_polynomial(n) == vh == atlas.p_polynomial(n) * atlas.d_polynomial(n)
    assert atlas.p_polynomial(n) == Poly(published.P[n][::-1], z)
    dominoes, formula = n * (n - 1) // 2, vh.as_expr()
    r = 2 * y**dominoes * formula.subs(z, x / y) + 2 * x**dominoes * formula.subs(z, y / x)
    assert atlas.r_polynomial(n) == Poly(r.expand(), x, y)


@pytest.mark.parametrize("n", [1, 1001, "8", True])
def test_a_bad_n_is_refused(n):
    with pytest.raises(atlas.InputError, match="n must be"):
        atlas.p_polynomial(n)
