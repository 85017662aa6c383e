"""Rational generating functions, fitted to the first terms of an integer sequence."""

from operator import mul
from typing import Any, NamedTuple

_PRIME = 2**521 - 1  # A coefficient too large for it would fail the exact comparison.


class Series(NamedTuple):
    """In lowest terms, by rising powers. The denominator starts with 1."""

    numerator: list[int]
    denominator: list[int]

    @property
    def degree(self) -> int:
        return len(self.denominator) - 1

    @property
    def determining_terms(self) -> int:
        """No other recurrence as short as this one shares so many first terms with it."""
        return 2 * max(self.degree, len(self.numerator))

    def terms(self, count: int) -> list[int]:
        found: list[int] = []
        later = self.denominator[1:]
        for given in (self.numerator + [0] * count)[:count]:
            found.append(given - sum(map(mul, later, reversed(found))))
        return found


def fitted(terms: list[int]) -> Series | None:
    """The shortest recurrence, found modulo a prime, if it gives every term exactly."""
    from flint import fmpz_mod_poly_ctx, fmpz_poly

    ring: Any = fmpz_mod_poly_ctx(_PRIME)
    residues = [int(value) for value in reversed(ring.minpoly(terms).coeffs())]
    denominator = fmpz_poly([(value + _PRIME // 2) % _PRIME - _PRIME // 2 for value in residues])
    numerator = fmpz_poly((denominator * fmpz_poly(terms)).coeffs()[: len(residues) - 1])
    series = Series(*([int(value) for value in part.coeffs()] for part in (numerator, denominator)))
    is_tested = series.determining_terms < len(terms)
    return series if is_tested and series.terms(len(terms)) == terms else None


def growth_rate(series: Series) -> float:
    """One over the radius of convergence."""
    from flint import fmpz_poly

    roots: Any = fmpz_poly(series.denominator[::-1]).complex_roots()
    return max(float(abs(root)) for root, _ in roots)
