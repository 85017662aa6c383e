"""Counting and locating real roots, in exact or ball arithmetic."""

from fractions import Fraction
from itertools import accumulate, pairwise
from typing import Any

from flint import arb, arb_poly, ctx, fmpz_poly

from atlas.polynomials.arithmetic import Polynomial, at_minus_one

_BISECTIONS = 48


def laguerre_bounds(p: Polynomial) -> tuple[int, int] | None:
    """Upper bounds on the number of roots in (−1, 0) and below −1; None if −1 is a root.

    By Laguerre's rule, f has no more roots in (0, 1) than the running sums of its coefficients
    have changes of sign. Take f(x) = p(−x), and then the same reversed.
    """
    if at_minus_one(p) == 0:
        return None
    mirrored = p.copy()
    mirrored[1::2] = [-value for value in p[1::2]]
    return _running_sign_changes(mirrored), _running_sign_changes(mirrored[::-1])


def _running_sign_changes(values: list[int]) -> int:
    signs = [total > 0 for total in accumulate(values) if total]
    return sum(a != b for a, b in pairwise(signs))


def real_root_count(p: Polynomial) -> int:
    """With multiplicity, by isolating every complex root: exact, and slow."""
    roots: Any = fmpz_poly(p).complex_roots()  # Pairs, though python-flint's stubs say otherwise.
    return sum(times for root, times in roots if root.imag.is_zero())


class Signs:
    """The certain sign of a polynomial at fractions whose denominator is a power of two."""

    def __init__(self, p: Polynomial) -> None:
        self.polynomial = arb_poly(p)

    def at(self, x: Fraction) -> int:
        precision = 128
        while True:  # At worst the arithmetic becomes exact.
            with ctx.workprec(precision):
                value = self.polynomial(arb(x.numerator) / x.denominator)
            if value > 0 or value < 0 or value.is_zero():
                return int(value > 0) - int(value < 0)
            precision *= 2

    def bracket(self, low: Fraction, high: Fraction) -> tuple[Fraction, Fraction] | None:
        """A tiny interval (low, high] with a root, if the sign rises from negative across it."""
        if self.at(low) >= 0 or self.at(high) < 0:
            return None
        for _ in range(_BISECTIONS):
            middle = (low + high) / 2
            low, high = (middle, high) if self.at(middle) < 0 else (low, middle)
        return low, high
