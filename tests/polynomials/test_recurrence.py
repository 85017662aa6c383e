from itertools import islice

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from atlas.claims.case import cases
from atlas.polynomials import cyclotomic, formula
from atlas.polynomials.arithmetic import over_one_minus, times_one_minus
from atlas.polynomials.recurrence import p_polynomial, s_polynomial, vh_polynomial
from tests.helpers import published


def test_matches_the_papers_tables():
    assert {n: vh_polynomial(n) for n in range(2, 11)} == published.VH
    assert {n: p_polynomial(n) for n in range(3, 12)} == published.P


def test_matches_the_papers_formula():
    for case in islice(cases(), 70):
        d = formula.d_by_formula(case.n)
        assert case.vh == formula.vh_by_formula(case.n) == formula.product(case.p, d)
        assert cyclotomic.d_polynomial(case.n) == d


@pytest.mark.parametrize("n", [2, 3, 4, 9, 14])
def test_cyclotomic_factors_agree_with_sympys(n):
    z = sympy.Symbol("z")
    _, factors = sympy.Poly(cyclotomic.d_polynomial(n)[::-1], z).factor_list()
    exponents = cyclotomic.cyclotomic_exponents(n)
    assert dict(factors) == {sympy.cyclotomic_poly(m, z, True): e for m, e in exponents.items()}


@given(st.integers(2, 25), st.integers(1, 80))
def test_truncations_are_beginnings(n, terms):
    assert vh_polynomial(n, terms) == vh_polynomial(n)[:terms]
    assert s_polynomial(n, terms) == s_polynomial(n)[:terms]


@given(st.lists(st.integers(), min_size=1), st.integers(1, 20))
def test_division_by_a_binomial_is_exact_or_raises(a, power):
    product = times_one_minus(a, power)
    assert over_one_minus(product, power) == a
    with pytest.raises(ArithmeticError):
        over_one_minus([product[0] + 1, *product[1:]], power)
