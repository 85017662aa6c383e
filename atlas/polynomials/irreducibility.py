"""Deciding irreducibility over the integers for polynomials shaped like P_n.

If the leading coefficient is 2 and the constant term 1, every proper splitting has a monic
factor f with f(0) = ±1. Modulo 2, f keeps its degree, so that is at most the degree B of the
whole polynomial modulo 2. Modulo a power of an odd prime that leaves no repeated factor, f is a
product of the Hensel lifts of some irreducible factors of degree at most B. When no such product
has constant term ±1, there is no f.
"""

from collections.abc import Iterator
from math import prod
from typing import NamedTuple

from flint import fmpz_poly, nmod_poly

from atlas.polynomials.arithmetic import Polynomial

_PRIMES = (3, 5, 7, 11, 13, 17, 19, 23, 29, 31)  # The smaller, the cheaper its p-th powers.
_FLINT_BELOW = 200  # At such degrees a complete factoring is quicker.
_WORD = 2**63


class Certificate(NamedTuple):
    prime: int
    small_degrees: list[int]
    exponent: int


def factor_degrees(p: Polynomial) -> list[int]:
    """The degrees of the irreducible factors, with repeats, by FLINT's general factoring."""
    content, factors = fmpz_poly(p).factor()
    degrees = [factor.degree() for factor, times in factors for _ in range(times)]
    return sorted(degrees if abs(int(content)) == 1 else [0, *degrees])


def certificate(p: Polynomial) -> Certificate | None:
    """What shows p to be irreducible, or None if this method cannot."""
    if p[0] != 1 or p[-1] != 2:
        return None
    bound = max(power for power, value in enumerate(p) if value % 2)
    reductions = (_monic(p, prime) for prime in _PRIMES)
    f = next((f for f in reductions if f.gcd(f.derivative()).degree() == 0), None)
    if f is None:
        return None
    prime, small = int(f.modulus()), _small_factors(f, bound)
    for exponent, lifts in enumerate(_hensel_lifts(p, f, small), 1):
        if not _has_unit_product(lifts, prime**exponent, bound):
            return Certificate(prime, sorted(factor.degree() for factor in small), exponent)
    return None


def _small_factors(f: nmod_poly, bound: int) -> list[nmod_poly]:
    if f.degree() < _FLINT_BELOW:
        return [factor for factor, _ in f.factor()[1] if factor.degree() <= bound]
    from atlas.polynomials.small_factors import small_factors  # A build is spared NumPy.

    return small_factors(f, bound)


def _monic(p: Polynomial, modulus: int) -> nmod_poly:
    return nmod_poly(p, modulus) * pow(2, -1, modulus)


def _integers(f: nmod_poly) -> Polynomial:
    return [int(value) for value in f.coeffs()]


def _hensel_lifts(
    p: Polynomial, f: nmod_poly, small: list[nmod_poly]
) -> Iterator[list[Polynomial]]:
    """The small factors of f, which is p made monic, modulo rising powers of the prime."""
    prime = modulus = int(f.modulus())
    factors = [*small, f // prod(small, start=nmod_poly([1], prime))]
    inverses = [(f // factor % factor).xgcd(factor)[1] for factor in factors]
    lifts = [_integers(factor) for factor in factors]
    yield lifts[:-1]
    while (above := modulus * prime) < _WORD:
        product = prod((nmod_poly(lift, above) for lift in lifts), start=nmod_poly([1], above))
        excess = _integers(_monic(p, above) - product)
        if any(value % modulus for value in excess):
            raise ArithmeticError(f"the lifts do not multiply out modulo {modulus}")
        error = nmod_poly([value // modulus for value in excess], prime)
        for factor, inverse, lift in zip(factors, inverses, lifts, strict=True):
            for power, value in enumerate(_integers(error % factor * inverse % factor)):
                lift[power] += modulus * value
        modulus = above
        yield lifts[:-1]


def _has_unit_product(factors: list[Polynomial], modulus: int, bound: int) -> bool:
    """Whether some of the factors have total degree 1 … `bound` and constant term ±1."""
    products = {(0, 1)}
    for factor in factors:
        products |= {
            (degree + len(factor) - 1, constant * factor[0] % modulus)
            for degree, constant in products
            if degree + len(factor) - 1 <= bound
        }
    return any(degree and constant in (1, modulus - 1) for degree, constant in products)
