"""D_n, the product of cyclotomic polynomials that divides VH_n."""

from atlas.polynomials.arithmetic import Polynomial, times_one_plus
from atlas.support.progress import tracked


def s_indices(n: int) -> list[int]:
    """The m for which D_n is the product of the S_m: n − 2 halved again and again."""
    return [(n - 2) >> shift for shift in range(1, (n - 2).bit_length())]


def binomial_powers(n: int) -> list[int]:
    """The i, with repeats, for which D_n is the product of the 1 + z^i."""
    return sorted(power for m in s_indices(n) for power in range(1, m + 1))


def cyclotomic_exponents(n: int) -> dict[int, int]:
    """For each Φ_m that divides D_n, its exponent."""
    return {m: (n - 2) // m for m in range(2, n - 1, 2)}


def d_polynomial(n: int) -> Polynomial:
    d = [1]
    powers = binomial_powers(n)
    for power in tracked(powers, "Computing D", len(powers)):
        d = times_one_plus(d, power)
    return d
