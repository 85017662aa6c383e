from random import Random

import pytest
from flint import nmod_poly

from atlas.errors import Failure
from atlas.polynomials import quotient_ring
from atlas.polynomials import small_factors as hunting
from atlas.polynomials.formula import product
from atlas.polynomials.irreducibility import certificate, factor_degrees
from atlas.polynomials.quotient_ring import QuotientRing
from atlas.polynomials.recurrence import p_polynomial
from atlas.polynomials.small_factors import small_factors


def random_monic(random, prime, degree):
    return nmod_poly([*(random.randrange(prime) for _ in range(degree)), 1], prime)


def squarefree(random, prime, degree):
    while True:
        f = random_monic(random, prime, degree)
        if f.gcd(f.derivative()).degree() == 0:
            return f


@pytest.mark.parametrize("n", range(3, 46))
def test_short_cut_agrees_with_flint(n):
    p = p_polynomial(n)
    found = certificate(p)
    assert factor_degrees(p) == [len(p) - 1]
    bound = max(power for power, value in enumerate(p) if value % 2)
    degrees = [factor.degree() for factor, _ in nmod_poly(p, found.prime).factor()[1]]
    assert found.small_degrees == sorted(degree for degree in degrees if degree <= bound)


@pytest.mark.parametrize("seed", range(40))
@pytest.mark.slow
def test_never_certifies_a_product(seed):
    random = Random(seed)
    sign = random.choice([1, -1])
    monic = [sign, *(random.randint(-3, 3) for _ in range(random.choice([0, 1, 4, 30, 260]))), 1]
    other = [sign, *(2 * random.randint(-9, 9) for _ in range(random.choice([0, 5, 250]))), 2]
    assert certificate(product(monic, other)) is None
    assert certificate(product(product(monic, monic), p_polynomial(20))) is None
    assert certificate(product([1, *monic[1:]], p_polynomial(random.randint(5, 40)))) is None


def test_refuses_another_shape():
    assert certificate([1, 5, 6]) is None
    assert certificate([2, 5, 2]) is None


@pytest.mark.parametrize("seed", range(30))
@pytest.mark.slow
def test_the_hunt_for_small_factors_misses_none(seed):
    random = Random(seed)
    f = squarefree(random, random.choice([3, 5, 19]), random.randint(200, 900))
    factors = [factor for factor, _ in f.factor()[1]]
    edge = random.choice(factors).degree()
    for bound in (edge - 1, edge, random.randint(1, f.degree())):
        expected = sorted(str(factor) for factor in factors if factor.degree() <= bound)
        assert sorted(map(str, small_factors(f, bound))) == expected


@pytest.mark.parametrize("degree", [200, 255, 256, 257, 575, 576, 3000])
def test_the_ring_agrees_with_exact_products(degree):
    random = Random(degree)
    f, a, b = (random_monic(random, 7, degree - lower) for lower in (0, 1, 1))
    ring = QuotientRing(f)
    x, y = ring.element(a), ring.element(b)
    assert ring.polynomial(ring.times(x, ring.multiplier(y))) == a * b % f
    assert ring.polynomial(ring.frobenius(x)) == a**7 % f
    assert ring.polynomial(ring.composer(y)(x)) == a.compose_mod(b, f)


def test_factors_are_found_when_the_chain_is_cut_often(monkeypatch):
    monkeypatch.setattr(hunting, "_PRODUCTS_KEPT", 5)
    for seed in range(4):
        f = squarefree(Random(seed), 3, 700)
        expected = sorted(str(factor) for factor, _ in f.factor()[1] if factor.degree() <= 400)
        assert sorted(map(str, small_factors(f, 400))) == expected


def test_two_large_factors_of_one_degree_are_told_apart():
    random, twins = Random(1), []
    while len(twins) < 2:
        f = random_monic(random, 3, 101)
        twins += [f] if f.factor()[1] == [(f, 1)] else []
    assert sorted(map(str, small_factors(twins[0] * twins[1], 101))) == sorted(map(str, twins))


def test_sums_too_large_for_single_precision_are_refused(monkeypatch):
    monkeypatch.setattr(quotient_ring, "isqrt", lambda degree: 2200)
    with pytest.raises(Failure, match="cannot multiply exactly"):
        QuotientRing(random_monic(Random(1), 127, 300))


@pytest.mark.parametrize("error", [1e-3, -1e-3])
def test_rounding_is_checked(monkeypatch, error):
    f = squarefree(Random(1), 5, 300)
    exact = quotient_ring.irfft
    monkeypatch.setattr(quotient_ring, "irfft", lambda *given: exact(*given) + error)
    with pytest.raises(Failure, match="error bound"):
        small_factors(f, 50)
    monkeypatch.setattr(quotient_ring, "_ERROR_CONSTANT", 1e12)
    with pytest.raises(Failure, match="cannot multiply exactly"):
        QuotientRing(f)
