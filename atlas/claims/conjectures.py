"""Checks of Conjectures 1(a) to 2(f). Each decides its statement for one n."""

from fractions import Fraction
from math import comb

from atlas.claims.case import Case, Outcome, verdict
from atlas.claims.theorems import first_difference
from atlas.polynomials.arithmetic import Polynomial, coefficient
from atlas.polynomials.cyclotomic import binomial_powers
from atlas.polynomials.partitions import distinct_parts

_EXACT = "exact comparison"
_LAGUERRE = "Laguerre's rule of signs"
_ISOLATION = "FLINT's root isolation"
_PRIME = 2**127 - 1


def conjecture_1a(case: Case) -> Outcome:
    terms = case.n - 1
    limit = distinct_parts(terms + 1, colours=2)
    fault = first_difference(case.vh[:terms], limit[:terms], f"VH_{case.n}")
    return verdict(
        _EXACT,
        fault,
        terms=terms,
        next=str(coefficient(case.vh, terms)),
        next_limit=str(limit[terms]),
    )


def conjecture_1b(case: Case) -> Outcome:
    terms = max(case.n - 3, 0)
    top = case.vh[: -terms - 2 : -1]
    limit = [2 * value for value in distinct_parts(terms + 1, colours=1)]
    fault = first_difference(top[:terms], limit[:terms], f"VH_{case.n} reversed")
    return verdict(_EXACT, fault, terms=terms, next=str(top[terms]), next_limit=str(limit[terms]))


def conjecture_2a(case: Case) -> Outcome:
    """The mended statement, j < 2^k, one step of j at a time: P_n against P_(n−1)."""
    m = case.n - 2
    # Each block of 2^k values that n does not begin, with the last power that the block shares.
    shared = [2 * (m >> k) for k in range(1, m.bit_length() + 2) if m % (1 << k)]
    if not shared:
        return verdict(_EXACT, None, terms=0)
    terms = max(shared) + 1
    fault = first_difference(case.p[:terms], case.earlier_p[0][:terms], f"P_{case.n}")
    return verdict(_EXACT, fault, terms=terms)


def conjecture_2b(case: Case) -> Outcome:
    if case.n % 2 == 0:
        return verdict("nothing is claimed for even n", None)
    from atlas.polynomials.real_roots import Signs

    roots, method = _real_roots(case, expected=1)
    method += ", then bisection in ball arithmetic"
    if roots != 1:
        return verdict(method, f"P_{case.n} has {roots} real roots")
    bracket = Signs(case.p).bracket(Fraction(-1), Fraction(-1, 2))
    if bracket is None:
        return verdict(method, f"the real root of P_{case.n} is not in (-1, -1/2]")
    # P_(n−2) is positive at 0, so if it is negative here its root lies further right.
    decreases = case.n == 3 or Signs(case.earlier_p[1]).at(bracket[1]) < 0
    fault = None if decreases else f"the real root of P_{case.n} is not below the one before"
    return verdict(method, fault, alpha=f"{float(bracket[1]):.12f}")


def conjecture_2c(case: Case) -> Outcome:
    if case.n % 2:
        return verdict("nothing is claimed for odd n", None)
    roots, method = _real_roots(case, expected=0)
    return verdict(method, f"P_{case.n} has {roots} real roots" if roots else None, roots=roots)


def _real_roots(case: Case, expected: int) -> tuple[int, str]:
    """The number of real roots, by the quick rule where that settles it."""
    from atlas.polynomials.real_roots import laguerre_bounds, real_root_count

    # A bound of 1 is reached, since the running sums then start and end with opposite signs.
    if laguerre_bounds(case.p) == (expected, 0) and _divides_positive_polynomial(case):
        return expected, _LAGUERRE
    return real_root_count(case.p), _ISOLATION


def _divides_positive_polynomial(case: Case) -> bool:
    """P_n divides VH_n by Theorem 3, so it has no root ≥ 0. One residue guards our copy.

    The point comes from the digest, so that no alteration of P_n is likely to vanish there.
    """
    point = int(case.p_digest, 16) % _PRIME
    residue = _residue(case.p, point)
    for power in binomial_powers(case.n):
        residue = residue * (1 + pow(point, power, _PRIME)) % _PRIME
    return min(case.vh) > 0 and residue == _residue(case.vh, point)


def _residue(a: Polynomial, point: int) -> int:
    total = 0
    for value in reversed(a):
        total = (total * point + value) % _PRIME
    return total


def conjecture_2d(case: Case) -> Outcome:
    from atlas.polynomials.irreducibility import certificate

    found = certificate(case.p)
    if found is None:
        return conjecture_2d_by_flint(case)
    method = "no monic factor with constant term 1 or -1 fits modulo this power of a prime"
    return verdict(method, None, degree=len(case.p) - 1, **found._asdict())


def conjecture_2d_by_flint(case: Case) -> Outcome:
    from atlas.polynomials.irreducibility import factor_degrees

    degrees = factor_degrees(case.p)  # None at all for P_2 = 1, which has no proper factor.
    fault = f"P_{case.n} has factors of degrees {degrees}" if len(degrees) > 1 else None
    return verdict("FLINT's factoring over the integers", fault, degree=len(case.p) - 1)


def conjecture_2e(case: Case) -> Outcome:
    k = (case.n - 2) // 2
    odd = case.n % 2
    expected = -sum(comb(2 * i, i) << (k - i) for i in range(k + 1)) if odd else comb(2 * k, k)
    value = case.p_at_minus_one
    fault = None if value == expected else f"P_{case.n}(-1) is {value}, not {expected}"
    return verdict(_EXACT, fault, value=str(value))


def in_range_of_2f(n: int) -> bool:
    return n % 2 == 0 and n >= 20


def conjecture_2f(case: Case) -> Outcome:
    absolute = sum(map(abs, case.p))
    excess = absolute - abs(case.p_at_minus_one)
    fails = in_range_of_2f(case.n) and absolute != case.p_at_minus_one
    fault = f"the absolute coefficients of P_{case.n} do not sum to P_n(-1)" if fails else None
    return verdict(_EXACT, fault, absolute=str(absolute), excess=str(excess))
