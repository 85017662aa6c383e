"""The four families by name, as the library and the commands offer them."""

from collections.abc import Callable

from atlas.errors import require_range
from atlas.polynomials.arithmetic import Polynomial
from atlas.polynomials.counts import r_polynomial
from atlas.polynomials.cyclotomic import d_polynomial
from atlas.polynomials.recurrence import p_polynomial, vh_polynomial

MAX_N = 1000  # A few minutes, and 150 MB of digits.

VARIABLES = {"vh": "z", "d": "z", "p": "z", "r": "xy"}
_BUILDERS: dict[str, Callable[[int], Polynomial]] = {
    "vh": vh_polynomial,
    "d": d_polynomial,
    "p": p_polynomial,
    "r": lambda n: r_polynomial(n, vh_polynomial(n)),
}


def coefficients(family: str, n: int) -> Polynomial:
    """For `r`, those of R_n(x, 1)."""
    return _BUILDERS[family](require_range("n", n, 2, MAX_N))
