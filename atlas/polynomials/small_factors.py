"""The irreducible factors of small degree modulo a prime, without finding the large ones.

An irreducible polynomial divides z^(p^a) − z^(p^b) exactly when its degree divides a − b, and
every degree up to a bound divides some number in the upper half of that range.
"""

from collections.abc import Iterator
from math import isqrt

import numpy as np
from flint import nmod_poly

from atlas.polynomials.quotient_ring import Elements, QuotientRing

_FLINT_BELOW = 200  # What is caught at such degrees is quicker to factor than to split.
_PRODUCTS_KEPT = 512

Chain = list[tuple[int, Elements]]  # Each k, with the product of the tests so far.


def small_factors(f: nmod_poly, bound: int) -> list[nmod_poly]:
    """Every irreducible factor of degree at most `bound`, for monic and squarefree f."""
    if bound < 1:
        return []
    tests, found = _DegreeTests(QuotientRing(f), bound), []
    for chain in tests.chains():
        caught = f.gcd(tests.ring.polynomial(chain[-1][1]))
        found += tests.split(caught, chain)
        f //= caught
    return [factor for factor in found if factor.degree() <= bound]


def _factors(f: nmod_poly) -> list[nmod_poly]:
    return [factor for factor, _ in f.factor()[1]]


class _DegreeTests:
    """The test for k = j·step − i is giant j less baby i: z^(p^(j·step)) − z^(p^i)."""

    def __init__(self, ring: QuotientRing, bound: int) -> None:
        self.ring, self.bound, self.step = ring, bound, 2 * isqrt(bound)
        self.babies = [ring.monomial(1)]
        for _ in range(self.step):
            self.babies.append(ring.frobenius(self.babies[-1]))
        self.giants = [self.babies[0], self.babies.pop()]
        advance = ring.composer(self.giants[1])
        while (len(self.giants) - 1) * self.step < bound:
            self.giants.append(advance(self.giants[-1]))

    def chains(self) -> Iterator[Chain]:
        """Running products that take in the test of every k above half the bound, two at a time."""
        ring, first = self.ring, self.bound // 2 // self.step + 1
        giants = {j: ring.multiplier(self.giants[j]) for j in range(first, len(self.giants))}
        products = np.stack([ring.monomial(0)] * 2)
        kept: Chain = []
        for i in range(0, self.step, 2):
            babies = ring.multiplier(np.stack(self.babies[i : i + 2]))
            for j, giant in giants.items():
                products = ring.times(products, giant.minus(babies))
                kept.append((j * self.step - i, products))
            if len(kept) >= _PRODUCTS_KEPT or i + 2 == self.step:
                for lane in (0, 1):
                    yield [(k - lane, pair[lane]) for k, pair in kept]
                kept = []

    def split(self, g: nmod_poly, chain: Chain) -> list[nmod_poly]:
        """The factors of g, each of which first divides one of the products in this chain."""
        if g.degree() < _FLINT_BELOW:
            return _factors(g)
        if len(chain) > 1:
            half = len(chain) // 2
            early = g.gcd(self.ring.polynomial(chain[half - 1][1]))
            return self.split(early, chain[:half]) + self.split(g // early, chain[half:])
        found, k = [], chain[0][0]
        for degree in range(1, k + 1):
            if k % degree == 0 and degree <= g.degree():
                test = self.giants[-(-degree // self.step)] - self.babies[-degree % self.step]
                equal = g.gcd(self.ring.polynomial(test))
                found += [equal] if equal.degree() == degree else _factors(equal)
                g //= equal
        if g.degree():
            raise ArithmeticError(f"a factor divides the test for {k} but for no divisor of it")
        return found
