from random import Random

import pytest
from flint import nmod_poly

from atlas.polynomials.formula import product
from atlas.polynomials.irreducibility import _small_factors, certifying_primes, factor_degrees
from atlas.polynomials.recurrence import p_polynomial


@pytest.mark.parametrize("n", range(3, 46))
def test_short_cut_agrees_with_flint(n):
    p = p_polynomial(n)
    assert certifying_primes(p)
    assert factor_degrees(p) == [len(p) - 1]


@pytest.mark.parametrize("seed", range(40))
def test_never_certifies_a_product(seed):
    random = Random(seed)
    sign = random.choice([1, -1])
    monic = [sign, *(random.randint(-3, 3) for _ in range(random.choice([0, 1, 4, 30]))), 1]
    other = [sign, *(2 * random.randint(-9, 9) for _ in range(random.choice([0, 5, 150]))), 2]
    assert certifying_primes(product(monic, other)) is None
    assert certifying_primes(product(product(monic, monic), p_polynomial(20))) is None


@pytest.mark.parametrize("seed", range(20))
def test_the_hunt_for_small_factors_misses_none(seed):
    random = Random(seed)
    prime, bound = random.choice([3, 5, 251]), random.randint(1, 12)
    f = nmod_poly([1, *(random.randrange(prime) for _ in range(120)), 2], prime)
    f *= nmod_poly([1, 1], prime) ** 3

    def small(factors):
        return sorted((str(g), times) for g, times in factors if g.degree() <= bound)

    assert small(_small_factors(f, bound)) == small(f.factor()[1])
