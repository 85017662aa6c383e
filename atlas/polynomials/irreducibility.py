"""Deciding irreducibility over the integers for polynomials shaped like P_n.

If the leading coefficient is 2 and the constant term 1, every proper splitting has a monic
factor f with f(0) = ±1. Modulo 2, f keeps its degree, so that is at most the degree of the
whole polynomial modulo 2. Modulo an odd prime, f is a product of some of the irreducible factors.
Each prime so leaves only a few pairs (deg f, f(0)); when no pair is left, there is no f.
"""

from flint import fmpz_poly, nmod_poly

from atlas.polynomials.arithmetic import Polynomial

# A larger prime rules out more but factors more slowly: the first usually leaves little or nothing.
_PRIMES = (251, 3, 5, 7, 23, 29, 31, 37, 41, 43, 47, 53)
# Hunting only for small factors beats a full factoring below this share of the degree.
_SMALL_SHARE = 0.06


def factor_degrees(p: Polynomial) -> list[int]:
    """The degrees of the irreducible factors, with repeats, by FLINT's general factoring."""
    content, factors = fmpz_poly(p).factor()
    degrees = [factor.degree() for factor, times in factors for _ in range(times)]
    return sorted(degrees if abs(int(content)) == 1 else [0, *degrees])


def certifying_primes(p: Polynomial) -> list[int] | None:
    """Primes that together show p to be irreducible, or None if this method cannot."""
    if p[0] != 1 or p[-1] != 2:
        return None
    degree_mod_2 = max(power for power, value in enumerate(p) if value % 2)
    possible = {(degree, sign) for degree in range(1, degree_mod_2 + 1) for sign in (1, -1)}
    used = [2]
    for prime in _PRIMES:
        if not possible:
            break
        products = _products_of_factors(nmod_poly(p, prime), max(possible)[0])
        possible = {
            (degree, sign) for degree, sign in possible if (degree, sign % prime) in products
        }
        used.append(prime)
    return None if possible else used


def _products_of_factors(f: nmod_poly, bound: int) -> set[tuple[int, int]]:
    """The degree and constant term of each monic divisor of degree at most `bound`."""
    prime = f.modulus()
    factors = _small_factors(f, bound) if bound < _SMALL_SHARE * f.degree() else f.factor()[1]
    products = {(0, 1)}
    for factor, times in factors:
        for _ in range(times):
            products |= {
                (degree + factor.degree(), constant * int(factor[0]) % prime)
                for degree, constant in products
                if degree + factor.degree() <= bound
            }
    return products


def _small_factors(f: nmod_poly, bound: int) -> list[tuple[nmod_poly, int]]:
    """Monic irreducible factors, among them all those of degree at most `bound`."""
    prime = f.modulus()
    z = nmod_poly([0, 1], prime)
    inverse = f.reverse().inverse_series_trunc(f.degree() + 1)
    frobenius, multiple = z, nmod_poly([1], prime)
    for i in range(1, bound + 1):
        frobenius = frobenius.pow_mod(prime, f, inverse)
        if 2 * i > bound:  # Every degree up to the bound divides one of these i.
            multiple = multiple * (frobenius - z) % f
    found = []
    for factor, _ in f.gcd(multiple).factor()[1]:
        times = 1
        while (f % factor ** (times + 1)).is_zero():
            times += 1
        found.append((factor, times))
    return found
